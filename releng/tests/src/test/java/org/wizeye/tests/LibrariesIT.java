package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;

/** Calls into other scripts, and into a C library that the test compiles. */
final class LibrariesIT extends HomeCase {
  private static final String TOOLS =
      """
      float Factor = 1, Seen;
      export void Prepare() { Factor = FindGuiVar("Factor"); }
      export void Raise(float by) { Factor += by; }
      export float Scale(float x) { return Factor * x; }
      export int Count() { return ++Seen; }
      export color Swap(color ptr c, string word) { color old = c; c = word == "red" ? color(1, 0, 0) : color(0); return old; }
      export vector View() { return I; }\
      """;

  private void installCaller(String prepare, String body) throws IOException, BundleException {
    install(
        "AddOtherScript(\"Tools\"); AddParmToOP(\"float\", \"Factor\"); SetFloatParmDefault(2);",
        TOOLS);
    install(
        "AddROP(\"Caller\");",
        "int h;\n#define F(name) SCR_GetFunc(h, name)\nexport void Prepare() { h = SCR_Load(\"scripts/tools.bpl\"); "
            + prepare
            + "} export void Bkgr() { Oi = 1; "
            + body
            + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ;                          | Ci = color(SCR_fFunc(F("Scale"), 3), F("Gone"), SCR_vFunc(F("View"))[2]);    | 15 | 0 | 1
          SCR_Func(F("Raise"), 1);   | SCR_fFunc(F("Raise"), 10); Ci = SCR_fFunc(F("Scale"), 1);                   | 16 | 16 | 16
          ;                          | Ci = color(SCR_iFunc(F("Count")), SCR_iFunc(F("Count")), 0);                | 1 | 2 | 0
          ;                          | color c = color(0, 2, 3); Ci = SCR_cFunc(F("Swap"), c, "red"); Ci += c;     | 1 | 2 | 3
          """)
  void aScriptKeepsWhatPreparationLeftAndStartsAfreshAtEachPoint(
      String prepare, String body, double red, double green, double blue)
      throws IOException, BundleException {
    installCaller(prepare, body);
    assertColour(red, green, blue, render(sky(), "--use Caller --set Tools.Factor=5").mean(), 1e-6);
  }

  @Test
  void aMissingScriptWarnsAndScriptsThatLoadEachOtherFail() throws IOException, BundleException {
    installCaller("h = SCR_Load(\"Tols\");", "Ci = 1 + h + F(\"Scale\");");
    assertTrue(
        attempt(sky(), "--use Caller")
            .succeeded()
            .err()
            .contains("finds no script Tols; did you mean Tools?"));
    assertEquals(1, studio.read(folder.resolve("out.exr")).mean().x, 1e-6);
    install("AddOtherScript(\"Tols\");", "export void Prepare() { SCR_Load(\"Tols\"); }");
    assertTrue(
        attempt(sky(), "--use Caller").err().contains("load each other without end: Tols, Tols"));
  }

  private void updateShade(double grey) throws IOException {
    Files.writeString(folder.resolve("shade.epl"), "export float Grey() { return " + grey + "; }");
    studio
        .run(
            "op",
            "install",
            Files.writeString(
                folder.resolve("shade.iepl"),
                "AddOtherScript(\"Shade\"); SetOPText(\"shade.epl\");"))
        .succeeded();
  }

  @Test
  void aCallerFollowsASwapOfItsScriptFromOneFrameToTheNext()
      throws IOException, InterruptedException {
    updateShade(0.25);
    update(
            "User",
            "int f; export void Prepare() { f = SCR_GetFunc(SCR_Load(\"Shade\"), \"Grey\"); }"
                + flat("SCR_fFunc(f)"))
        .succeeded();

    try (Background render = animation(sky(), "--use", "User")) {
      assertEquals(0.25, whole(render.nextFrame()));
      updateShade(0.5);
      assertEquals(0.5, whole(render.nextFrame()));
      assertEquals(List.of(), render.complaints());
    }
  }

  private Path compile(Path source) throws IOException, InterruptedException {
    Path library = folder.resolve("library.so");
    succeeded(
        new ProcessBuilder(
                "cc", "-shared", "-fPIC", "-o", library.toString(), source.toString(), "-lm")
            .redirectErrorStream(true)
            .start());
    return library;
  }

  @Test
  void aNativeFunctionGetsTheAddressesOfItsOperands() throws IOException, InterruptedException {
    compile(
        Files.writeString(
            folder.resolve("library.c"),
            """
            #include <stdint.h>
            #include <string.h>
            void Count(uintptr_t *Adr, unsigned int NumOfOpr, void *Ret) { *(int *) Ret = NumOfOpr; }
            void Mixed(uintptr_t *Adr, unsigned int NumOfOpr, void *Ret) {
              *(double *) Ret = *(int *) Adr[0] + *(double *) Adr[1] + strlen((char *) Adr[2]) + ((double *) Adr[3])[15];
              *(int *) Adr[0] = -7;
              *(double *) Adr[1] = 0.125;
            }
            void Yellow(uintptr_t *Adr, unsigned int NumOfOpr, void *Ret) {
              double *Color = (double *) Adr[1];
              memcpy(Ret, Color, 3 * sizeof(double));
              Color[0] = 1.0; Color[1] = 1.0; Color[2] = 0.0;
            }
            """));
    Path script =
        Files.writeString(
            folder.resolve("use.epl"),
            """
            export void Process() {
              int library = DLL_Load("%s"), n = 100;
              float x = 0.5;
              color c = color(2, 3, 4);
              matrix m = 20;
              int count = DLL_GetFunc(library, "Count"), yellow = DLL_GetFunc(library, "Yellow");
              printf("%%d %%d %%d ", DLL_iFunc(count), DLL_iFunc(count, 1, c, "a"), DLL_GetFunc(library, "Gone"));
              printf("%%g ", DLL_fFunc(DLL_GetFunc(library, "Mixed"), n, x, "aé", m));
              color old = DLL_cFunc(yellow, 0, c);
              printf("%%d %%g %%g %%g %%g %%d", n, x, old[2], c[1], DLL_vFunc(yellow, 0, c)[2], DLL_Load("nowhere"));
            }\
            """
                .formatted(folder.resolve("library.dll")));
    Studio.Outcome outcome = studio.run("run", script).succeeded();
    assertEquals("0 3 0 123.5 -7 0.125 4 1 0 0", outcome.out().strip());
    assertTrue(outcome.err().contains("nowhere: there is no such native library"), outcome.err());
  }

  @Test
  void theExampleShadesOnAllThreadsAndNeedsThePermission()
      throws IOException, InterruptedException {
    Path example = Studio.ROOT.resolve("examples/native");
    Path library = compile(example.resolve("distance.c"));
    assertRefused("native", studio.run("op", "install", example.resolve("distance.iepl")));
    studio.run("op", "install", example.resolve("distance.iepl"), "--grant", "native").succeeded();
    TestScene scene =
        new TestScene().mesh(Shape.wall(2, -2), TestScene.matte(0, "")).parallel(1, 3).sun();
    double haze = 1 - Math.exp(-0.5);
    assertColour(
        0.6 * haze,
        0.7 * haze,
        0.9 * haze,
        render(
                scene,
                "--size 48x48 --samples 4 --use NativeHaze --set NativeHaze.Library=" + library)
            .mean(),
        1e-5);
  }
}
