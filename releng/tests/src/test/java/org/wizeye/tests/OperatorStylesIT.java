package org.wizeye.tests;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/**
 * The other ways to write a light or a material, and calls within calls. A white probe at the
 * origin faces +Z, and a wall stands behind the lamp.
 */
final class OperatorStylesIT extends ProductCase {
  /** Gives the probe the radiance 1. */
  private static final String ABOVE =
      "export ProcessLocal(color LightColor, vector From, vector Direction) { From = point(0, 0, 2); LightColor = 4 * PI; }";

  private static TestScene probe() {
    return new TestScene()
        .mesh(Shape.wall(0.01, 0), TestScene.matte(1, "'name':'probe'"))
        .mesh(Shape.wall(9, 3), TestScene.matte(0, ""))
        .parallel(0.001, 0.5);
  }

  /** Adds two panes, each of which lets half the light through. */
  private static TestScene panes() {
    return probe()
        .mesh(
            Shape.wall(9, 1),
            TestScene.matte("'baseColorFactor':[0,0,0,0.5]", "'alphaMode':'BLEND','name':'a'"))
        .mesh(
            Shape.wall(9, 1.5),
            TestScene.matte("'baseColorFactor':[0,0,0,0.5]", "'alphaMode':'BLEND','name':'b'"));
  }

  private void assertGrey(double grey, TestScene scene, String options) throws IOException {
    for (String method : List.of("classic", "path")) {
      assertColour(
          grey,
          grey,
          grey,
          render(scene, options + " --size 2x2 --samples 4 --method " + method).mean(),
          1e-4);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export Prepare() {} | 0.25
          export Shadow(point Pf, vector L, color Lum) { occlusion(Pf, L, Lum); } | 0
          export Shadow(point Pf, vector L, color Lum) { occlusion_dsh(Pf, L); Ci *= 2; } | 0.5
          export Shadow(point Pf, vector L, color Lum) { occlusion_dsh2(Pf, L, Lum, 0.1, 3); } | 0.25
          export Shadow(point Pf, vector L, color ptr Lum) { Lum = 3 * occlusion_dsh(Pf, L, Lum); } | 0.75
          export Shadow(point Pf, vector L, color ptr Lum) { occlusion_dsh(Pf, L); } | 0.25
          export ProcessShadow(point Pf, color Lum) { SetRayLimit(point(0, 0, 1.2)); LOP.Shadow(Pf, CurLight.From - Pf, Lum); } | 0.5
          export Visibility(point Pf, color Lum) { Ci *= 3; } | 0.75
          export Diffuse() { vector L = normalize(CurLight.From - P); SetRayLimit(CurLight.From); LOP.Shadow(P, L, Nf . L); } | 0.25
          export Diffuse() { foreach(Light) forlsamples { Ci += Cl * (Nf . L) / PI; } } | 1
          """)
  void aLightsFunctionsNeedNoResultAndNoPtr(String function, double expected)
      throws IOException, BundleException {
    install("AddLOP(\"Own\");", ABOVE + function);
    assertGrey(expected, panes(), "--use Own");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ProcessOcclusion(vector ptr From, vector ptr L) { Ci *= 0.6; }",
        "ProcessOcclusion(vector ptr From, vector ptr L) { occlusion_dsh(From, L); Ci *= 0.6; }",
        "ProcessOcclusion(point Pf, vector L, color Lum) { LOP.Shadow(Pf, L, 0.6 * Lum); }",
        "ProcessOcclusion(point Pf, vector L, color ptr Lum) { Lum *= 0.6; }",
        "color ProcessOcclusion(point Pf, vector L, color Lum) { return 0.6 * LOP.Shadow(Pf, L, Lum); }"
      })
  void processOcclusionHasManyForms(String function) throws IOException, BundleException {
    install("AddMOP(\"Gel\");", "export Process() {} export " + function);
    install("AddLOP(\"Own\");", ABOVE);
    assertGrey(0.36, panes(), "--use Own --use Gel@a --use Gel@b --depth 0");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export color Visibility(point Pf, color Lum) { Ci = 9; Nf = -Nf; return Lum; } | Ci = 0.5; color lit = diffuse(); Ci += lit; | 1.5
          export color Visibility(point Pf, color Lum) { SetRayLimit(CurLight.From); return Lum; } | color lit = diffuse(); Ci = lit * trace_test(P, Nf); | 1
          export color Shadow(point Pf, vector L, color Lum) { return Lum * (1 - trace_test(Pf, L)); } | trace_test(P, Nf); color lit = diffuse(); Ci = lit * get_trace_P(TraceLevel + 1)[2]; | 3
          export Prepare() {} | trace_test(P, Nf); color lit = occlusion_sh2(P, -Nf, 1, 0.1, 2); Ci = lit * get_trace_P(TraceLevel + 1)[2]; | 3
          export Prepare() {} | foreach(Light) forlsamples { bShadows = 0; P -= 2 * Nf; color farther = LOP.Diffuse(); Ci += farther + Cl / PI; } | 1.25
          """)
  void askingForLightLeavesTheCallersStateAlone(String function, String body, double expected)
      throws IOException, BundleException {
    install("AddLOP(\"Own\");", ABOVE + function);
    install("AddMOP(\"Asks\");", "export Process() { " + body + " }");
    assertGrey(expected, probe(), "--use Own --use Asks@probe");
  }

  @Test
  void aPointLightHasNoCoordinatesOfAnotherLight() throws IOException, BundleException {
    install(
        "AddLOP(\"Own\");",
        ABOVE + "export Diffuse() { forlsamples { Ci += 1 + CurLight.UV[0]; } }");
    install("AddMOP(\"Second\");", "export Process() { foreach(Light) Ci = LOP.Diffuse(); }");
    assertGrey(1, probe(), "--use Area --set Area.Position=0,0,2 --use Own --use Second@probe");
  }

  @Test
  void scatterStartsWithoutTheLastPointsColour() throws IOException, BundleException {
    install("AddMOP(\"Glow\");", "export Scatter() { Ci += 0.25 * Oi; AddEmission(Ci); }");
    assertGrey(0.25, probe(), "--use Glow@probe");
  }

  @Test
  void aShadowElsewhereLeavesTheSamplesAtPAlone() throws IOException, BundleException {
    install(
        "AddLOP(\"Own\");",
        ABOVE
            + "export Diffuse() { color lit = LOP.ProcessShadow(P + Nf, 1); forlsamples { Ci += lit * Cl / PI; } }");
    install(
        "AddMOP(\"Sum\");",
        "color Sum() { color Cl = 0; foreach(Light) { Cl += LOP.Diffuse(); } return Cl; } export Process() { Ci = Sum(); }");
    assertGrey(1, probe(), "--use Own --use Sum@probe");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          export Prepare() { InitProOPs(); } export Process() { Ci = 0.5; foreach(ProOPs) Ci += ProOPFinish(); }
          Take() { Ci += ProOPFinish(); } export Prepare() { InitProOPs(); foreach(ProOPs) AddProOPFinishSection("Take"); } export Process() { Ci = 0.5; }
          """)
  void aMaterialsProcessStillRunsOnceItHasAProperty(String source)
      throws IOException, BundleException {
    install("AddMOP(\"Host\");", source);
    install(
        "AddProperty(\"Quarter\");",
        "color Found; export Process() { Found = 0.25; } export color FinishSection() { return Found; }");
    assertGrey(0.5, probe(), "--use Host@probe");
    assertGrey(0.75, probe(), "--use Host@probe --use Quarter");
  }
}
