package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** VolumeIns, VolumeOut and VolumeShadow, and what operators may ask of them. */
final class VolumesIT extends EffectCase {
  private static final String INK =
      """
      export void VolumeIns() { Ci *= exp(-0.25 * RayLength); }
      export void VolumeShadow() { Ci *= exp(-0.25 * RayLength); }
      """;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Ci = mix(color(0.3, 0, 0), Ci, exp(-0.25 * RayLength));",
        "float clear = exp(-0.25 * distance(E, P)); AddVolume(color(0.3, 0, 0) * (1 - clear), clear);"
      })
  void beersLawHoldsThroughPanesAndMirrors(String body) throws IOException, BundleException {
    installEffect("Mist", "export void VolumeIns() {" + body + "}");
    double far = Math.exp(-1);
    assertSeen(new Triple(far + 0.3 * (1 - far), far, far), 1, 1e-5, glowingWall(), "--use Mist");

    double near = Math.exp(-0.25);
    double mist = 0.3 * (1 - near + 0.5 * (near - far));
    assertSeen(
        new Triple(far / 2 + mist, far / 2, far / 2),
        1,
        2e-3,
        glowingWall().mesh(Shape.wall(1, 3), PANE),
        "--use Mist");

    TestScene mirrored =
        new TestScene()
            .mesh(Shape.wall(1, 0), MIRROR)
            .mesh(Shape.wall(-1, 6), TestScene.glowing())
            .parallel(0.001, 4);
    double both = Math.exp(-2.5);
    assertSeen(new Triple(both + 0.3 * (1 - both), both, both), 1, 1e-3, mirrored, "--use Mist");
  }

  @Test
  void aShadowRayIsDimmedOnceOverItsWholeLength() throws IOException, BundleException {
    installEffect("Ink", INK);
    TestScene scene = whiteWall().light("'type':'point','intensity':" + 36 * Math.PI, 0, 0, 6);
    assertSeen(Math.exp(-2.5), 1e-4, scene, "--use Ink");
    assertSeen(Math.exp(-2.5) / 2, 1e-4, scene.mesh(Shape.wall(1, 5), PANE), "--use Ink");
  }

  @Test
  void bothMethodsDimEmittersAndAreaLightsAlike() throws IOException, BundleException {
    installEffect("Ink", INK);
    // The form factor of a square of half side 5 at a distance of 5, with Beer's law on each way.
    double expected = 0;
    for (int cell = 0; cell < 10_000; cell++) {
      double squared =
          25
              + Math.pow((cell % 100 + 0.5) / 20, 2)
              + Math.pow((Math.floorDiv(cell, 100) + 0.5) / 20, 2);
      expected +=
          0.01 * 25 / (Math.PI * squared * squared) * Math.exp(-1 - 0.25 * Math.sqrt(squared));
    }
    assertSeen(
        expected,
        5e-4,
        whiteWall().mesh(Shape.wall(-5, 5), TestScene.glowing()),
        "--use Ink --samples 256");
    assertSeen(
        expected,
        5e-4,
        whiteWall(),
        "--use Ink --use Area --set Area.Position=0,0,5 --set Area.Width=10 --set Area.Height=10 --samples 256");
  }

  @Test
  void aVolumeOverNothingHasAlphaAndLaterOnesLieOverIt() throws IOException, BundleException {
    installEffect(
        "Red",
        "export void VolumeIns() {} export void VolumeOut() { AddVolume(color(0.5, 0, 0), 0.5); }");
    installEffect(
        "Green",
        """
        export int IsEnvironment() { return 0; }
        export void VolumeOut() { Ci = mix(Ci, color(0, 1, 0), 0.2); Oi = mix(Oi, color(1), 0.2); }
        """);
    assertSeen(new Triple(0.4, 0.2, 0), 0.6, 1e-6, empty(), "--use Red --use Green");
    assertSeen(new Triple(0.5, 0.1, 0), 0.6, 1e-6, empty(), "--use Green --use Red");
    assertSeen(
        new Triple(0.25, 0, 0), 0.75, 5e-3, empty().mesh(Shape.wall(1, 0), PANE), "--use Red");
  }

  @Test
  void aVolumeMayCutASurfaceAway() throws IOException, BundleException {
    installEffect("Clip", "export void VolumeIns() { if (P[2] > 1) { Ci = 0; Oi = 0; } }");
    assertSeen(1, 1e-6, glowingWall().mesh(Shape.wall(1, 2), TestScene.matte(0, "")), "--use Clip");
  }

  @Test
  void aVolumeLeavesThePointAsItFoundIt() throws IOException, BundleException {
    installEffect(
        "Rude",
        "export void VolumeIns() { P = point(9, 9, -9); Nf = 0; SetRayLimit(P); SetAtmosSkipLight(0); }");
    assertSeen(1, 1e-4, whiteWall().sun(), "--use Rude");
  }

  @Test
  void aSkippedLightIsMissingHereAndWhereTheRaysEnd() throws IOException, BundleException {
    install(
        "AddMOP(\"Skipper\");",
        """
        export void Process() {
          if (TraceLevel > 0) { Ci = diffuse(); return; }
          SetAtmosSkipLight(0);
          Ci = color(diffuse()[0], trace(point(0, 0, 1), vector(0, 0, -1))[0], 0);
          SetAtmosSkipLight(-1);
          Ci[2] = trace(point(0, 0, 1), vector(0, 0, -1))[0];
        }
        """);
    TestScene scene =
        whiteWall().sun().light("'type':'directional','intensity':" + 2 * Math.PI, 0, 0, 0);
    assertSeen(new Triple(2, 2, 3), 1, 1e-4, scene, "--use Skipper");
  }

  @Test
  void aShadowKnowsItsLight() throws IOException, BundleException {
    installEffect(
        "Picky", "export void VolumeShadow() { if (GetAtmosSkipLight() == 1) Ci *= 0.25; }");
    TestScene scene =
        whiteWall().sun().light("'type':'directional','intensity':" + 2 * Math.PI, 0, 0, 0);
    assertSeen(1.5, 0.02, scene, "--use Picky");
  }

  @Test
  void aMaterialMayAskForTheBackgroundTheEnvironmentAndTheVolumes()
      throws IOException, BundleException {
    installEffect("Sky", "export void VolumeOut() { Ci = 2 - I[1]; Oi = 1; }");
    installEffect(
        "Veil",
        """
        export void VolumeIns() {}
        export void VolumeOut() { AddVolume(0.1, 0.5); }
        export void VolumeShadow() { Ci *= exp(-RayLength); }
        """);
    install(
        "AddMOP(\"Asker\"); AddParmToOP(\"check\", \"Others\");",
        """
        int Others;
        export void Prepare() { Others = FindGuiVar("Others"); }
        export void Process() {
          color bare, veiled, clear, veiledClear;
          GetBGColor(bare, clear, 0);
          GetBGColor(veiled, veiledClear);
          if (Others)
            Ci = color(EvalGlobalEnvironMap(vector(0, 5, 0))[0], AtmosShadow(P, P + vector(0, 2, 0))[0], veiledClear[0]);
          else
            Ci = color(bare[0], clear[0], veiled[0]);
        }
        """);
    String options =
        "--use Asker --use Sky --use Veil --use Background --set Background.Top=2 --set Background.Bottom=2 --set Background.Opacity=0.25";
    assertSeen(new Triple(0.5, 0.75, 0.35), 1, 1e-5, whiteWall(), options);
    assertSeen(
        new Triple(3, Math.exp(-2), 0.375),
        1,
        1e-5,
        whiteWall(),
        options + " --set Asker.Others=1");
  }

  @Test
  void anEnvironmentMapGoesByDirection() throws IOException, BundleException {
    install("AddLayer(\"Where\");", "export color ProcessColor() { return color(s, t, P[1]); }");
    install(
        "AddMOP(\"Mapped\"); AddParmToOP(\"color\", \"Map\");",
        """
        int Layers;
        export void Prepare() { Layers = FindLayers("Map"); }
        export void Process() { Ci = EvalEnvironMap(Layers, vector(1, 1, 0)); }
        """);
    assertSeen(
        new Triple(0.75, 0.25, Math.sqrt(0.5)),
        1,
        1e-5,
        whiteWall(),
        "--use Mapped --use Where@Mapped.Map");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export void VolumeIns() { AddPxSample(1, 1, 1); }     | only be added in an ROP's Sample
          export void Sample() { for (;;) AddPxSample(1, 0, 1); } | may have 4096 added samples
          export void VolumeIns() { SetAtmosSkipLight(7); }     | no light 7
          export void Sample() { AddSun(1, vector(0, 1, 0)); }  | in an ROP's Prepare
          export void Sample() { Ci = EvalEnvironMap(99, Cm); } | layers
          """)
  void aMistakeNamesItsLine(String source, String message) throws IOException, BundleException {
    installEffect("Wrong", "\n" + source);
    Studio.Outcome outcome = attempt(glowingWall(), "--use Wrong --size 4x4");
    assertEquals(1, outcome.code());
    assertTrue(
        outcome.err().contains("operator0.epl:2") && outcome.err().contains(message),
        outcome.err());
  }

  @Test
  void anEffectWithNoJobOrNoNumberIsNamed() throws IOException, BundleException {
    installEffect("Idle", "export void Prepare() {}");
    String idle = attempt(glowingWall(), "--use Idle").err();
    assertTrue(idle.contains("must export one of") && idle.contains("Idle"), idle);
    installEffect("Broken", "export void VolumeIns() { AddVolume(sqrt(-RayLength), 1); }");
    for (String method : METHODS) {
      String broken = attempt(glowingWall(), "--use Broken --size 4x4 --method " + method).err();
      assertTrue(broken.contains("Broken"), broken);
    }
  }
}
