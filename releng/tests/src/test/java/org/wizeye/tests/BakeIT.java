package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** The Bake PassOP, held to closed forms and to the pictures that its textures stand in for. */
final class BakeIT extends ProductCase {
  private static final String ONE = "'name':'card'";

  /** From -1 to 1 about the origin, facing +Z, with the albedo 0.5. */
  private static TestScene card(Shape shape) {
    return new TestScene().mesh(shape, TestScene.matte(0.5, "'name':'Paper'"), ONE);
  }

  private static TestScene card() {
    return card(Shape.wall(1, 0));
  }

  private static Shape mapped(double left, double top, double right, double bottom) {
    return Shape.wall(1, 0).with("TEXCOORD_0", left, bottom, right, bottom, left, top, right, top);
  }

  /** The x of a column's middle on the card; less the y of a row's. */
  private static double middle(int index, int side) {
    return (index + 0.5) * 2 / side - 1;
  }

  /** Words that start with a capital and hold = are the pass's parameters. */
  private Studio.Outcome attemptBake(TestScene scene, String file, String options)
      throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "render",
                scene.write(folder.resolve("scene.gltf")),
                "-o",
                folder.resolve(file),
                "--use",
                "Bake"));
    words.addAll(options.contains("--size") ? List.of() : List.of("--size", "16x16"));
    for (String word : options.strip().split(" +", -1)) {
      words.addAll(word.matches("[A-Z]\\w*=.*") ? List.of("--set", "Bake." + word) : List.of(word));
    }
    return studio.run(words.toArray());
  }

  private Pixels bake(TestScene scene, String options) throws IOException {
    String said = attemptBake(scene, "baked.exr", options).succeeded().err();
    assertFalse(said.contains("warning"), said);
    return baked();
  }

  private Pixels baked() {
    return studio.read(folder.resolve("baked.exr"));
  }

  private void installLayer(String name, String value) throws IOException, BundleException {
    install("AddLayer(\"" + name + "\");", "export color ProcessColor() { return " + value + "; }");
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void aPointLightFollowsTheInverseSquareAndTheCosine(String method) throws IOException {
    TestScene scene = card().light("'type':'point','intensity':3", 0.5, 0.25, 2);
    Pixels irradiance = bake(scene, "Quantity=Irradiance --samples 1 --method " + method);
    Pixels lighting = bake(scene, "--samples 1 --method " + method);
    for (int y = 0; y < 16; y++) {
      for (int x = 0; x < 16; x++) {
        double distance = new Triple(middle(x, 16) - 0.5, -middle(y, 16) - 0.25, 2).length();
        double expected = 3 * 2 / Math.pow(distance, 3);
        assertEquals(expected, irradiance.grey(x, y), 1e-3);
        assertEquals(0.5 * expected / Math.PI, lighting.grey(x, y), 2e-4);
      }
    }
  }

  @Test
  void irradianceInAGlowingRoomSumsAllBounces() throws IOException {
    // Walls that emit 1 and reflect a half have the radiance 2.
    TestScene room = new TestScene();
    List<Shape> walls = Shape.box(-1, -1, -1);
    for (int wall = 0; wall < walls.size(); wall++) {
      room.mesh(
          walls.get(wall),
          TestScene.matte(0.5, "'emissiveFactor':[1,1,1]"),
          "'name':'wall" + wall + "'");
    }
    assertEquals(
        2 * Math.PI,
        bake(room, "Object=wall2 Quantity=Irradiance --size 8x8 --samples 128").mean().x,
        0.1);
    assertEquals(1.5, bake(room, "Object=wall2 --size 8x8 --samples 64 --depth 0").mean().x, 0.02);
  }

  @Test
  void occlusionUnderACeilingIsTheSquareOfItsNearness() throws IOException {
    TestScene scene = card().mesh(Shape.wall(-100, 1), TestScene.matte(1, ""));
    assertEquals(0.25, bake(scene, "Surface=Paper Quantity=Occlusion Distance=2").mean().x, 0.003);
    assertEquals(
        1, bake(scene, "Surface=Paper Quantity=Occlusion Distance=0.9 --samples 4").mean().x, 1e-6);
    assertEquals(0, bake(scene, "Surface=Paper Quantity=Occlusion --samples 4").mean().x, 0.003);
  }

  @Test
  void aSurfaceUnderACoincidentOneIsStillTheOneThatIsBaked() throws IOException {
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(1, 0), TestScene.matte(1, ""))
            .mesh(Shape.wall(1, 0), TestScene.matte(0.25, ""), ONE)
            .sun();
    assertEquals(0.25, bake(scene, "Object=card --samples 1").mean().x, 1e-3);
  }

  @Test
  void aStackIsBakedFromAMaterialOrAProperty() throws IOException, BundleException {
    installLayer("Slope", "color(s, t, 1)");
    String layers =
        " --use Wizard --use Specular --use a=Slope@Wizard.Color --layer a.Blend=Multiply --use b=Slope@Specular.Roughness --layer b.Opacity=0.5 Quantity=Parameter --samples 1";
    assertColour(
        0.8 * 3.5 / 16,
        0.8 * 9.5 / 16,
        0.8,
        bake(card(), "Parameter=Color" + layers).colour(3, 9),
        1e-3);
    double luminance = new Triple(3.5 / 16, 9.5 / 16, 1).luminance();
    assertEquals(
        (0.3 + luminance) / 2,
        bake(card(), "Parameter=Specular.Roughness" + layers).grey(3, 9),
        1e-3);
  }

  @Test
  void anotherChannelLaysOutWhileLayersKeepTheirOwn() throws IOException, BundleException {
    installLayer("Slope", "color(s, t, 0)");
    // Channel 1 is turned over, and lies in another repeat of the texture.
    TestScene scene = card(Shape.wall(1, 0).with("TEXCOORD_1", 3, -1, 2, -1, 3, 0, 2, 0));
    Pixels texture =
        bake(scene, "--use Slope Quantity=Parameter Parameter=BaseColor Channel=1 --samples 1");
    assertColour(12.5 / 16, 6.5 / 16, 0, texture.colour(3, 9), 1e-3);
  }

  @Test
  void roundGuidesFindTheExactPointOnACoarseMesh() throws IOException, BundleException {
    installLayer("Place", "P + 2");
    for (String kind : List.of("Spherical", "Cylindrical")) {
      // A cylinder has no room for the top and the bottom.
      List<Shape> faces =
          IntStream.range(0, 6)
              .filter(face -> kind.equals("Spherical") || face % 3 != 1)
              .mapToObj(Shape.box(1, 1, 1)::get)
              .toList();
      TestScene box = new TestScene().meshes(faces, TestScene.matte(1, ""));
      Pixels texture =
          bake(
              box,
              "--use Wizard --use Luminosity --use Place@Luminosity.Color --use g=Guide --layer g.Rotation=0,20,0 --layer g.Size=2,2,2 --layer g.Projection="
                  + kind
                  + " Guide=g Padding=0 Quantity=Parameter Parameter=Luminosity.Color --samples 1 --size 64x32");
      for (int y = 0; y < 32; y++) {
        for (int x = 0; x < 64; x++) {
          Triple found = texture.colour(x, y).add(new Triple(-2, -2, -2));
          double turn = (Math.atan2(found.x, found.z) - Math.toRadians(20)) / (2 * Math.PI) + 0.5;
          double down =
              kind.equals("Spherical")
                  ? Math.acos(found.y / found.length()) / Math.PI
                  : 0.5 - found.y / 2;
          assertEquals(1, texture.alpha(x, y));
          assertEquals(y + 0.5, 32 * down, 0.15, kind);
          assertEquals(
              0, Math.IEEEremainder(64 * turn - x - 0.5, 64), y % 31 == 0 ? 0.5 : 0.2, kind);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Planar", "Cubic"})
  void flatGuidesNeedNoCoordinates(String kind) throws IOException, BundleException {
    installLayer("Place", "P / 2 + 0.5");
    Shape bare = Shape.wall(1, 0);
    bare.attributes.remove("TEXCOORD_0");
    Pixels texture =
        bake(
            card(bare),
            "--use Place --use Guide --layer Guide.Axis=Z --layer Guide.Size=4,4,4 --layer Guide.Projection="
                + kind
                + " Guide=Guide Quantity=Parameter Parameter=BaseColor Padding=0 --samples 1");
    assertColour(1.5 / 8, 1 - 6.5 / 8, 0.5, texture.colour(5, 10), 1e-3);
    assertEquals(0, texture.alpha(3, 10));
  }

  @Test
  void paddingSpreadsByItsWidthAndAGrazedTexelIsWhole() throws IOException {
    TestScene scene = card(mapped(4.95 / 16, 0.25, 0.5, 0.5)).sun();
    for (int padding : new int[] {0, 2}) {
      Pixels texture = bake(scene, "--samples 4 Padding=" + padding);
      for (int x = 0; x < 16; x++) {
        double filled = x >= 4 - padding && x < 8 + padding ? 1 : 0;
        assertEquals(filled, texture.alpha(x, 5));
        assertEquals(filled / 2, texture.grey(x, 5), 1e-3);
      }
    }
  }

  private static String putBack() {
    return " --use Wizard --without Diffuse --use Luminosity --set Luminosity.Tinted=0 --use Image@Luminosity.Color --set Image.File=FOLDER/baked.exr";
  }

  @Test
  void seamsDoNotShowAtAnyFilterWidth() throws IOException {
    Shape turned = Shape.wall(1, 0).with("TEXCOORD_0", 0.02, 0.4, 0.3, 0.7, 0.32, 0.1, 0.6, 0.4);
    TestScene scene = card(turned).sun().parallel(1, 3);
    for (String size : List.of("64x64", "2x2")) {
      String view = "--samples 1 --size " + size + putBack();
      bake(scene, "--samples 1 --size 32x32");
      assertEquals(0.5, Arrays.stream(render(scene, view).values()).min().orElseThrow(), 1e-3);
      bake(scene, "--samples 1 --size 32x32 Padding=0");
      assertTrue(
          Arrays.stream(render(scene, view).values()).min().orElseThrow() < 0.45,
          "no seam without padding at " + size);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void aBakedTexturePutBackGivesTheSamePicture(String method) throws IOException {
    Shape shade =
        Shape.quad(new Triple(1.25, -0.4, 1), new Triple(0.5, 0.2, 0), new Triple(-0.2, 0.6, 0));
    Shape lamp = Shape.quad(new Triple(2, -0.4, 2), new Triple(0, 0.8, 0), new Triple(0.8, 0, 0));
    TestScene scene =
        card(mapped(0.1, 0.2, 0.9, 0.85))
            .parallel(1, 3)
            .mesh(shade, TestScene.matte(0.8, ""))
            .mesh(lamp, TestScene.glowing());
    double[] direct = render(scene, "--samples 512 --method " + method).values();
    bake(scene, "Object=card --size 48x48 --samples 128 --method " + method);
    double[] again =
        render(
                scene,
                "--samples 16 --method " + method + putBack().replace("Wizard", "Wizard@Paper"))
            .values();
    double brightest = Arrays.stream(direct).max().orElseThrow();
    assertTrue(Arrays.stream(direct).min().orElseThrow() < 0.3 * brightest, "there is no shadow");
    assertArrayEquals(direct, again, 0.04 * brightest);
  }

  private long rays() throws IOException {
    Matcher rays =
        Pattern.compile("\"rays\"\\s*:\\s*(\\d+)")
            .matcher(Files.readString(folder.resolve("stats.json")));
    assertTrue(rays.find());
    return Long.parseLong(rays.group(1));
  }

  @Test
  void adaptiveSamplingSpendsOnEdgesAndNoBitDependsOnThreads() throws IOException {
    Shape shade =
        Shape.quad(new Triple(-0.3, -0.5, 1), new Triple(0.9, 0.3, 0), new Triple(-0.3, 0.9, 0));
    TestScene scene = card().mesh(shade, TestScene.matte(0, "")).sun();
    String options =
        "Object=card --size 64x64 --samples 32 --method classic --stats "
            + folder.resolve("stats.json");
    double[] full = bake(scene, options + " --threads 1").values();
    long all = rays();
    assertArrayEquals(full, bake(scene, options + " --threads 3").values());
    assertArrayEquals(
        full, bake(scene, options + " --threads 3 Threshold=0.01 PreSamples=2").values());
    assertTrue(rays() < all / 3, rays() + " of " + all);
    assertArrayEquals(
        full, bake(scene, options.replace("32", "64") + " --noise 0.01").values(), 0.1);
    assertTrue(rays() < 1.3 * all, rays() + " of " + all);
  }

  @Test
  void aPngHoldsCodesOrData() throws IOException {
    for (String encoding : List.of("sRGB", "Linear")) {
      attemptBake(
              card(),
              "baked.png",
              "Quantity=Parameter Parameter=BaseColor --samples 1 Encoding=" + encoding)
          .succeeded();
      int code = ImageIO.read(folder.resolve("baked.png").toFile()).getRGB(3, 3) & 255;
      assertEquals(encoding.equals("sRGB") ? 187.5 : 127.5, code, 1);
    }
  }

  @Test
  void poorCoordinatesGetAWarning() throws IOException {
    TestScene twins =
        new TestScene()
            .mesh(
                Shape.wall(1, 0),
                TestScene.matte(1, ""),
                ONE,
                "'name':'twin','translation':[3,0,0]")
            .sun();
    String said = attemptBake(twins, "baked.exr", "--samples 1").succeeded().err();
    assertTrue(
        said.contains(
            "triangles overlap under UV channel 0 in 100% of the used texels, such as 0,0 on the objects card and twin"),
        said);
    said =
        attemptBake(card(mapped(0, 0, 2, 2)).sun(), "baked.exr", "--samples 1").succeeded().err();
    assertTrue(said.contains("75% of the area lies outside 0 to 1 under UV channel 0"), said);
    said =
        attemptBake(
                card().mesh(Shape.ball(4), TestScene.matte(1, "")).sun(),
                "baked.exr",
                "--samples 1")
            .succeeded()
            .err();
    assertTrue(said.contains("the object thing has no UV channel 0"), said);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Channel=1                                   | nothing to bake: the object card has no UV channel 1
          Guide=g --use g=Guide --layer g.Projection=Planar | the object card has no area under the planar guide
          Guide=gide --use Guide                      | surface Paper: there is no layer gide to be the guide; did you mean Guide?
          Surface=Papr                                | did you mean Paper?
          Quantity=Parameter                          | name the parameter to bake
          Quantity=Parameter Parameter=BaseColour     | did you mean BaseColor?
          Quantity=Parameter Parameter=AlphaMode      | AlphaMode is a choice
          Quantity=Parameter Parameter=Difuse.Color --use Wizard | did you mean Diffuse?
          """)
  void aMistakeGetsOneMessageAndNoFile(String options, String message) throws IOException {
    Studio.Outcome outcome = attemptBake(card().sun(), "baked.exr", options);
    assertNotEquals(0, outcome.code());
    assertTrue(outcome.err().contains(message), outcome.err());
    assertFalse(Files.exists(folder.resolve("baked.exr")));
  }

  @Test
  void theFrameIsPosedAndAFinishedOneIsSkipped() throws IOException {
    TestScene scene = card().light("'type':'point','intensity':8", 0, 0, 2);
    scene.add(
        "animations",
        "'samplers':[{'input':"
            + scene.floats("SCALAR", 0, 1)
            + ",'output':"
            + scene.floats("VEC3", 0, 0, 0, 0, 0, -2)
            + "}],'channels':[{'sampler':0,'target':{'node':0,'path':'translation'}}]");
    String options = "Quantity=Irradiance --size 1x1 --samples 1 --frames 24";
    assertEquals(2, bake(scene, options + " Animation=none").mean().x, 1e-3);
    assertEquals(0.5, bake(scene, options).mean().x, 1e-3);
    String said = attemptBake(scene, "baked.exr", options + " --resume").succeeded().err();
    assertTrue(said.contains("skipped"), said);
  }
}
