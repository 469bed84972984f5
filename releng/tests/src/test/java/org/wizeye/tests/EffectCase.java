package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** What the tests of ROPs share. Their camera is at z = 4, and looks down the Z axis. */
abstract class EffectCase extends ProductCase {
  static final List<String> METHODS = List.of("classic", "path");

  /** A black pane that lets half through. */
  static final String PANE =
      TestScene.matte("'baseColorFactor':[0,0,0,0.5]", "'alphaMode':'BLEND'");

  static final String MIRROR =
      "'doubleSided':true,'pbrMetallicRoughness':{'metallicFactor':1,'roughnessFactor':0}";

  /** Nothing in sight, and a black lamp to keep the studio away. */
  static TestScene empty() {
    return new TestScene()
        .mesh(Shape.wall(0.001, 0), TestScene.matte(0, ""), "'translation':[50,0,0]")
        .light("'type':'point','intensity':0", 60, 0, 0)
        .parallel(0.001, 4);
  }

  /** A wall of radiance 1 at the origin. */
  static TestScene glowingWall() {
    return new TestScene().mesh(Shape.wall(1, 0), TestScene.glowing()).parallel(0.001, 4);
  }

  /** A white wall at the origin, with no light. */
  static TestScene whiteWall() {
    return new TestScene().mesh(Shape.wall(1, 0), TestScene.matte(1, "")).parallel(0.001, 4);
  }

  void installEffect(String name, String source) throws IOException, BundleException {
    install("AddROP(\"" + name + "\");", source);
  }

  /** Checks the mean of a picture of 4 by 4, in both methods. */
  void assertSeen(Triple colour, double alpha, double tolerance, TestScene scene, String options)
      throws IOException {
    for (String method : METHODS) {
      Pixels pixels = render(scene, "--size 4x4 --method " + method + " " + options);
      Triple mean = pixels.mean();
      double meanAlpha =
          IntStream.range(0, 16).mapToDouble(index -> pixels.alpha(index % 4, index / 4)).sum()
              / 16;
      assertArrayEquals(
          new double[] {colour.x, colour.y, colour.z, alpha},
          new double[] {mean.x, mean.y, mean.z, meanAlpha},
          tolerance,
          method + " " + options);
    }
  }

  /** The same for an opaque grey. */
  void assertSeen(double grey, double tolerance, TestScene scene, String options)
      throws IOException {
    assertSeen(new Triple().set(grey), 1, tolerance, scene, options);
  }
}
