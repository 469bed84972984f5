package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** The UVR_ functions, and the shipped properties that use them. */
final class UvRenderingIT extends ProductCase {
  private static final String WIZARD = "--use Wizard --without Diffuse --use Probe ";

  private static final String SAMPLED =
      "Proc = UVR_AddProcessing(16, 16); UVR_Func(Proc, \"GetSample\", \"Get\");";

  private static TestScene card() {
    return new TestScene()
        .mesh(Shape.wall(1, 0), TestScene.matte(1, "'name':'Paper'"))
        .parallel(1, 3)
        .sun();
  }

  /** A property that shows its texture, and 9 where it has none. */
  private void installProbe(String prepare, String functions) throws IOException, BundleException {
    install(
        "AddProperty(\"Probe\"); AddParmToProOP(\"color\", \"Tint\");",
        """
        int Proc;
        export void Prepare() { %s }
        %s
        export color FinishSection() { color found = 9; UVR_Lookup(Proc, found); return found; }
        """
            .formatted(prepare, functions));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          P + 1                             | 0.4375  | 0.8125  | 1
          N + Nf + Ng + I                   | 0       | 0       | 4
          color(s, t, UVR_IsNow())          | 0.21875 | 0.59375 | 1
          color(s_img, t_img, ObjId + 2 * object) | 3.5 | 9.5   | 3
          UVR_Irradiance() / PI             | 1       | 1       | 1
          """)
  void aSampleKnowsItsPlace(String value, double red, double green, double blue)
      throws IOException, BundleException {
    installProbe(SAMPLED, "export color Get(int object) { return " + value + "; }");
    assertColour(
        red,
        green,
        blue,
        render(card(), WIZARD + "--samples 16 --set Render.FilterMaps=0").colour(3, 9),
        0.004 * Math.max(red, 1));
  }

  /** Prints each cell of one row that SetColor gets. */
  private List<Double> row(TestScene scene, String prepare, String functions, String options)
      throws IOException, BundleException {
    installProbe(
        prepare + "UVR_Func(Proc, \"SetColor\", \"Put\");",
        functions
            + "export void Put(float value) { if ((int) t_img == 5) printf(\"%02d %f\\n\", (int) s_img, value); }");
    String printed = attempt(scene, WIZARD + "--size 1x1 --samples 1 " + options).succeeded().out();
    return printed.lines().sorted().map(line -> Double.valueOf(line.substring(3))).toList();
  }

  @Test
  void theGridAntialiases() throws IOException, BundleException {
    List<Double> row =
        row(
            card(),
            SAMPLED + "UVR_Samples(Proc, 8, 2);",
            "export float Get() { return (s_img < 3.375) + 10 * (t_img < 5.4); }",
            "");
    assertEquals(List.of(6.0, 5.375, 5.0), row.subList(2, 5));
  }

  @Test
  void adaptiveSamplingRefinesOnlyWhereNeighboursDiffer() throws IOException, BundleException {
    // Cell 10 has a stripe that its middle misses, and so never gets the grid.
    List<Double> row =
        row(
            card(),
            SAMPLED + "UVR_Samples(Proc, 4, 4); UVR_AS(Proc, 0.5);",
            "export float Get() { return s_img < 3.25 || (s_img > 10 && s_img < 10.25); }",
            "");
    assertEquals(0.25, row.get(3));
    assertEquals(0, row.get(10));
  }

  @Test
  void paddedCellsAreDeliveredAndLayersKeepTheirCoordinates() throws IOException, BundleException {
    install("AddLayer(\"Slope\");", "export color ProcessColor() { return s; }");
    List<Double> row =
        row(
            card(),
            "Tint = FindLayers(\"Tint\"); foreach(Layer) if (CurLayer.Name == \"Guide\") UVR_AddGuide(CurLayer2Guide());"
                + SAMPLED
                + "UVR_Padding(Proc, 1);",
            "int Tint; export color Get() { return LayeredColor(Tint, 0) + 100 * s; }",
            "--use Slope@Probe.Tint --use Guide@Probe.Tint --layer Guide.Projection=Planar --layer Guide.Axis=Z --layer Guide.Size=4,4,4");
    assertEquals(10, row.size());
    assertEquals(0.5 / 8 + 100 * 4.5 / 16, row.get(1), 1e-4);
    assertEquals(row.get(1), row.get(0));
  }

  @Test
  void aGuideIsFoundByNameAndTheLookupFollowsIt() throws IOException, BundleException {
    installProbe(SAMPLED + "UVR_AddSurf(\"top\");", "export color Get() { return P + 1; }");
    Studio.Outcome outcome =
        attempt(
                card(),
                WIZARD
                    + "--samples 16 --use top=Guide --layer top.Projection=Planar --layer top.Axis=Z --layer top.Rotation=0,0,30")
            .succeeded();
    assertTrue(
        outcome.err().contains("surface Paper: Probe: 75% of the area lies outside"),
        outcome.err());
    Pixels picture = studio.read(folder.resolve("out.exr"));
    assertColour(6.5 / 8, 7.5 / 8, 1, picture.colour(6, 8), 0.005);
    assertEquals(9, picture.grey(0, 0), 1e-3);
  }

  @Test
  void eachObjectIsPreparedAndHasItsOwnTexture() throws IOException, BundleException {
    installProbe(
        SAMPLED
            + "UVR_Func(Proc, \"Prepare\", \"Begin\"); UVR_Func(Proc, \"Finish\", \"End\"); printf(\"%d\", UVR_IsNow()); Counter = Thr_Register(Count);",
        """
        float Lift;
        int Count, Counter;
        export int Begin(int object) {
          vector at = Obj_GetParm(object, "Pos");
          Lift += at[0] + 4;
          return GetNameByObjId(object) != "b";
        }
        export float Get() { Thr_IncInt(Counter); return Lift++; }
        export void End(int object) { printf(" %s%d:%d", GetNameByObjId(object), UVR_IsNow(), Count); }
        """);
    TestScene three =
        new TestScene()
            .parallel(1, 3)
            .sun()
            .mesh(
                Shape.wall(1, 0),
                TestScene.matte(1, ""),
                "'name':'a','translation':[-2,0,0]",
                "'name':'b'",
                "'name':'c','translation':[2,0,0]");
    assertEquals(
        "0 a1:256 c1:512",
        attempt(three, WIZARD + "--size 3x1 --samples 1").succeeded().out().strip());
    assertArrayEquals(
        new double[] {2, 2, 2, 9, 9, 9, 6, 6, 6},
        studio.read(folder.resolve("out.exr")).values(),
        1e-3);
  }

  @Test
  void valuesThatAreNotFiniteAreDroppedAndBlamed() throws IOException, BundleException {
    installProbe(
        SAMPLED + "UVR_Samples(Proc, 2, 1);",
        "export float Get() { return s_img < 0.5 ? sqrt(-1 - s) / 0 : 1; }");
    String said = attempt(card(), WIZARD + "--samples 1").succeeded().err();
    assertTrue(said.contains("dropped 16 samples to which Probe gave"), said);
    assertEquals(1, studio.read(folder.resolve("out.exr")).mean().x, 1e-3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Proc = UVR_AddProcessing(0, 4);                               | sides must be from 1 to 65536 cells, not 0 by 4
          Proc = UVR_AddProcessing(4, 4);                               | has no GetSample
          UVR_Func(UVR_AddProcessing(4, 4), "GetSampel", "Get");        | did you mean GetSample?
          UVR_Func(UVR_AddProcessing(4, 4), "GetSample", "Gett");       | no exported function Gett; did you mean Get?
          UVR_Func(UVR_AddProcessing(4, 4), "SetColor", "Get");         | expected void Get(int object, color value)
          UVR_Samples(UVR_AddProcessing(4, 4), 0, 1);                   | from 1 to 1024 samples each way
          UVR_AS(7, 1);                                                 | 7 is not the handle of a UV processing
          UVR_AddSurf("none");                                          | there is no layer none to be the guide
          """)
  void aMistakeInPrepareIsNamed(String prepare, String message)
      throws IOException, BundleException {
    installProbe(prepare, "export float Get() { return 1; }");
    Studio.Outcome outcome = attempt(card(), WIZARD);
    assertEquals(1, outcome.code());
    assertTrue(outcome.err().contains(message), outcome.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void bakedOcclusionUnderACeilingIsTheSquareOfItsNearness(String method) throws IOException {
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(1, 0), TestScene.matte(1, "'name':'Paper'"))
            .mesh(Shape.wall(-100, 1), TestScene.matte(0, ""))
            .parallel(1, 0.5)
            .sun();
    String options =
        "--use Wizard@Paper --use BakedOcclusion --set BakedOcclusion.Size=8 --set BakedOcclusion.Distance=2 --set Render.Shadows=0 --samples 1 --method "
            + method;
    double[] values = render(scene, options + " --threads 1").values();
    // One live ray would give 0 or 0.8.
    Arrays.stream(values).forEach(value -> assertEquals(0.8 * 0.25, value, 0.03));
    assertArrayEquals(values, render(scene, options + " --threads 3").values());
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void bakedLightGivesThePictureOfLiveLightWithoutItsNoise(String method) throws IOException {
    Shape lamp = Shape.quad(new Triple(1.1, -1, 1), new Triple(0, 2, 0), new Triple(2, 0, 0));
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(1, 0), TestScene.matte(1, "'name':'Paper'"))
            .mesh(lamp, TestScene.glowing())
            .parallel(0.8, 3);
    String options = "--use Wizard@Paper --size 8x8 --method " + method;
    double[] live = render(scene, options + " --samples 512").values();
    double[] baked =
        render(
                scene,
                options
                    + " --samples 4 --use BakedLight --set BakedLight.Size=16 --set BakedLight.Grid=12")
            .values();
    assertArrayEquals(live, baked, 0.05 * Arrays.stream(live).max().orElseThrow());
  }

  @Test
  void aMovingSurfaceDoesNotOccludeItself() throws IOException {
    String options =
        "--use Wizard --use BakedOcclusion --set BakedOcclusion.Size=4 --use Transform@thing --key Transform.Position@0=0,0,1 --key Transform.Position@2=0,0,-1 --set Render.Shutter=1 --samples 4";
    assertEquals(0.8, render(card(), options).mean().x, 1e-3);
  }

  @Test
  void eachCloneOfAParticleSystemHasItsOwnTexture() throws IOException, BundleException {
    installProbe(
        SAMPLED + "UVR_Func(Proc, \"Finish\", \"End\");",
        "export float Get() { return 1; } export void End(int object) { printf(\"%d \", object); }");
    String options =
        "--use Emitter --set Emitter.Rate=0 --set Emitter.Burst=3 --set Emitter.Object=thing --size 1x1 --samples 1";
    assertEquals("1 2 3 4", attempt(card(), WIZARD + options).succeeded().out().strip());
  }

  @Test
  void theManualsMaterialFillsAnImageAndSavesIt() throws IOException, BundleException {
    String source = Files.readString(Studio.ROOT.resolve("docs/baking.md")).split("```c?", -1)[1];
    install(
        "AddMOP(\"Heights\"); NeedPermission(\"files\");",
        source.replace("\"%s.exr\"", "\"" + folder + "/%s.exr\""));
    Pixels picture = render(card(), "--use Heights --samples 16");
    assertEquals(1 - 5.5 / 8, picture.grey(3, 5), 0.005);
    assertEquals(1 - 20.5 / 32, studio.read(folder.resolve("thing.exr")).grey(7, 20), 1e-3);
  }

  @Test
  void aLookupCrossesTheSeamOfAClosedSurfaceButNoOpenEdge() throws IOException, BundleException {
    // A square tube about Y, whose s starts and ends at the middle of the face that is seen.
    double[] ring = {0, 1, 1, 1, 1, -1, -1, -1, -1, 1, 0, 1};
    double[] around = {0, 0.125, 0.375, 0.625, 0.875, 1};
    Shape tube =
        new Shape(
                IntStream.range(0, 12)
                    .boxed()
                    .flatMapToDouble(at ->
                        DoubleStream.of(ring[at / 2 * 2], at % 2 * 2 - 1, ring[at / 2 * 2 + 1]))
                    .toArray(),
                IntStream.range(0, 5)
                    .flatMap(
                        face -> IntStream.of(0, 2, 3, 0, 3, 1).map(corner -> 2 * face + corner))
                    .toArray())
            .with(
                "TEXCOORD_0",
                IntStream.range(0, 12)
                    .boxed()
                    .flatMapToDouble(at -> DoubleStream.of(around[at / 2], 1 - at % 2))
                    .toArray());
    installProbe(SAMPLED, "export color Get() { return P + 1; }");
    TestScene scene = new TestScene().mesh(tube, TestScene.matte(1, "")).parallel(1, 3).sun();
    Pixels picture = render(scene, WIZARD + "--size 32x32 --samples 16 --set Render.FilterMaps=0");
    assertEquals(16.5 / 16, picture.colour(16, 9).x, 0.005);
    assertEquals(2 - 1.0 / 16, picture.colour(16, 0).y, 0.005);
  }
}
