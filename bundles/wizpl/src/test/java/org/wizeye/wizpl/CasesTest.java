package org.wizeye.wizpl;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.api.WizEyeException;

/**
 * Runs the tables in the resource folder "cases". A case starts with {@code === name} and its
 * source, and goes on in sections that start with {@code ---}: {@code body} (the source, as the
 * statements of Process), {@code file NAME}, {@code output}, and {@code error} (without the lines
 * that show the source).
 */
final class CasesTest {
  @TempDir Path folder;

  private interface Runner {
    String run(Workshop workshop, String source) throws IOException;
  }

  @TestFactory
  Stream<DynamicTest> programs() throws IOException {
    return bothWays("programs");
  }

  @TestFactory
  Stream<DynamicTest> faults() throws IOException {
    return bothWays("faults");
  }

  @TestFactory
  Stream<DynamicTest> diagnostics() throws IOException {
    return cases("diagnostics", true, CasesTest::compileAndRun);
  }

  @TestFactory
  Stream<DynamicTest> installation() throws IOException {
    return cases("installation", true, (workshop, source) -> workshop.pack(source).toString());
  }

  private Stream<DynamicTest> bothWays(String table) throws IOException {
    return Stream.concat(
        cases(table, true, CasesTest::compileAndRun),
        cases(table, false, CasesTest::compileAndRun));
  }

  private static String compileAndRun(Workshop workshop, String source) throws IOException {
    return workshop.run(workshop.compile(workshop.write("main.epl", source)));
  }

  private Stream<DynamicTest> cases(String table, boolean optimise, Runner runner)
      throws IOException {
    try (InputStream in = getClass().getResourceAsStream("/cases/" + table + ".txt")) {
      return Pattern.compile("(?m)^=== ")
          .splitAsStream(new String(in.readAllBytes(), StandardCharsets.UTF_8))
          .skip(1)
          .map(text -> text.split("\n", 2))
          .map(parts ->
              DynamicTest.dynamicTest(parts[0], () -> check(parts[0], parts[1], optimise, runner)));
    }
  }

  private void check(String name, String text, boolean optimise, Runner runner) throws IOException {
    Workshop workshop = new Workshop(Files.createTempDirectory(folder, "case"), optimise);
    String[] sections = text.split("(?m)^--- ", -1);
    String source = sections[0];
    String expected = "";
    for (int i = 1; i < sections.length; i++) {
      String[] section = sections[i].split("\n", 2);
      switch (section[0]) {
        case "body" -> source = "export void Process() {\n" + section[1] + "}\n";
        case "output", "error" -> expected = sections[i];
        default -> workshop.write(section[0].substring("file ".length()), section[1]);
      }
    }
    String actual;
    try {
      actual = "output\n" + runner.run(workshop, source);
    } catch (WizEyeException e) {
      actual = "error\n" + workshop.message(e).replaceAll("\n.*\n[ \t]*\\^", "") + "\n";
    }
    assertEquals(expected, actual, name + (optimise ? "" : ", not optimised"));
  }
}
