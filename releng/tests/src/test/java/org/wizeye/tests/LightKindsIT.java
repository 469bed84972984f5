package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/**
 * The six kinds of light and the lights' own functions, on a small white probe at the origin that
 * faces +Z.
 */
final class LightKindsIT extends ProductCase {
  private static final String ABOVE =
      "export void ProcessLocal(color ptr C, vector ptr From) { From = point(0, 0, 2); C = 4 * PI; }";

  /** The form factor of a square of half side 2 at the distance 2. */
  private static final double SQUARE = 4 / Math.PI * Math.sqrt(0.5) * Math.atan(Math.sqrt(0.5));

  private static TestScene probe() {
    return new TestScene()
        .mesh(Shape.wall(0.01, 0), TestScene.matte(1, "'name':'probe'"))
        .parallel(0.001, 0.5);
  }

  /** Adds two panes, each of which lets half the light through. */
  private static TestScene panes() {
    String half = TestScene.matte("'baseColorFactor':[0,0,0,0.5]", "'alphaMode':'BLEND'");
    return probe()
        .mesh(Shape.wall(9, 1), half)
        .mesh(Shape.wall(9, 1.5), half)
        .mesh(Shape.wall(9, 3), TestScene.matte(0, ""));
  }

  private void assertBoth(
      double red, double green, double blue, TestScene scene, String options, double tolerance)
      throws IOException {
    for (String method : List.of("classic", "path")) {
      assertColour(
          red,
          green,
          blue,
          render(scene, options + " --size 4x4 --samples 256 --method " + method).mean(),
          tolerance);
    }
  }

  private void assertGrey(double grey, TestScene scene, String options, double tolerance)
      throws IOException {
    assertBoth(grey, grey, grey, scene, options, tolerance);
  }

  @Test
  void aLineGivesTheIntegralOfItsPoints() throws IOException {
    // The integral of h / (h^2 + x^2)^1.5 from -2 to 2, over the length 4, with h = 2.
    assertGrey(
        1 / (2 * Math.sqrt(8)) / Math.PI,
        probe(),
        "--use Linear --set Linear.Position=0,0,2 --set Linear.Span=4,0,0",
        1e-4);
    String twoFixed =
        "--use Linear --set Linear.Position=0,0,2 --set Linear.Span=4,0,0 --set Linear.Samples=2 --set Linear.Jitter=0 --method classic";
    assertEquals(2 / Math.pow(5, 1.5) / Math.PI, render(probe(), twoFixed).mean().x, 1e-6);
  }

  @Test
  void aSurfaceShinesFromItsFrontWhateverItsMapping() throws IOException {
    String light = "--depth 0 --use SurfaceLight --set SurfaceLight.Surface=lid";
    for (Shape lid :
        List.of(
            Shape.wall(-2, 2),
            Shape.wall(-2, 2).with("TEXCOORD_0", 0, 0, 3, 0, 0, 1, 1, 1),
            Shape.wall(-2, 2).with("TEXCOORD_0", new double[8]))) {
      assertGrey(SQUARE, probe().mesh(lid, TestScene.matte(0, "'name':'lid'")), light, 5e-3);
    }
    assertGrey(0, probe().mesh(Shape.wall(2, 2), TestScene.matte(0, "'name':'lid'")), light, 0);
  }

  @Test
  void aSurfacesSamplesAreEvenInItsTextureCoordinates() throws IOException, BundleException {
    // The triangle on the side x < -y has three quarters of the mapped area.
    TestScene scene =
        probe()
            .mesh(
                Shape.wall(-2, 2).with("TEXCOORD_0", 0, 0, 3, 0, 0, 1, 1, 1),
                TestScene.matte(0, "'name':'lid'"));
    install(
        "AddMOP(\"Count\");",
        "export void Process() { foreach(Light) forlsamples { Ci[Ps[0] < -Ps[1]] += 0.01; Ci[2] += CurLight.UV[1] / 100; } }");
    assertColour(
        0.25,
        0.75,
        0.75 / 3 + 0.25 * 2 / 3,
        render(
                scene,
                "--use Count@probe --use SurfaceLight --set SurfaceLight.Surface=lid --set SurfaceLight.Samples=100 --samples 2")
            .mean(),
        5e-3);
  }

  @Test
  void freeSamplesAddUp() throws IOException, BundleException {
    assertGrey(
        4 / 125.0 / Math.PI,
        probe(),
        "--use Ring --set Ring.Position=0,0,4 --set Ring.Direction=0,0,-1 --set Ring.Radius=3",
        1e-5);
    install(
        "AddLOP(\"Pair\");",
        "export void Process(color ptr C) { C = PI; AddLightSample(point(0, 0, 1), color(1, 0, 0)); AddLightSample(point(0, 0, 2), color(0, 12, 4)); }");
    assertBoth(1, 3, 1, probe(), "--use Pair", 0.02);
  }

  @Test
  void ambientLightReachesAClosedRoomUntilItIsOccluded() throws IOException {
    TestScene room = probe().mesh(Shape.wall(99, 1), TestScene.matte(0, ""));
    assertGrey(0.1, room, "--use Ambient", 1e-6);
    assertGrey(
        0, room, "--use Ambient --use Standard@probe --set Standard.Metallic=1 --depth 0", 0);
    assertGrey(0.025, room, "--use Ambient --set Ambient.Occlusion=2", 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export color Shadow(point Pf, vector L, color Lum) { return occlusion(Pf, L, Lum); }                          | 0
          export color Shadow(point Pf, vector L, color Lum) { occlusion_dsh(Pf, L); return Ci; }                       | 0.25
          export color Shadow(point Pf, vector L, color Lum) { SetNoRayLimit(); return occlusion_dsh(Pf, L, Lum); }     | 0
          export color Shadow(point Pf, vector L, color Lum) { SetRayLimit(Pf + 1.2 * L); return occlusion_dsh(Pf, L); } | 0.5
          export color Shadow(point Pf, vector L, color Lum) { return 3 * LOP.Shadow(Pf, L, Lum); }                     | 0.75
          export color Shadow(point Pf, vector L, color Lum) { return occlusion_dsh2(Pf, L, Lum, 0.3, 5); }             | 0.25
          export color ProcessShadow(point Pf, color Lum) { SetRayLimit(CurLight.From); return 2 * LOP.Shadow(Pf, CurLight.From - Pf, Lum); } | 0.5
          export color Visibility(point Pf, color Lum) { return Lum * Ps[2]; }                                          | 0.5
          export color Diffuse() { return 0.3 * (Nf . normalize(CurLight.From - P)); }                                  | 0.3
          export color Diffuse() { color sum; forlsamples { sum += Cl * (Nf . L) / PI; } return sum; }                  | 1
          export color Diffuse() { color sum; forlsamples { sum += LOP.Shadow(P, L, Cl) * (Nf . L); } return sum / PI; } | 0.25
          export color Diffuse() { Ci = 9; return 2 * LOP.Diffuse(); }                                                  | 0.5
          """)
  void aLightsOwnFunctionsLightBothMethods(String function, double expected)
      throws IOException, BundleException {
    install("AddLOP(\"Own\");", ABOVE + function);
    assertGrey(expected, panes(), "--use Own", 1e-5);
  }

  @Test
  void anAreaLightWithItsOwnShadowIsCountedOnce() throws IOException {
    String area =
        "--use Area --set Area.Position=0,0,2 --set Area.Width=4 --set Area.Height=4 --set Area.ShadowColor=0,0.5,1";
    assertBoth(
        0, SQUARE / 2, SQUARE, probe().mesh(Shape.wall(9, 1), TestScene.matte(0, "")), area, 3e-3);
  }

  @Test
  void shippedShadowsAreSoftSolidOrOff() throws IOException {
    String point = "--use Point --set Point.Position=0,0,2 --set Point.Intensity=" + 4 * Math.PI;
    assertGrey(0.25, panes(), point, 1e-5);
    assertGrey(0, panes(), point + " --set Point.Shadows=Solid", 0);
    assertGrey(1, panes(), point + " --set Point.Shadows=Off", 1e-5);
    // A card of half side 0.1 at the distance 1, in a cone of 20 degrees.
    double hidden = 4 * Math.asin(0.01 / 1.01) / (Math.TAU * (1 - Math.cos(Math.toRadians(20))));
    assertGrey(
        1 - hidden,
        probe().mesh(Shape.wall(0.1, 1), TestScene.matte(0, "")),
        point + " --set Point.Softness=20",
        3e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Spot    | --set Spot.Position=-1,0.5,2 --set Spot.InnerAngle=44 | 0.75 | 0.625
          Distant | --set Distant.Intensity=2                             | 0.5  | 0.5
          Point   | --set Point.Position=-2,0,2                           | 0.625 | 0.5
          Area    | --set Area.Position=0,0,2                             | 0.5  | 0.5
          """)
  void layersOnALampAreItsSlide(String lamp, String options, double s, double t)
      throws IOException, BundleException {
    install("AddLayer(\"Place\");", "export color ProcessColor() { return color(s, t, 1); }");
    Triple lit =
        render(probe(), "--use " + lamp + " --use Place@" + lamp + ".Color " + options).mean();
    assertColour(s, t, 1, lit.scale(1 / lit.z), 2e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Ci *= tint;", "Ci = tint * LOP.Shadow(P, L, Lum);"})
  void processOcclusionMayScaleTheLightOrCarryTheRayOn(String body)
      throws IOException, BundleException {
    install(
        "AddMOP(\"Gel\");",
        "export void Process() {} export void ProcessOcclusion(point Pf, vector L, color Lum) { color tint = color(1, 0.5, P[2]); "
            + body
            + "}");
    TestScene scene =
        probe()
            .mesh(Shape.wall(9, 0.8), TestScene.matte(0, "'name':'a'"))
            .mesh(Shape.wall(9, 1.5), TestScene.matte(0, "'name':'b'"))
            .mesh(Shape.wall(9, 3), TestScene.matte(0, ""));
    install("AddLOP(\"Own\");", ABOVE);
    assertBoth(1, 0.25, 1.2, scene, "--use Own --use Gel@a --use Gel@b --depth 0", 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Ci = color(specular(0.5)[0], phong(Nf, I, 10)[0], diffuse(normal(0.6, 0, 0.8))[0]);            | 0.75 | 1.5 | 0.2
          Ci = specular(Nf, vector(0.96, 0, 0.28), 4);                                                  | 0.2 | 0.2 | 0.2
          foreach(Light) Ci = LOP.SpecularC(color(1, 2, 0), 0.5);                                       | 0.75 | 1.5 | 0
          foreach(Light) Ci = color(LOP.ProcessShadow(P, 1)[0], LOP.ProcessShadow(point(0, 0, 1.2), 1)[0], P[2]); | 0.25 | 0.5 | 0
          foreach(Light) { color c = 1; Ci = color(LOP.fFunc("Halve", 2, c), c[0], LOP.HasFunc("Gone")); } | 3 | 0.5 | 0
          foreach(Light) Ci = color(CurLight.From[2], -CurLight.To[2], CurLight.Color[0] / PI + nLights); | 2 | 1 | 5
          bShadows = 0; Ci[0] = diffuse()[0]; P = point(0, 0, 1); Ci[1] = diffuse()[0]; SetAtmosSkipLight(0); P[2] = 0; Ci[2] = diffuse()[0]; | 1 | 4 | 0
          """)
  void aMaterialAsksTheLights(String body, double red, double green, double blue)
      throws IOException, BundleException {
    install(
        "AddLOP(\"Own\");",
        ABOVE + "export float Halve(float x, color ptr c) { c /= 2; return x + 1; }");
    install("AddMOP(\"Probe\");", "export void Process() {" + body + "}");
    assertBoth(red, green, blue, panes(), "--use Own --use Probe@probe", 1e-3);
  }

  @Test
  void aWrappedLightReachesRoundAndTintsPlasticsHighlight() throws IOException {
    String wrap = "--use Plastic --set Plastic.Color=1 --use Wrap --set Wrap.Intensity=" + Math.PI;
    assertGrey((0.5 - 0.28) / 1.5, probe(), wrap + " --set Wrap.Direction=0.96,0,0.28", 1e-5);
    String gloss =
        wrap
            + " --set Wrap.Highlight=1,0.5,0 --set Plastic.GlossColor=0,0,0.1 --set Plastic.Roughness=1";
    assertBoth(1.2, 1.1, 1, probe(), gloss, 1e-5);
    assertGrey(1, probe(), gloss + " --without Gloss", 1e-5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export color Visibility(point Pf, color Lum) { forlsamples { Lum += Cl; } return Lum; }  | cannot ask for light
          export color Shadow(point Pf, vector L, color Lum) { return LOP.Diffuse(); }             | cannot ask for light
          export color Diffuse() { return LOP.Func("Gone"); }                                      | exports no function Gone
          export color Diffuse() { AddLightSample(P, 1); return 0; }                               | in a light's Process
          """)
  void aMistakeInALightNamesItsLine(String function, String words)
      throws IOException, BundleException {
    install("AddLOP(\"Own\");", ABOVE + "\n" + function);
    String said = attempt(probe(), "--use Own").err();
    assertTrue(said.contains(".epl:2: ") && said.contains(words), said);
  }
}
