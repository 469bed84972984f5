package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.osgi.framework.BundleException;

/** Sub-parameters, custom parameters and envelopes, as a background shows them. */
final class RuntimeParametersIT extends ProductCase {
  private static final String DECLARED =
      """
      AddROP("Sky"); AddParmToOP("float", "Gain"); SetFloatParmDefault(1); SetParmRange(0, 9); AddParmToOP("color", "Tint"); AddParmToOP("string", "Word");
      AddParmToOP("check", "Near"); BeginSubParms(); AddParmToOP("float", "Gain"); SetFloatParmDefault(2); AddParmToOP("float", "Only"); SetFloatParmDefault(4); EndSubParms();
      AddParmToOP("label", "Far"); BeginSubParms(); AddParmToOP("float", "Gain"); SetFloatParmDefault(3); EndSubParms();
      AddParmToOP("custom", "Star"); BeginSubParms(); AddParmToOP("color", "Tint"); SetColorParmDefault(color(1, 0, 0)); EndSubParms();
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          c[0] = FindGuiVar("Gain"); foreach("Near") c[1] = FindGuiSubVar("Gain"); foreach("Far") c[2] = FundGuiSubVar("Gain"); | --samples 1 | 1 | 2 | 3
          c = color(FindGuiVar("Gain"), FindGuiVar("Near::Gain"), FindGuiVar("Only")); | --set Sky.Near::Gain=7 --set Sky.Near::Only=8 | 1 | 7 | 8
          foreach(CurROP.CustomParm) c = 2 * c + FindColorGuiSubVar("Tint");           | --custom Sky.A=Star --custom Sky.B=Star --set Sky.B::Tint=0,1,0 | 2 | 1 | 0
          foreach(CurROP.CustomParm) c = color(CurROP.CustomParmName == "Mine", CalcGuiSubVar(CurROP.CustomParm, 0), FindGuiVar("Mine")); | --custom Sky.Mine=float --set Sky.Mine=5 | 1 | 5 | 5
          SetCustomParm(GetGuiVar("Far")); c = CalcGuiSubVar(GetGuiSubVar("Gain"), 0); | --samples 1 | 3 | 3 | 3
          c = color(FindGuiVar("Gain"), CalcGuiVar(GetGuiVar("Gain"), 7.5), CalcGuiVar(GetGuiVar("Gain"), 99)); | --frames 2 --key Sky.Gain@10=6 --key Sky.Gain@0=1 | 2 | 4.75 | 6
          c = CalcColorGuiSubVar(GetGuiVar("Tint"), 1) + FindGuiVar("Gain");           | --key Sky.Tint@0=0,2,4 --key Sky.Tint@2=2 --key Sky.Gain@0=3:step --key Sky.Gain@2=9 | 4 | 5 | 6
          c = CalcGuiVar(GetGuiVar("Gain"), 1.5);                                      | --key Sky.Gain@0=0:smooth --key Sky.Gain@1=9:smooth --key Sky.Gain@2=9 | 9 | 9 | 9
          """)
  void parametersAreReadAlikeBeforeAndWhileShading(
      String body, String options, double red, double green, double blue)
      throws IOException, BundleException {
    install(
        DECLARED,
        "color Read() { color c; "
            + body
            + " return c; } color Early; export void Prepare() { Early = Read(); } export void Bkgr() { Ci = t_cam > 0 ? Early : Read(); Oi = 1; }");
    Pixels picture = render(HomeCase.sky(), "--use Sky --size 2x2 " + options);
    assertColour(red, green, blue, picture.colour(0, 0), 1e-6);
    assertColour(red, green, blue, picture.colour(0, 1), 1e-6);
  }

  @Test
  void anOperatorChangesItsOwnParameters() throws IOException, BundleException {
    install(
        DECLARED,
        """
        export void Prepare() { SetGuiVar("Gain", 4); SetColorGuiVar("Tint", color(1, 2, 3)); SetStrGuiVar("Word", "new"); }
        export void Bkgr() { Ci = FindGuiVar("Gain") * FindColorGuiVar("Tint") + (FindStrGuiVar("Word") == "new"); Oi = 1; }\
        """);
    assertColour(5, 9, 13, render(HomeCase.sky(), "--use Sky --key Sky.Gain@0=1").mean(), 1e-6);
  }

  @Test
  void aLabelsValueWinsOverItsOperators() throws IOException, BundleException {
    install(DECLARED, "export void Bkgr() { Ci = 10 * Ci + FindGuiVar(\"Gain\"); Oi = 1; }");
    assertEquals(
        323,
        render(
                HomeCase.sky(),
                "--use Sky --use Fog=Sky --use Sky --use gone=Sky --without gone --set Fog.Gain=2 --set Sky.Gain=3")
            .mean()
            .x,
        1e-4);
  }

  @Test
  void aMaterialReadsALightsCustomParameters() throws IOException, BundleException {
    install(
        "AddMOP(\"Probe\");",
        "export void Process() { foreach(Light) foreach(CurLight.CustomParm) Ci += CalcColorGuiVar(CurLight.CustomParm, 0); }");
    TestScene scene = new TestScene().mesh(Shape.wall(2, 0), "").parallel(1, 1).sun();
    assertColour(
        1,
        2,
        3,
        render(scene, "--use Probe --use key=Point --custom key.Mark=color --set key.Mark=1,2,3")
            .mean(),
        1e-6);
  }

  @Test
  void anInstalledUtilityRunsByNameWithItsValues() throws IOException, BundleException {
    install(
        "AddUtilityScript(\"Say\"); AddParmToOP(\"float\", \"Count\");",
        "export void Process() { printf(\"%g\", 2 * FindGuiVar(\"Count\")); }");
    assertEquals("42", studio.run("run", "Say", "--set", "Count=21").succeeded().out().strip());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --custom Sky.A=Stra                     | did you mean Star?
          --custom Sky.a::b=float                 | name cannot hold ::
          --custom Sky.Gain=float                 | has a parameter Gain already
          --custom Sky.A=Star --set Sky.A::Tnit=1 | did you mean A::Tint?
          --key Sky.Gain@1=10                     | must be at most 9
          --key Sky.Word@1=a                      | keys go on numbers and triples
          --key Sky.Gain=1                        | expected OPERATOR.Parm@FRAME=VALUE
          --key Skye.Gain@1=1                     | did you mean Sky?
          --use Image@Sky.Word                    | layers go on numbers and triples
          --use Standard@Nowhere                  | has no surface Nowhere
          --use Sky=Spot                        | is the name of an operator
          --use Wizard --use Diffuse              | not repeatable
          --use Plastic::Glos                     | did you mean Gloss?
          --use Background@Floor                  | takes no @Floor
          --without Nothing                       | finds no such
          --layer Sky.Opacity=1                   | there is no LrOP named Sky
          """)
  void aSlipOnTheCommandLineIsWrongUsage(String options, String words)
      throws IOException, BundleException {
    install(DECLARED, HomeCase.flat(1));
    Studio.Outcome outcome = attempt(HomeCase.sky(), "--use Sky " + options);
    assertEquals(2, outcome.code(), outcome.err());
    assertTrue(outcome.err().contains(words), outcome.err());
  }
}
