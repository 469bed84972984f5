package org.wizeye.baseline;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import aQute.bnd.osgi.Builder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.WizEyeException;

/** Real jars, compiled here, against a baseline that has been through its text. */
final class BaselineTest {
  private static final String RELEASED =
      """
      @ProviderType interface Context { int width(); /*context*/ }
      @ConsumerType interface Shader { void shade(); /*shader*/ }
      final class Maths { public static final String END = "a\\r\\n\\\\ +b -c"; public static int one() { return 1; } }
      """;

  @TempDir static Path folder;
  private static Api released;

  private static Path bundle(String types, String exported, String version) throws Exception {
    Path classes = Files.createTempDirectory(folder, "classes");
    String source =
        "package sample; import org.osgi.annotation.versioning.*; public interface Outer {"
            + types
            + "}";
    Path file = Files.writeString(folder.resolve("Outer.java"), source);
    assertEquals(
        0,
        ToolProvider.findFirst("javac")
            .orElseThrow()
            .run(System.out, System.err, "-proc:none", "-d", classes.toString(), file.toString()));
    try (Builder builder = new Builder()) {
      builder.addClasspath(classes.toFile());
      builder.setProperty("Private-Package", "sample");
      builder.setProperty("Export-Package", exported);
      builder.setProperty("Bundle-Version", version);
      Path jar = classes.resolveSibling(classes.getFileName() + ".jar");
      builder.build().write(jar.toFile());
      return jar;
    }
  }

  @BeforeAll
  static void release() throws Exception {
    Api api = Api.of(bundle(RELEASED, "sample;version=1.2.3", "1.0.0"), List.of());
    released = ApiText.read(Files.writeString(folder.resolve("api.txt"), ApiText.write(api)));
  }

  private List<String> faults(String types, String version) throws Exception {
    return VersionRules.faults(
        released, Api.of(bundle(types, "sample;version=" + version, "1.0.0"), List.of()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int width();      | ''                    | 1.9.0 | 2.0.0 | Context: removed method width()
          public static int | static int            | 1.2.3 | 2.0.0 | Maths: removed method one()
          /*context*/       | int height();         | 1.2.4 | 1.3.0 | Context: added method height()
          /*shader*/        | void fork();          | 1.3.0 | 2.0.0 | Shader: added method fork()
          /*shader*/        | default void end() {} | 1.2.3 | 1.3.0 | Shader: added method end()
          int width();      | long width();         | 1.3.0 | 2.0.0 | width(): removed return int
          """)
  void changeNeedsItsVersion(String old, String now, String tooLow, String enough, String reason)
      throws Exception {
    String changed = RELEASED.replace(old, now);
    String fault = String.join("\n", faults(changed, tooLow));
    assertTrue(fault.startsWith("sample needs @Version(\"" + enough + "\"), not " + tooLow), fault);
    assertTrue(fault.contains(reason), fault);
    assertEquals(List.of(), faults(changed, enough));
  }

  @Test
  void newBodyNeedsNoVersionButNoneMayFall() throws Exception {
    assertEquals(List.of(), faults(RELEASED.replace("return 1", "return 2"), "1.2.3"));
    assertEquals(List.of("sample needs @Version(\"1.2.3\"), not 1.2.0"), faults(RELEASED, "1.2.0"));
  }

  @Test
  void removedPackageNeedsAMajorVersionOfTheBundle() throws Exception {
    assertEquals(
        List.of("sample is gone, so its bundle needs version 2.0.0"),
        VersionRules.faults(released, Api.of(bundle(RELEASED, "!*", "1.1.0"), List.of())));
    assertEquals(
        List.of(),
        VersionRules.faults(released, Api.of(bundle(RELEASED, "!*", "2.0.0"), List.of())));
  }

  @Test
  void damagedBaselineIsNamedWithItsLine() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("api.txt"), "bundle 1.0.0\npackage a +minor -major\n<<<<<<< HEAD\n");
    assertEquals(
        file + ":3: this is no line of a baseline",
        assertThrows(WizEyeException.class, () -> ApiText.read(file)).getMessage());
  }

  @Test
  void commandFailsWithoutABaselineAndAfterARemovalUntilItIsRenewed() throws Exception {
    Path jar = Files.move(bundle(RELEASED, "sample;version=1", "1"), folder.resolve("one.jar"));
    assertEquals(
        List.of(1, 0, 0), List.of(run("check", jar), run("renew", jar), run("check", jar)));
    Path smaller = bundle(RELEASED.replace("int width();", ""), "sample;version=1", "1");
    Files.move(smaller, jar, StandardCopyOption.REPLACE_EXISTING);
    assertEquals(
        List.of(1, 0, 0), List.of(run("check", jar), run("renew", jar), run("check", jar)));
  }

  private int run(String action, Path jar) throws IOException, InterruptedException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            action,
            folder.toString(),
            jar.toString())
        .redirectErrorStream(true)
        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
        .start()
        .waitFor();
  }
}
