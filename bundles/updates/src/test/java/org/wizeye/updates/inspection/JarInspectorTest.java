package org.wizeye.updates.inspection;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.classfile.ClassFile;
import java.lang.constant.ClassDesc;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.script.BundleFormat;
import org.wizeye.script.CompiledCode;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.Linkage;
import org.wizeye.script.Machine;
import org.wizeye.script.OperatorWriter;

final class JarInspectorTest {
  private static final String ALTERED = "claims to be compiled WizPL, but is damaged or altered: ";

  @TempDir Path trust;

  private JarFacts inspect(TestJar jar) throws IOException {
    return JarInspector.inspect(jar.bytes(), "a.jar", trust);
  }

  private String refusal(TestJar jar) throws IOException {
    return TestJar.refusal(jar.bytes(), trust);
  }

  @Test
  void aBundleThatIsNotProvenToBeWizPlIsJava() throws IOException {
    TestJar jar =
        TestJar.bundle(
            "com.example.fur; singleton:=true",
            "Bundle-Version: 1.2",
            "WizEye-Permissions: files",
            "Export-Package: org.wizeyed;uses:=\"a,org.wizeye.api,b\",javax.fur");
    assertEquals(
        new JarFacts("com.example.fur", "1.2.0", Set.of("files", "java"), Optional.empty()),
        inspect(jar));
  }

  @Test
  void noProperPrefixIsWhole() throws IOException {
    byte[] nested = TestJar.bundle("inner").bytes();
    byte[] jar = TestJar.bundle("outer").with("lib.jar", nested).with("z", "z").bytes();
    assertTrue(JarInspector.isWhole(jar));
    for (int length = 0; length < jar.length; length++) {
      byte[] part = Arrays.copyOf(jar, length);
      assertFalse(JarInspector.isWhole(part), "at " + length);
      assertTrue(TestJar.refusal(part, trust).matches("is not a jar|is damaged: its end .*"));
    }
  }

  @Test
  void aZip64JarIsWhole() throws IOException {
    TestJar jar = TestJar.bundle("many");
    IntStream.range(0, 0x10000).forEach(i -> jar.with(i + ".raw", ""));
    byte[] bytes = jar.bytes();
    assertTrue(JarInspector.isWhole(bytes));
    assertFalse(JarInspector.isWhole(Arrays.copyOf(bytes, bytes.length - 1)));
  }

  @Test
  void refusesDamage() throws IOException {
    byte[] jar = TestJar.bundle("a").with("one.raw", "content").with("two.raw", "").bytes();
    assertEquals("is not a jar", TestJar.refusal(TestJar.patch(jar, "^PK", "%P"), trust));
    assertEquals(
        "is damaged: its entry one.raw does not match its checksum",
        TestJar.refusal(TestJar.patch(jar, "content", "contend"), trust));
    assertEquals(
        "is damaged: it holds one.raw twice",
        TestJar.refusal(TestJar.patch(jar, "two.raw", "one.raw"), trust));
    assertEquals( // The size is at byte 24 of an entry in the central directory.
        "is damaged: it would expand to an absurd size",
        TestJar.refusal(TestJar.patch(jar, "(PK\1\2.{20})....", "$1zzzz"), trust));
    assertEquals(
        "is damaged: it holds meta-inf/manifest.mf twice",
        refusal(TestJar.bundle("a").with("meta-inf/manifest.mf", "")));
    assertEquals(
        "is damaged: its entry ../a leads out of the jar",
        refusal(TestJar.bundle("a").with("../a", "")));
    assertEquals(
        "is damaged: its folder A.class/ holds data of its own",
        refusal(TestJar.bundle("a").with("A.class/", "code")));
  }

  @Test
  void anyChangedByteIsHarmlessOrRefusedInASentence() throws IOException {
    byte[] jar = compiled().bytes();
    JarFacts facts = JarInspector.inspect(jar, "a.jar", trust);
    int refused = 0;
    for (int at = 0; at < jar.length; at++) {
      byte[] changed = jar.clone();
      changed[at] ^= (byte) (1 << at % 8);
      try {
        assertEquals(facts, JarInspector.inspect(changed, "a.jar", trust));
      } catch (WizEyeException e) {
        assertTrue(e.getMessage().matches("a\\.jar (is|claims) .*"), e.getMessage());
        refused++;
      }
    }
    assertTrue(refused > jar.length / 2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Fragment-Host: org.wizeye.kernel | is a fragment of another bundle, which cannot be installed as an update
          Fragment-Host: system.bundle | is a framework extension, which cannot be installed as an update
          Export-Package: a;version="1",b;org.wizeye.api | exports the package org.wizeye.api, which only WizEye may provide
          Export-Package: "org.wizeye" | exports the package org.wizeye, which only WizEye may provide
          Export-Package: java.lang | exports the package java.lang, which only Java may provide
          Export-Package: a;b="c | is damaged: its header Export-Package cannot be read
          WizEye-Permissions: files, net | asks for the unknown permission "net"; the permissions are files, java, native
          WizEye-Format: 2 | was compiled by a newer WizEye, in format 2, but this one reads format 1
          Bundle-Version: one | has the version "one", where one like 1.2.0 is expected
          bundle-symbolicname: b | is damaged: its manifest has the header bundle-symbolicname twice
          no colon | is damaged: its manifest cannot be read
          """)
  void refusesHeaders(String header, String expected) throws IOException {
    assertEquals(expected, refusal(TestJar.bundle("a", header)));
  }

  @Test
  void refusesWhatIsNoBundle() throws IOException {
    assertEquals("is not an OSGi bundle: it has no manifest", refusal(new TestJar().with("a", "")));
    assertEquals(
        "is not an OSGi bundle: its manifest has no valid Bundle-SymbolicName",
        refusal(new TestJar().with(TestJar.MANIFEST, "Manifest-Version: 1.0\n")));
    assertEquals(
        "is damaged: its manifest has a stray carriage return",
        refusal(TestJar.bundle("a", "A: b\r\rName: c", "Bundle-Activator: d")));
  }

  /** The least class that passes, with perhaps one more line of the manifest. */
  private static TestJar compiled(Class<?> superclass, String header) {
    byte[] bytecode =
        ClassFile.of()
            .build(
                ClassDesc.of(Linkage.CLASS_NAME),
                type ->
                    type.withFlags(ClassFile.ACC_PUBLIC | ClassFile.ACC_SUPER)
                        .withSuperclass(ClassDesc.of(superclass.getName())));
    int afterPool = 14; // The flags, two classes and four counts of nothing.
    Linkage linkage = new Linkage(bytecode.length - afterPool, List.of(), List.of(), List.of());
    CompiledCode code = new CompiledCode(bytecode, linkage);
    return TestJar.bundle(
            "a", "WizEye-Format: 1", "WizEye-Operator-Name: a", "WizEye-Operator-Type: MOP", header)
        .with(
            BundleFormat.OPERATOR_ENTRY,
            OperatorWriter.write(new CompiledOperator("a", "MOP", "", List.of(), code)));
  }

  private static TestJar compiled() {
    return compiled(Machine.class, "");
  }

  @Test
  void compiledWizPlNeedsNoPermissionAndMayHoldNothingElse() throws IOException {
    assertEquals(Set.of(), inspect(compiled()).permissions());
    assertEquals(ALTERED + "it holds A.class", refusal(compiled().with("A.class", "")));
    assertEquals(ALTERED + "it holds lib/b.jar", refusal(compiled().with("lib/b.jar", "")));
    for (String header :
        List.of("Bundle-Activator", "Service-Component", "Bundle-NativeCode", "Bundle-ClassPath")) {
      assertEquals(
          ALTERED + "it has the header " + header,
          refusal(compiled(Machine.class, header + ": x")));
    }
    assertEquals(
        ALTERED + "its code is not a class that the compiler writes",
        refusal(compiled(Thread.class, "")));
    assertEquals(
        ALTERED + "it lacks WIZEYE-INF/operator.bin",
        refusal(compiled().without(BundleFormat.OPERATOR_ENTRY)));
    assertEquals(
        ALTERED + "its WIZEYE-INF/operator.bin cannot be read",
        refusal(compiled().with(BundleFormat.OPERATOR_ENTRY, "rubbish")));
  }
}
