package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** Legal scenes in which things overlap, coincide, hide or crowd, against closed forms. */
final class AwkwardScenesIT extends ProductCase {
  /** A solid that bends nothing, and leaves this much red after each unit of length. */
  private static String solid(double red) {
    return "'pbrMetallicRoughness':{'metallicFactor':0,'roughnessFactor':0},'extensions':{"
        + "'KHR_materials_transmission':{'transmissionFactor':1},'KHR_materials_ior':{'ior':1},"
        + "'KHR_materials_volume':{'thicknessFactor':1,'attenuationDistance':1,'attenuationColor':"
        + List.of(red, 1, 1)
        + "}}";
  }

  private static String veil(double alpha) {
    return TestScene.matte("'baseColorFactor':" + List.of(0, 0, 0, alpha), "'alphaMode':'BLEND'");
  }

  @Test
  void drinkThatOverlapsItsGlassKeepsItsColour() throws IOException {
    TestScene scene = new TestScene().meshes(Shape.box(8, 8, 1), solid(0.5));
    for (Shape face : Shape.box(9, 9, 0.1)) {
      scene.mesh(face, solid(1), "'translation':[0,0,1.05]", "'translation':[0,0,-1.05]");
    }
    scene.mesh(Shape.wall(9, -2), TestScene.glowing()).parallel(1, 3);
    // From where the ray enters the drink to where it enters the far wall.
    assertColour(Math.pow(0.5, 1.95), 1, 1, render(scene, "").mean(), 0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void solidAroundTheCameraAbsorbs(String method) throws IOException {
    TestScene scene = new TestScene().meshes(Shape.box(9, 9, 1), solid(0.5));
    scene.mesh(Shape.wall(9, -2), TestScene.glowing()).parallel(1, 0);
    assertColour(0.5, 1, 1, render(scene, "--method " + method).mean(), 0.005);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void decalsMakeNoHoleInTheWallThatTheyLieOn(String method) throws IOException {
    TestScene scene =
        new TestScene().mesh(Shape.wall(9, 0), veil(0.5)).mesh(Shape.wall(9, 0), veil(0.5));
    scene.mesh(Shape.wall(9, 0), TestScene.glowing()).parallel(1, 3);
    Pixels picture = render(scene, "--method " + method);
    assertEquals(0.25, picture.mean().x, 0.01);
    assertEquals(1, picture.alpha(3, 9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void thinCutOutThatGlowsIsTheOnlyLight(String method) throws IOException {
    int[] stripes =
        IntStream.range(0, 64 * 64).map(at -> at % 4 == 0 ? 0xffffffff : 0xffffff).toArray();
    String neon =
        TestScene.matte(
            "'baseColorFactor':[0,0,0,1],'baseColorTexture':{'index':0}",
            "'alphaMode':'MASK','emissiveFactor':[1,1,1]");
    TestScene scene = new TestScene().texture(64, stripes).mesh(Shape.wall(1, 1), neon);
    scene.mesh(Shape.wall(9, 0), TestScene.matte(1, "")).parallel(0.01, 0.5);
    double formFactor = 4 / Math.PI * Math.sqrt(0.5) * Math.atan(Math.sqrt(0.5));
    assertEquals(formFactor / 4, render(scene, "--method " + method).mean().x, 0.01);
  }

  @Test
  void hundredsOfLampsAndASunAddUp() throws IOException {
    TestScene scene = new TestScene().mesh(Shape.wall(9, 0), TestScene.matte(1, "")).sun();
    Random random = new Random(1);
    double expected = 1;
    for (int lamp = 0; lamp < 300; lamp++) {
      double x = random.nextDouble(-5, 5);
      double y = random.nextDouble(-5, 5);
      double z = random.nextDouble(-1, 3);
      double intensity = lamp % 3 * 0.25;
      scene.light("'type':'point','intensity':" + intensity, x, y, z);
      expected += intensity * Math.max(0, z) / Math.pow(x * x + y * y + z * z, 1.5) / Math.PI;
    }
    scene.parallel(0.001, 5);
    double[] alone = render(scene, "--samples 256 --threads 1").values();
    Pixels picture = render(scene, "--samples 256 --threads 3");
    assertEquals(expected, picture.mean().x, 0.01 * expected);
    assertArrayEquals(alone, picture.values());
  }

  @Test
  void materialMayTraceOnAShadowRay() throws IOException, BundleException {
    install(
        "AddMOP(\"Peering\");",
        """
        void Look() {
          if (P[2] > 1.5) { Ci = 0.5; Oi = 0; }
          else if (P[2] > 0.5) Oi = 1 - trace(P, vector(0, 0, 1));
        }
        void Paint() { if (P[2] < 0.5) Ci = diffuse(); }
        export int IsTransparent() { return 1; }
        export void Prepare() {
          BeginSection("Transparency"); AddToSection("Look"); EndSection();
          BeginSection("Shade"); AddToSection("Paint"); EndSection();
        }
        """);
    TestScene scene = new TestScene().sun().parallel(1, 0.25);
    scene.meshes(
        List.of(Shape.wall(9, 0), Shape.wall(9, 1), Shape.wall(9, 2)), TestScene.matte(1, ""));
    assertEquals(0.5, render(scene, "--method classic --use Peering").mean().x, 1e-6);
  }
}
