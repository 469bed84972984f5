package org.wizeye.wizpl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.ScriptCompiler;

/** Files as editors save them, and sources that test the compiler's limits. */
final class SourceTest {
  private static final String GREETING =
      "#define WORD \\\n \"café\"\n// ü\nexport void Process() { printf(WORD); }\n";

  @TempDir Path folder;
  private Workshop workshop;

  @BeforeEach
  void open() {
    workshop = new Workshop(folder, true);
  }

  private String run(byte[] source) throws IOException {
    return workshop.run(workshop.compile(Files.write(folder.resolve("main.epl"), source)));
  }

  private String failure(byte[] source) {
    return workshop.message(assertThrows(WizEyeException.class, () -> run(source)));
  }

  private String failure(String source) {
    return failure(source.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsUnicodeWithAnyLineEnds(String encoding) throws IOException {
    Charset charset = Charset.forName(encoding);
    assertEquals("café", run(GREETING.replace("\n", "\r").getBytes(charset)));
    assertEquals("café", run(("\uFEFF" + GREETING.replace("\n", "\r\n")).getBytes(charset)));
  }

  @Test
  void takesCodePageBytesOnlyInComments() throws IOException {
    assertEquals("cafe", run(GREETING.replace('é', 'e').getBytes(StandardCharsets.ISO_8859_1)));
    assertTrue(
        failure(GREETING.getBytes(StandardCharsets.ISO_8859_1))
            .startsWith("main.epl:4:32: this text is not UTF-8; save the file as UTF-8\n"));
  }

  @Test
  void refusesWhatIsNoSource() {
    assertTrue(
        failure("int\u200Bn;")
            .startsWith("main.epl:1:4: the character U+200B does not belong here\n"));
    assertEquals(
        "main.epl: cannot read it: it is not a text file",
        failure(new byte[] {'P', 'K', 3, 4, 0, 0}));
    assertEquals(
        folder + ": cannot read it: it is not a file",
        assertThrows(WizEyeException.class, () -> workshop.compile(folder)).getMessage());
    assertEquals(
        "main.epl: cannot read it: it is too large to be a WizPL source",
        failure(new byte[17 << 20]));
  }

  @Test
  void showsTheLineAndMarksTheColumn() {
    assertEquals(
        "main.epl:2:11: sise is not declared; did you mean size?\n\tint n =  sise;\n\t         ^",
        failure("int size;\r\n\tint n =  sise;\r\n"));
  }

  @Test
  void stopsListingAfterTwentyErrors() {
    assertTrue(failure("void f() {\n" + "break;\n".repeat(23) + "}").endsWith("^\nand 3 more"));
  }

  @Test
  void refusesWhatIsTooDeepOrTooLong() {
    assertEquals(
        "main.epl: an expression or a statement is nested too deeply; split it up",
        failure("int n = " + "(".repeat(20_000) + "1" + ")".repeat(20_000) + ";"));
    assertTrue(
        failure("#define F(x) x\n" + "F(".repeat(300) + ")".repeat(300))
            .contains(": macros are nested more than 200 deep\n"));
    assertTrue(
        failure("string s = \"" + "x".repeat(20_001) + "\";")
            .startsWith("main.epl:1:12: this string is longer than 20000 characters\n"));
  }

  @Test
  void namesTheNearestOperatorType() {
    ScriptCompiler compiler = new WizPlCompiler();
    assertEquals(
        "Tol is not an operator type; did you mean Tool?",
        assertThrows(
                WizEyeException.class, () -> compiler.compile(folder, "Tol", Workshop.LANGUAGE))
            .getMessage());
  }

  @Test
  void referenceListsEverySortOfName() {
    String reference = new WizPlCompiler().reference(Workshop.LANGUAGE);
    for (String line :
        List.of(
            "A Painter for tests.",
            "| `void Prepare()` | yes | Prepares. |",
            "| `void AddParmToTool(string kind, string name)` |",
            "| `void SetPainterPreproc(string part)` |",
            "| `void SetParmRange(float min, float max)` |",
            "| `int arraylength(any values[])` |",
            "| `a \\|\\| b` |",
            "| `color Held` | A live triple. **Assignable.** |",
            "| `float Level` | At most 10. **Assignable.** |",
            "| `float Look()` | Stands for a ray. **Traces.** |",
            "| `void Guarded()` | Needs a permission. **Needs the permission `files`.** |",
            "| `float Probe.Scaled(float x)` | Ten times x. Also `Tenfold`. |",
            "### Probes\n\nFor every program, unless a line says otherwise.",
            "| `paintloop` | Goes round once. **For Painter operators.** |")) {
      assertTrue(reference.contains(line), line);
    }
  }
}
