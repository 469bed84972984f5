package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.Triple;

/** What glTF's materials and meshes look like, in both methods. */
@ParameterizedClass
@ValueSource(strings = {"classic", "path"})
final class SurfacesIT extends ProductCase {
  private static final int RED = 0xffff0000;
  private static final int GREEN = 0xff00ff00;
  private static final int BLUE = 0xff0000ff;
  private static final int GREY = 0xff808080;

  /** sRGB's 128, decoded. */
  private static final double GREY_VALUE = 0.21586;

  private final String method;

  SurfacesIT(String method) {
    this.method = "--method " + method + " ";
  }

  private static TestScene poster(Shape shape, String material) {
    return new TestScene().mesh(shape, material).parallel(1, 3).sun();
  }

  private static String textured(String more) {
    return TestScene.matte("'baseColorTexture':{'index':0" + more + "}", "");
  }

  @Test
  void textureIsUprightAndDecoded() throws IOException {
    Pixels picture =
        render(poster(Shape.wall(1, 0), textured("")).texture(2, RED, GREEN, BLUE, GREY), method);
    assertColour(1, 0, 0, picture.colour(3, 3), 1e-5);
    assertColour(0, 1, 0, picture.colour(12, 3), 1e-5);
    assertColour(0, 0, 1, picture.colour(3, 12), 1e-5);
    assertEquals(GREY_VALUE, picture.grey(12, 12), 1e-4);
  }

  @Test
  void textureTransformScalesThenTurnsThenShifts() throws IOException {
    // A quarter turn takes (s, t) to (t, -s): the top right corner (1, 0) comes to (0, -1) +
    // offset.
    String transform =
        ",'extensions':{'KHR_texture_transform':{'scale':[1,0.5],'offset':[0.5,1],'rotation':"
            + Math.PI / 2
            + "}}";
    Pixels picture =
        render(
            poster(Shape.wall(1, 0), textured(transform)).texture(2, RED, GREEN, BLUE, GREY),
            method);
    assertColour(0, 1, 0, picture.colour(12, 3), 1e-5);
    assertColour(0, 1, 0, picture.colour(12, 12), 1e-5);
    assertEquals(GREY_VALUE, picture.grey(3, 3), 1e-4);
  }

  @Test
  void secondChannelAndVertexColoursAreUsed() throws IOException {
    Shape shape =
        Shape.wall(1, 0)
            .with("TEXCOORD_1", 0.75, 0.75, 0.75, 0.75, 0.75, 0.75, 0.75, 0.75)
            .with("COLOR_0", 0, 1, 0.5, 1, 1, 1, 0.5, 1, 0, 1, 0.5, 1, 1, 1, 0.5, 1);
    Pixels picture =
        render(poster(shape, textured(",'texCoord':1")).texture(2, RED, GREEN, BLUE, -1), method);
    assertColour(3.5 / 16, 1, 0.5, picture.colour(3, 3), 1e-3);
  }

  @Test
  void distantCheckerIsGreyFromOneSample() throws IOException {
    int[] checker =
        IntStream.range(0, 256 * 256)
            .map(at -> ((at ^ (at >> 8)) & 1) == 0 ? -1 : 0xff000000)
            .toArray();
    Pixels picture =
        render(
            poster(Shape.wall(1, 0), textured("")).texture(256, checker), method + "--samples 1");
    Arrays.stream(picture.values()).forEach(value -> assertEquals(0.5, value, 0.01));
  }

  @ParameterizedTest
  @CsvSource({"false, 1", "true, 1", "false, -1", "true, -1"})
  void normalMapLeansRightAndUp(boolean withTangents, int mirror) throws IOException {
    Shape shape = Shape.wall(1, 0).with("NORMAL", 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1);
    if (withTangents) {
      shape.with("TANGENT", 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1);
    }
    TestScene scene =
        new TestScene()
            .mesh(
                shape,
                TestScene.matte(1, "'normalTexture':{'index':0}"),
                "'scale':[" + mirror + ",1,1]")
            .texture(1, 0xffa0c0ff)
            .parallel(1, 3);
    Triple normal = new Triple(mirror * (0xa0 / 127.5 - 1), 0xc0 / 127.5 - 1, 1).normalize();
    Pixels picture =
        render(scene, method + "--depth 0 --use Distant --set Distant.Direction=-1,-2,-2");
    assertEquals(normal.dot(new Triple(1, 2, 2)) / 3 / Math.PI, picture.mean().x, 1e-4);
  }

  @Test
  void blendedAlphaReachesThePicturesAlpha() throws IOException {
    Shape shape =
        Shape.wall(0.5, 0).with("COLOR_0", 1, 1, 1, 0.5, 1, 1, 1, 0.5, 1, 1, 1, 0.5, 1, 1, 1, 0.5);
    String material = TestScene.matte("'baseColorTexture':{'index':0}", "'alphaMode':'BLEND'");
    Pixels picture =
        render(poster(shape, material).texture(1, 0x80ffffff), method + "--samples 1024");
    assertEquals(0.251, picture.grey(8, 8), 0.003);
    assertEquals(0.251, picture.alpha(8, 8), 0.003);
    assertEquals(0, picture.alpha(0, 0));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void cameraSeesOnlyTheFrontOfSingleSidedFacesBackToBack(int mirror) throws IOException {
    String node = "'scale':[" + mirror + ",1,1]";
    String unlit =
        "'extensions':{'KHR_materials_unlit':{}},'pbrMetallicRoughness':{'baseColorFactor':";
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(-1, 1), unlit + "[0,0,1,1]}", node)
            .mesh(Shape.wall(-1, 0), unlit + "[1,0,0,1]}", node)
            .mesh(Shape.wall(1, 0), unlit + "[0,1,0,1]}", node)
            .parallel(0.9, 3);
    assertColour(0, 1, 0, render(scene, method).mean(), 1e-6);
  }

  @Test
  void solidGlassFollowsFresnelAndBeer() throws IOException {
    String glass =
        "'pbrMetallicRoughness':{'metallicFactor':0,'roughnessFactor':0},'extensions':{"
            + "'KHR_materials_transmission':{'transmissionFactor':1},'KHR_materials_ior':{'ior':2},"
            + "'KHR_materials_volume':{'thicknessFactor':1,'attenuationDistance':0.5,"
            + "'attenuationColor':[1,0.8,0.5]}}";
    TestScene scene =
        new TestScene()
            .meshes(Shape.box(2, 2, 0.5), glass)
            .mesh(Shape.wall(2, -1), TestScene.glowing())
            .parallel(1, 3);
    double reflected = 1 / 9.0;
    DoubleUnaryOperator slab =
        clear -> Math.pow(1 - reflected, 2) * clear / (1 - Math.pow(reflected * clear, 2));
    assertColour(
        slab.applyAsDouble(1),
        slab.applyAsDouble(0.64),
        slab.applyAsDouble(0.25),
        render(scene, method + "--samples 256").mean(),
        0.004);
  }

  @Test
  void polishedPaneReflectsFourPercentAndTintsTheRest() throws IOException {
    String pane =
        "'pbrMetallicRoughness':{'baseColorFactor':[1,0.5,0,1],'metallicFactor':0,'roughnessFactor':0},"
            + "'extensions':{'KHR_materials_transmission':{'transmissionFactor':1}}";
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(2, 0), pane)
            .mesh(Shape.wall(2, -1), TestScene.glowing())
            .mesh(Shape.wall(2, 4), TestScene.glowing())
            .parallel(1, 3);
    assertColour(1, 0.52, 0.04, render(scene, method + "--samples 256").mean(), 0.004);
  }

  @Test
  void highlightHasTheHeightOfGgx() throws IOException {
    String plastic =
        "'pbrMetallicRoughness':{'baseColorFactor':[0,0,0,1],'metallicFactor':0,'roughnessFactor':0.3}";
    // Head on, D is 1 / (pi alpha^2), G is 1 and F is 0.04; the sun's irradiance is pi.
    double expected = 0.04 / (4 * Math.pow(0.3, 4));
    assertEquals(1, render(poster(Shape.wall(1, 0), plastic), method).mean().x / expected, 0.02);
  }
}
