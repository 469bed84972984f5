package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** Frgr and Sample, and the shipped ROPs that use them. */
final class CameraEffectsIT extends EffectCase {
  private static final String GLOW =
      "--use Glow --set Glow.Color=1 --set Glow.Intensity=2 --set Glow.Radius=1 --set Glow.Core=0.5 ";

  @Test
  void samplesAreCompositedByDepthAndOpacity() throws IOException, BundleException {
    installEffect(
        "Cards",
        """
        export void Sample() {
          AddPxSample(color(0, 0, 0.5), 0.5, 5);
          AddPxSample(color(0.5, 0, 0), 0.5, 1);
          AddPxSample(color(0, 0.5, 0), 0.5, 3);
        }
        """);
    assertSeen(new Triple(0.5, 0.25, 0.125), 0.875, 1e-6, empty(), "--use Cards");
    assertSeen(new Triple(0.75, 0.5, 0.25), 1, 1e-6, glowingWall(), "--use Cards");
    assertSeen(
        new Triple(0.5, 0.125, 0.0625),
        0.9375,
        3e-3,
        empty().mesh(Shape.wall(1, 2), PANE),
        "--use Cards");
    assertSeen(
        new Triple(0.5, 0.25, 0), 1, 1e-6, empty().mesh(Shape.wall(1, 0), MIRROR), "--use Cards");
  }

  @Test
  void aSampleIsFoggedAsFarAsItsDepth() throws IOException, BundleException {
    installEffect("Card", "export void Sample() { AddPxSample(color(0.5, 0, 0), 0.5, 2); }");
    double wall = Math.exp(-1) / 2;
    assertSeen(
        new Triple(Math.exp(-0.5) / 2 + wall, wall, wall),
        1,
        1e-6,
        glowingWall(),
        "--use Card --use Fog --set Fog.Color=0 --set Fog.Falloff=0 --set Fog.Density=0.25");
  }

  @Test
  void aMaterialThatCarriesTheRayOnCountsNoSampleOrFogTwice() throws IOException, BundleException {
    install("AddMOP(\"Clear\");", "export void Process() { Ci = trace_tr(P, -I, 0.5); }");
    installEffect(
        "Sparks",
        "export void Sample() { AddPxSample(color(1, 0, 0), 0, 1); AddPxSample(color(0, 1, 0), 0, 3); }");
    TestScene scene = glowingWall().mesh(Shape.wall(1, 2), TestScene.matte(0, "'name':'pane'"));
    double wall = Math.exp(-1) / 2;
    assertSeen(
        new Triple(Math.exp(-0.25) + wall, Math.exp(-0.75) / 2 + wall, wall),
        1,
        1e-4,
        scene,
        "--use Clear@pane --use Sparks --use Fog --set Fog.Color=0 --set Fog.Falloff=0 --set Fog.Density=0.25");
  }

  @Test
  void foregroundsLieOverEverythingAndEachOther() throws IOException, BundleException {
    installEffect(
        "Red",
        """
        export int Frgr() { Ci = color(0.5, 0, 0); Oi = 0.5; return 1; }
        export void Sample() { AddPxSample(color(0, 0, 1), 0, 0); }
        """);
    installEffect("Green", "export int Frgr() { Ci = color(0, 0.2, 0); Oi = 0.2; return 1; }");
    assertSeen(new Triple(0.4, 0.2, 0.4), 0.6, 1e-6, empty(), "--use Red --use Green");
    assertSeen(new Triple(0.9, 0.5, 0.8), 1, 1e-6, glowingWall(), "--use Green --use Red");
  }

  @Test
  void anEffectMayReplaceTheRenderer() throws IOException, BundleException {
    install("AddMOP(\"Never\");", "export void Process() { error(\"a material ran\"); }");
    installEffect(
        "Depth",
        "export int Frgr() { if (trace_test(E, Cm)) { Ci = get_trace_length(1); Oi = 1; } return 0; }");
    assertSeen(4, 1e-5, whiteWall(), "--use Never --use Depth");
    assertSeen(new Triple(), 0, 0, empty(), "--use Background --use Depth");
  }

  @Test
  void aRayFromTheForegroundIsACameraRay() throws IOException, BundleException {
    installEffect(
        "Double",
        "export int Frgr() { Ci = 2 * trace(E, Cm); Oi = get_trace_opacity(1); return 0; }");
    assertSeen(2, 1e-4, whiteWall().sun(), "--use Double --depth 0");
    assertSeen(0.4, 1e-4, empty(), "--use Double --use Background");
  }

  @Test
  void clayShowsOcclusionAndItsOwnLight() throws IOException {
    String clay = "--use Clay --set Clay.Color=1 --set Clay.Crevices=0 --set Clay.Softness=0 ";
    assertSeen(
        0.5 + 0.5 * 0.8,
        1e-5,
        whiteWall(),
        clay + "--set Clay.Key=0.5 --set Clay.Direction=3,0,-4");
    TestScene covered = whiteWall().mesh(Shape.wall(-5, 5), TestScene.matte(1, ""));
    double formFactor = 4 / Math.PI * Math.sqrt(0.5) * Math.atan(Math.sqrt(0.5));
    assertSeen(1 - formFactor, 0.02, covered, clay + "--set Clay.Key=0 --set Clay.Rays=8");
    assertSeen(1, 1e-6, covered, clay + "--set Clay.Key=0 --set Clay.Distance=4");
    assertSeen(0, 1e-6, covered, clay + "--set Clay.Key=1 --set Clay.Direction=0,0,-1");
    assertSeen(
        new Triple().set(0.1),
        0.5,
        1e-4,
        empty(),
        clay + "--use Background --set Background.Opacity=0.5");
  }

  @Test
  void aGlowIsHiddenByWhatIsNearer() throws IOException {
    TestScene wall = empty().mesh(Shape.wall(1, 0), TestScene.matte(0, ""));
    assertSeen(2, 1e-3, wall, GLOW + "--set Glow.Position=0,0,2");
    assertSeen(1, 1e-3, wall, GLOW + "--set Glow.Position=0,0,0");
    assertSeen(0, 0, wall, GLOW + "--set Glow.Position=0,0,-2");
    assertSeen(2 * 0.75 * 0.75 / 2, 1e-3, wall, GLOW + "--set Glow.Position=0.5,0,2");
  }

  @Test
  void aGlowGoesRoundTheChosenLampsInTheirColours() throws IOException {
    TestScene scene =
        empty()
            .light("'type':'point','name':'warm','color':[1,0.5,0],'intensity':4", 0, 0, 0)
            .light("'type':'point','name':'cold','color':[0,0,1],'intensity':9", 0, 0, 1);
    String lamps = GLOW + "--set Glow.Position=0,0,0 ";
    assertSeen(new Triple(2, 1, 2), 0, 1e-3, scene, lamps);
    assertSeen(new Triple(2, 1, 0), 0, 1e-3, scene, lamps + "--set Glow.Light=warm");
    assertSeen(new Triple(2, 2, 2), 0, 1e-3, scene, lamps + "--set Glow.Light=Position");
  }

  /** A camera at the origin, and a light that shows at the middle of the pixel 12, 8. */
  private Pixels flare(String options, Shape blocker, String material) throws IOException {
    return render(
        new TestScene().mesh(blocker, material).pinhole(0, 0, 0),
        "--size 17x17 --samples 16 --use LensFlare --use Point --set Point.Position="
            + 32.0 / 17
            + ",0,-4 "
            + options);
  }

  @Test
  void aFlareFadesAsItsLightIsHidden() throws IOException {
    String black = TestScene.matte(0, "");
    Pixels open = flare("", Shape.wall(9, -5), black);
    double full = open.mean().average();
    assertTrue(
        open.grey(12, 8) > 1 && open.grey(12, 8) > 2 * open.grey(11, 8),
        "the peak is at the light");
    assertEquals(0, flare("", Shape.wall(9, -2), black).mean().average());
    assertEquals(full / 2, flare("", Shape.wall(9, -2), PANE).mean().average(), 1e-5);
    Shape lowerHalf = Shape.quad(new Triple(-9, -9, -2), new Triple(18, 0, 0), new Triple(0, 9, 0));
    assertEquals(
        full / 2, flare("--method classic", lowerHalf, black).mean().average(), 0.05 * full);
    assertEquals(0, flare("--set Point.Position=1,0,4", Shape.wall(9, -5), black).mean().average());

    Pixels ghosts =
        flare(
            "--set LensFlare.Halo=0 --set LensFlare.Star=0 --set LensFlare.Streak=0",
            Shape.wall(9, -5),
            black);
    assertTrue(ghosts.grey(3, 8) > 0.02, "a ghost lies beyond the middle");
    assertEquals(0, ghosts.grey(8, 2));
  }
}
