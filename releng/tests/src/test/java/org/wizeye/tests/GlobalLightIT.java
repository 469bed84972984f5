package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** The path tracer's bounces against closed forms. */
final class GlobalLightIT extends ProductCase {
  private static TestScene furnace() {
    return new TestScene()
        .meshes(Shape.box(1, 2, 1.5), TestScene.matte(0.5, "'emissiveFactor':[1,1,1]"))
        .pinhole(0.1, 0.2, 0.3);
  }

  @ParameterizedTest
  @CsvSource({"0, 1.5", "1, 1.75", "2, 1.875", "64, 2"})
  void furnaceSumsItsSeriesToTheDepth(int depth, double expected) throws IOException {
    assertEquals(expected, render(furnace(), "--samples 256 --depth " + depth).mean().x, 0.01);
  }

  @Test
  void clampTakesOnlyBouncedLight() throws IOException {
    assertEquals(
        1.5, render(furnace(), "--samples 256 --set path.ClampIndirect=1e-9").mean().x, 0.01);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Specular=1",
        "Metallic=1",
        "Metallic=0.5 Roughness=0",
        "Metallic=1 Roughness=1",
        "Clearcoat=1 ClearcoatRoughness=0.3",
        "SheenColor=1 SheenRoughness=0.5",
        "Transmission=1 Roughness=0",
        "Transmission=0.7 Roughness=0.4",
        "Transmission=1 Solid=1 Roughness=0",
        "Transmission=1 Solid=1 Roughness=0.4",
        "Opacity=0.4"
      })
  void whiteBallVanishesUnderAWhiteSky(String settings) throws IOException, BundleException {
    installWhiteSky();
    TestScene scene = new TestScene().mesh(Shape.ball(24), TestScene.matte(1, "")).parallel(0.7, 3);
    String options = (" BaseColor=1 " + settings).replace(" ", " --set Standard.");
    assertEquals(
        1,
        render(scene, "--use White --use Standard --depth 200 --samples 256" + options).mean().x,
        0.015);
  }

  @Test
  void mirrorShowsAnAreaLightThatTheCameraDoesNot() throws IOException {
    String mirror = "'pbrMetallicRoughness':{'roughnessFactor':0}";
    TestScene scene = new TestScene().mesh(Shape.wall(9, 0), mirror).parallel(1, 2);
    Pixels picture = render(scene, "--use Area --set Area.Position=0,0,1 --set Area.Intensity=5");
    assertEquals(5, picture.grey(8, 8), 1e-3);
    assertEquals(0, picture.grey(1, 1));
  }

  @Test
  void picturesHaveTheSameBitsOnAnyThreadsAndOthersWithAnotherSeed() throws IOException {
    TestScene scene =
        furnace()
            .mesh(
                Shape.ball(8),
                "'alphaMode':'BLEND','pbrMetallicRoughness':{'baseColorFactor':[1,1,1,0.5]}",
                "'translation':[0,0,-1]");
    for (String method : List.of("classic", "path")) {
      String options = "--size 70x50 --samples 8 --filter gaussian --method " + method;
      double[] one = render(scene, options + " --threads 1").values();
      assertArrayEquals(one, render(scene, options + " --threads 5").values());
      assertFalse(Arrays.equals(one, render(scene, options + " --seed 1").values()));
      assertFalse(Arrays.equals(one, render(scene, options + " --frames 2").values()));
    }
  }
}
