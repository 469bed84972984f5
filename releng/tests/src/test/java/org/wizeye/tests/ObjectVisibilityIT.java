package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** The flags of the ObjOP Visibility, in both methods. */
final class ObjectVisibilityIT extends ProductCase {
  private static final String MIRROR = "'pbrMetallicRoughness':{'roughnessFactor':0}";
  private static final String GLASS =
      "'pbrMetallicRoughness':{'metallicFactor':0,'roughnessFactor':0},'extensions':{'KHR_materials_transmission':{'transmissionFactor':1},'KHR_materials_ior':{'ior':1}}";

  /** The camera sees a little of a grey floor. */
  private static TestScene floor(String material) {
    return new TestScene().mesh(Shape.wall(50, 0), material, "'name':'floor'").parallel(0.01, 0.5);
  }

  /** With a roof behind the camera. */
  private static TestScene roofed(String roof) {
    return floor(TestScene.matte(0.5, "")).mesh(Shape.wall(-1, 1), roof, "'name':'roof'");
  }

  private double seen(TestScene scene, String options, String object, String flag)
      throws IOException {
    return render(
            scene,
            "--size 8x8 " + options + " --use Visibility@" + object + " --set Visibility." + flag)
        .mean()
        .average();
  }

  @ParameterizedTest
  @ValueSource(strings = {"path", "classic"})
  void shadowFlags(String name) throws IOException {
    String method = "--samples 1 --method " + name;
    TestScene scene = roofed(TestScene.matte(0, "")).sun();
    assertEquals(0, seen(scene, method, "roof", "Rays=0"), 1e-6);
    assertEquals(0, seen(scene, method, "roof", "Camera=0"), 1e-6);
    assertEquals(0, seen(scene, method, "floor", "SelfShadows=0"), 1e-6);
    assertEquals(0.5, seen(scene, method, "roof", "CastShadows=0"), 1e-3);
    assertEquals(0.5, seen(scene, method, "roof", "Hidden=1"), 1e-3);
    assertEquals(0.5, seen(scene, method, "floor", "ReceiveShadows=0"), 1e-3);

    Shape both =
        new Shape(
            new double[] {-1, -1, 0, 1, -1, 0, 0, 1, 0, -1, -1, 1, 1, -1, 1, 0, 1, 1},
            0,
            1,
            2,
            3,
            4,
            5);
    TestScene one = new TestScene().mesh(both, TestScene.matte(0.5, "")).parallel(0.01, 0.5).sun();
    assertEquals(0, seen(one, method + " --depth 0", "thing", "SelfShadows=1"), 1e-6);
    assertEquals(0.5, seen(one, method + " --depth 0", "thing", "SelfShadows=0"), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"path", "classic"})
  void clearSurfaceStillFiltersBehindOneThatCastsNothing(String name) throws IOException {
    TestScene scene =
        roofed(TestScene.matte(0, ""))
            .sun()
            .mesh(
                Shape.wall(-1, 2),
                TestScene.matte("'baseColorFactor':[0,0,0,0.5]", "'alphaMode':'BLEND'"));
    assertEquals(0.25, seen(scene, "--samples 1 --method " + name, "roof", "CastShadows=0"), 1e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"path", "classic"})
  void cameraAndRays(String name) throws IOException {
    String method = "--samples 1 --method " + name;
    TestScene mirrored = floor(MIRROR).mesh(Shape.wall(-1, 1), TestScene.glowing());
    assertEquals(1, seen(mirrored, method, "thing", "Camera=0"), 1e-2);
    assertEquals(0, seen(mirrored, method, "thing", "Rays=0"), 1e-6);
    TestScene covered =
        floor(TestScene.glowing()).mesh(Shape.wall(1, 0.25), TestScene.matte(0, ""));
    assertEquals(0, seen(covered, method, "thing", "Rays=0"), 1e-6);
    assertEquals(1, seen(covered, method, "thing", "Camera=0"), 1e-6);
  }

  /**
   * Both of a path's ways find a sky. The roof covers 0.5541 of it, by the form factor of a square.
   */
  @Test
  void skyIsCountedOnce() throws IOException, BundleException {
    installWhiteSky();
    String sky = "--use White --samples 256";
    TestScene scene = roofed(TestScene.matte(0, ""));
    assertEquals(0.5, seen(scene, sky, "roof", "CastShadows=0"), 0.01);
    assertEquals(0.5, seen(scene, sky, "floor", "ReceiveShadows=0"), 0.01);
    assertEquals(0.5 * (1 - 0.5541), seen(scene, sky, "roof", "Rays=0"), 0.01);

    assertEquals(0.5, seen(roofed(GLASS), sky, "roof", "CastShadows=0"), 0.01);
  }

  @Test
  void emitterIsCountedOnce() throws IOException {
    TestScene lamp = roofed(TestScene.glowing());
    for (String flag : List.of("Rays=0", "CastShadows=0", "Camera=0")) {
      assertEquals(0.5 * 0.5541, seen(lamp, "--samples 256", "roof", flag), 0.005, flag);
    }
    TestScene screened =
        roofed(TestScene.glowing()).mesh(Shape.wall(-9, 0.75), TestScene.matte(0, ""));
    assertEquals(0.5 * 0.5541, seen(screened, "--samples 256", "thing", "CastShadows=0"), 0.005);
    assertEquals(0, seen(screened, "--samples 16", "thing", "Rays=0"), 1e-6);
    assertEquals(
        0,
        seen(
            roofed(TestScene.glowing()).light("'type':'point'", 0, 0, -1),
            "--samples 4",
            "roof",
            "Hidden=1"),
        1e-6);
  }

  @Test
  void areaLightIsCountedOnce() throws IOException {
    String area =
        "--samples 256 --use Area --set Area.Position=0,0,2 --set Area.Width=4 --set Area.Height=4";
    TestScene scene = roofed(TestScene.matte(0, ""));
    double open = seen(scene, area, "roof", "Hidden=1");
    assertTrue(open > 0);
    assertEquals(1, seen(scene, area, "roof", "CastShadows=0") / open, 0.02);
    assertEquals(0, seen(scene, area, "roof", "Rays=0") / open, 0.02);
  }
}
