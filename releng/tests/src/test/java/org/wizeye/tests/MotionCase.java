package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/** Makes animated glTF files, and measures where the light of a picture lies. */
abstract class MotionCase extends ProductCase {
  /** One frame is one second, and under {@link #stage} one pixel is one unit. */
  static final String SECONDS = " --size 32x32 --set Render.FrameRate=1 --depth 0 ";

  final TestScene scene = new TestScene();
  private final List<String> samplers = new ArrayList<>();
  private final List<String> channels = new ArrayList<>();

  /**
   * A picture's light: its sum, its centre in pixels from the middle with Y up, and its variances.
   */
  record Spot(double sum, double x, double y, double spreadX, double spreadY) {
    static Spot of(Pixels pixels) {
      int side = pixels.texture().width();
      double[] sums = new double[5];
      for (int pixel = 0; pixel < side * side; pixel++) {
        int row = pixel / side;
        double value = pixels.grey(pixel % side, row);
        double x = pixel % side + 0.5 - side / 2.0;
        double y = side / 2.0 - row - 0.5;
        double[] terms = {1, x, y, x * x, y * y};
        Arrays.setAll(sums, term -> sums[term] + value * terms[term]);
      }
      double x = sums[1] / sums[0];
      double y = sums[2] / sums[0];
      return new Spot(sums[0], x, y, sums[3] / sums[0] - x * x, sums[4] / sums[0] - y * y);
    }

    void assertAt(double expectedX, double expectedY) {
      assertArrayEquals(new double[] {expectedX, expectedY}, new double[] {x, y}, 0.03);
    }
  }

  /** Adds a camera that sees from -16 to 16. */
  TestScene stage() {
    return scene.parallel(16, 10);
  }

  /** Adds a rectangle about a point, facing +Z, and returns the mesh's index. */
  int panel(
      double x,
      double halfWidth,
      double halfHeight,
      String material,
      String attributes,
      String more) {
    double left = x - halfWidth;
    double right = x + halfWidth;
    int positions =
        scene.floats(
            "VEC3",
            left,
            -halfHeight,
            0,
            right,
            -halfHeight,
            0,
            left,
            halfHeight,
            0,
            right,
            halfHeight,
            0);
    return scene.add(
        "meshes",
        "'primitives':[{'mode':5,'material':"
            + scene.add("materials", material)
            + ",'attributes':{'POSITION':"
            + positions
            + attributes
            + "}"
            + more
            + "}]");
  }

  /** A glowing square of side 2. */
  int square(double x) {
    return panel(x, 1, 1, TestScene.glowing(), "", "");
  }

  int node(int mesh, String more) {
    return scene.add("nodes", "'mesh':" + mesh + (more.isEmpty() ? "" : "," + more));
  }

  /** A morph target that moves all four corners alike. */
  String target(double x, double y, double z) {
    return "{'POSITION':" + scene.floats("VEC3", x, y, z, x, y, z, x, y, z, x, y, z) + "}";
  }

  /** Adds a channel with keys at 0 and 4 seconds to the next {@link #clip}. */
  void drive(int node, String path, String interpolation, double... values) {
    String type = Map.of("rotation", "VEC4", "weights", "SCALAR").getOrDefault(path, "VEC3");
    channels.add(
        "{'sampler':" + samplers.size() + ",'target':{'node':" + node + ",'path':'" + path + "'}}");
    samplers.add(
        "{'interpolation':'"
            + interpolation
            + "','input':"
            + scene.floats("SCALAR", 0, 4)
            + ",'output':"
            + scene.floats(type, values)
            + "}");
  }

  /** Turns a node about Z. */
  void turn(int node, double degrees) {
    double half = Math.toRadians(degrees / 2);
    drive(node, "rotation", "LINEAR", 0, 0, 0, 1, 0, 0, Math.sin(half), Math.cos(half));
  }

  void clip(String name) {
    scene.add(
        "animations", "'name':'" + name + "','samplers':" + samplers + ",'channels':" + channels);
    samplers.clear();
    channels.clear();
  }

  Pixels frame(int frame, String options) throws IOException {
    return render(scene, SECONDS + "--frames " + frame + " " + options);
  }

  Spot spot(int frame, String options) throws IOException {
    return Spot.of(frame(frame, options));
  }
}
