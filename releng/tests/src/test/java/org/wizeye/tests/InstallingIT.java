package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The admin's commands, and what they refuse. */
final class InstallingIT extends HomeCase {
  @Test
  void installRollBackAndRemoveAreRecordedWithWhoAndWhen() throws IOException {
    assertTrue(
        update("Kept", flat(1))
            .succeeded()
            .out()
            .matches("installed Kept 1.0.0\\+\\w{8} \\(ROP\\), permissions: none\n"));
    update("Kept", flat(2)).succeeded();
    assertEquals(2, shown("Kept"));
    studio.run("op", "rollback", "Kept").succeeded();
    assertEquals(1, shown("Kept"));
    assertEquals("Kept is removed\n", studio.run("op", "remove", "Kept").succeeded().out());
    assertEquals(2, attempt(sky(), "--use Kept").code());
    studio.run("op", "rollback", "Kept").succeeded();
    assertEquals(1, shown("Kept"));
    List<String> history =
        studio
            .run("op", "show", "Kept")
            .out()
            .lines()
            .filter(line -> line.contains(" by "))
            .toList();
    assertEquals(
        List.of("installed", "installed", "rolled", "removed", "rolled"),
        history.stream().map(line -> line.strip().split(" +", -1)[1]).toList());
    assertTrue(history.getFirst().contains("by " + System.getProperty("user.name") + "@"));
    Instant when = Instant.parse(history.getFirst().strip().split(" ", -1)[0]);
    assertTrue(Duration.between(when, Instant.now()).abs().toHours() < 1);
    assertRefused("did you mean Kept?", studio.run("op", "remove", "Kep"));
    assertRefused("is as it was shipped", studio.run("op", "rollback", "Spot"));
  }

  @Test
  void updateOfAShippedOperatorIsNamedInPicturesAndRemovingItBringsTheShippedOneBack()
      throws IOException {
    String label = update("Background", flat(7)).succeeded().out().split(" ", -1)[2];
    assertEquals(7, shown("Background"));
    String file =
        new String(Files.readAllBytes(folder.resolve("out.exr")), StandardCharsets.ISO_8859_1);
    assertTrue(file.contains("Background " + label + ", CurrentFrame 1.0.0"));
    assertEquals(
        "Background is as it was shipped\n", studio.run("op", "remove", "Background").out());
    assertEquals(0.2, shown("Background"), 0.01);
  }

  @Test
  void versionThatFailsIsRefusedAndTheGoodOneStays() throws IOException {
    update("Good", flat(1)).succeeded();
    assertTrue(
        update("Good", flat("nosuchname"))
            .err()
            .contains("Good.epl:1:27: nosuchname is not declared"));
    assertRefused(
        "Good.epl:1: no (in operator Good)",
        update("Good", "export void Prepare() { error(\"no\"); }" + flat(2)));
    assertRefused(
        "Good.epl:2: stopped after 5.0 s",
        update("Good", "export void Prepare() {\nwhile (1) {} }" + flat(2)));
    Path jar = folder.resolve("good.jar");
    JavaBundle.background("Good", "")
        .header("Import-Package", "org.wizeye.api.shading;version=\"[9,10)\"")
        .write(jar);
    assertRefused("API 9", studio.run("op", "install", jar));
    JavaBundle.operator(
            "Good",
            "ROP",
            "RenderingOperator",
            "public Effect prepare(Setup setup) { throw new IllegalStateException(\"no\"); }")
        .write(jar);
    assertRefused(
        "Made.java:2: java.lang.IllegalStateException: no (in operator Good)",
        studio.run("op", "install", jar));
    JavaBundle.operator(
            "Good",
            "ROP",
            "RenderingOperator",
            "{ if (true) throw new IllegalStateException(); } public Effect prepare(Setup setup) { return null; }")
        .write(jar);
    assertRefused("could not be started", studio.run("op", "install", jar));
    JavaBundle.operator("Good", "ROP", "Operator", "").write(jar);
    assertRefused("is no RenderingOperator", studio.run("op", "install", jar));
    assertRefused("good.jar", studio.run("op", "install", Files.writeString(jar, "no jar")));
    assertRefused("belongs to an operator of the type MOP", update("Standard", flat(1)));
    assertEquals(1, shown("Good"));
    assertEquals(
        1,
        Stream.of(studio.context().getBundles())
            .filter(one -> one.getLocation().startsWith("wizeye:"))
            .count());
  }

  @Test
  void readingOutsideTheProjectNeedsAPermissionThatTheInstallerGrants(@TempDir Path elsewhere)
      throws IOException {
    Path image = elsewhere.resolve("secret.exr");
    update("Seven", flat(7)).succeeded();
    shown("Seven");
    Files.copy(folder.resolve("out.exr"), image);
    String source =
        """
        int Image;
        export void Prepare() { if (FindGuiVar("Go") != 0) Image = LoadImage(FindStrGuiVar("File")); }
        export void Bkgr() { Ci = texture(Image, 0.5, 0.5, 0); Oi = 1; }
        """;
    String parameters =
        "AddParmToOP(\"check\", \"Go\"); AddParmToOP(\"path\", \"File\"); SetStringParmDefault(\""
            + image
            + "\");";
    String go = "Reader --set Reader.Go=1";
    studio.run("op", "install", script(folder, "Reader", source, parameters)).succeeded();
    assertRefused("Reader lacks the permission files", attempt(sky(), "--use " + go));
    assertEquals(7, shown(go + " --set Reader.File=" + image), "the user may name any file");

    Path asking = script(folder, "Reader", source, parameters + "NeedPermission(\"files\");");
    assertRefused("--grant files", studio.run("op", "install", asking));
    assertTrue(
        studio
            .run("op", "install", asking, "--grant", "files")
            .succeeded()
            .out()
            .endsWith("permissions: files\n"));
    assertEquals(7, shown(go));
    studio
        .run(
            "op",
            "install",
            script(folder, "Reader", source + "\n", parameters + "NeedPermission(\"files\");"))
        .succeeded();
  }

  @Test
  void javaIsShownAsAPermission() throws IOException {
    Path jar =
        JavaBundle.background("Shown", "context.colour().set(3);")
            .write(folder.resolve("shown.jar"));
    assertTrue(studio.run("op", "install", jar).succeeded().out().contains("permissions: java"));
    assertEquals(3, shown("Shown"));
  }

  private void tool(String name, Object... words) throws IOException, InterruptedException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", name).toString(),
                "-keystore",
                "keys.p12",
                "-storepass",
                "secret"));
    Stream.of(words).forEach(word -> command.add(word.toString()));
    succeeded(
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start());
  }

  @Test
  void homeThatTrustsACertificateTakesNothingElse() throws IOException, InterruptedException {
    update("Earlier", flat(1)).succeeded();
    for (String signer : List.of("studio", "stranger")) {
      tool("keytool", "-genkeypair", "-keyalg", "EC", "-alias", signer, "-dname", "CN=" + signer);
    }
    tool("keytool", "-exportcert", "-rfc", "-alias", "studio", "-file", "studio.pem");
    assertEquals(
        "trusting CN=studio\n", studio.run("op", "trust", folder.resolve("studio.pem")).out());
    Path script = script(folder, "Signed", flat(4), "");
    studio.run("op", "build", script).succeeded();
    tool("jarsigner", "-signedjar", "ours.jar", "Signed.jar", "studio");
    tool("jarsigner", "-signedjar", "foreign.jar", "Signed.jar", "stranger");
    Path altered = Files.copy(folder.resolve("ours.jar"), folder.resolve("altered.jar"));
    try (FileSystem zip = FileSystems.newFileSystem(altered)) {
      Files.writeString(zip.getPath("OSGI-OPT/src/Signed.epl"), "changed");
    }
    for (Path refused :
        List.of(script, folder.resolve("Signed.jar"), folder.resolve("foreign.jar"), altered)) {
      assertRefused(refused.getFileName().toString(), studio.run("op", "install", refused));
    }
    studio.run("op", "install", folder.resolve("ours.jar")).succeeded();
    assertEquals(4, shown("Signed"));
    String listed = succeeded(process("op", "list"));
    assertTrue(
        listed.contains("an update is left out: Earlier") && listed.contains("ROP      Signed"),
        listed);
  }

  @Test
  void siteDefaultsPresetsAndSettingsWinInThatOrder() throws IOException {
    String source =
        "float Grey; export void Prepare() { Grey = FindGuiVar(\"Grey\"); }" + flat("Grey");
    studio
        .run(
            "op",
            "install",
            script(
                folder,
                "Tuned",
                source,
                "AddParmToOP(\"float\", \"Grey\"); SetFloatParmDefault(1);"))
        .succeeded();
    studio.run("op", "default", "Tuned.Grey=2").succeeded();
    studio.run("op", "preset", "Tuned", "bright", "Grey=3").succeeded();
    assertEquals(2, shown("Tuned"));
    assertEquals(3, shown("Tuned --preset Tuned=bright"));
    assertEquals(4, shown("Tuned --preset Tuned=bright --set Tuned.Grey=4"));
    String shown = studio.run("op", "show", "Tuned").out();
    assertTrue(
        shown.contains("Grey=2 (float; the site's default, in place of 1)")
            && shown.contains("preset bright: Grey=3"),
        shown);

    studio
        .run(
            "op",
            "install",
            script(
                folder,
                "Tuned",
                source,
                "AddParmToOP(\"float\", \"Grey\"); SetParmRange(0.5, 1.5);"))
        .succeeded();
    assertTrue(
        attempt(sky(), "--use Tuned").succeeded().err().contains("a site default is left out"));
    studio.run("op", "default", "--reset", "Tuned.Grey").succeeded();
    assertEquals(0.5, shown("Tuned"));
    studio.run("op", "preset", "Tuned", "bright", "--remove").succeeded();
    assertTrue(attempt(sky(), "--preset Tuned=bright").err().contains("has no preset bright"));
  }

  @Test
  void siteDefaultLeavesWhatAModelStatesAlone() throws IOException {
    TestScene wall =
        new TestScene().mesh(Shape.wall(2, 0), TestScene.matte(0.8, "")).parallel(1, 3).sun();
    studio.run("op", "default", "Standard.Metallic=1").succeeded();
    try {
      assertEquals(0.8, render(wall, "").mean().x, 1e-6);
    } finally {
      studio.run("op", "default", "--reset", "Standard.Metallic").succeeded();
    }
  }

  @Test
  void choiceFromASceneListTakesTheScenesNames() throws IOException {
    String source =
        "float Grey; export void Prepare() { Grey = strlen(FindStrGuiVar(\"Target\")); }"
            + flat("Grey");
    studio
        .run(
            "op",
            "install",
            script(
                folder,
                "Aimed",
                source,
                "AddParmToOP(\"choice\", \"Target\"); AddChoiceToParm(OBJ_LIST);"))
        .succeeded();
    assertEquals(0, shown("Aimed"));
    assertEquals(5, shown("Aimed --set Aimed.Target=thing"));
    assertRefused("did you mean thing?", attempt(sky(), "--use Aimed --set Aimed.Target=think"));
  }

  @Test
  void eightProcessesInstallAtOnceAndNothingIsLost() throws IOException, InterruptedException {
    List<Process> processes = new ArrayList<>();
    for (int index = 0; index < 8; index++) {
      Path own = folder.resolve("admin" + index);
      processes.add(
          process(
              "op",
              "install",
              script(own, "Own" + index, flat(index), ""),
              script(own, "Shared", flat(index), "")));
    }
    for (Process process : processes) {
      succeeded(process);
    }
    for (int index = 0; index < 8; index++) {
      assertEquals(index, shown("Own" + index));
    }
    assertEquals(
        8,
        studio
            .run("op", "show", "Shared")
            .out()
            .lines()
            .filter(line -> line.contains("  installed  "))
            .count());
  }

  @Test
  void withoutConfigOrnTheScriptsAreCompiledAgainAndADamagedOneIsSetAside() throws IOException {
    Path database = studio.home().resolve("data/config.orn");
    script(studio.home().resolve("scripts/update"), "Rebuilt", flat(6), "");
    assertEquals(6, shown("Rebuilt"));
    studio.run("op", "remove", "Rebuilt").succeeded();
    assertEquals(2, attempt(sky(), "--use Rebuilt").code());
    Files.move(database, folder.resolve("moved away"));
    attempt(sky(), "--use Rebuilt").succeeded();
    assertTrue(Files.exists(database.resolve("service.properties")));

    Files.writeString(database.resolve("service.properties"), "garbage");
    assertTrue(studio.run("op", "list").succeeded().err().contains("config.orn.damaged"));
    assertEquals(6, shown("Rebuilt"));
  }

  @Test
  void scriptKeepsARecordsetFromRunToRun() throws IOException {
    Path script =
        Files.writeString(
            folder.resolve("count.epl"),
            "export void Process() { int runs = RS_Open(\"runs\"); RS_Add(runs); RS_Save(runs); printf(\"%d\", RS_Count(runs)); }");
    assertEquals("1", studio.run("run", script).succeeded().out());
    assertEquals("2", studio.run("run", script).succeeded().out());
  }
}
