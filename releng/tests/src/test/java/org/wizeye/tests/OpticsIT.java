package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** Motion blur and depth of field against their closed forms. */
final class OpticsIT extends MotionCase {
  private static final String OPEN = " --set Render.Shutter=2 ";

  /** Makes a square of side 2 cross the picture from -8 to 8 in four seconds. */
  private void cross(String how) {
    if (how.equals("morph")) {
      drive(
          node(
              panel(-8, 1, 1, TestScene.glowing(), "", ",'targets':[" + target(16, 0, 0) + "]"),
              ""),
          "weights",
          "LINEAR",
          0,
          1);
    } else if (how.equals("camera")) {
      node(square(0), "");
      drive(1, "translation", "LINEAR", 8, 0, 10, -8, 0, 10);
    } else {
      drive(
          node(square(0), how.equals("flattened") ? "'scale':[1,1,0]" : ""),
          "translation",
          "LINEAR",
          -8,
          0,
          0,
          8,
          0,
          0);
    }
    clip("Cross");
    stage();
  }

  /** A box 2 wide, smeared over 8, is a trapezium: a quarter high from -3 to 3, and gone at 5. */
  private static void assertSmeared(Pixels pixels, int middle) {
    double[] row =
        IntStream.range(-6, 6)
            .mapToDouble(x -> 8 * (pixels.grey(middle + x, 15) + pixels.grey(middle + x, 16)))
            .toArray();
    assertArrayEquals(new double[] {0, 1, 3, 4, 4, 4, 4, 4, 4, 3, 1, 0}, row, 0.4);
    assertEquals(4, Spot.of(pixels).sum(), 0.1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"object", "flattened", "morph", "camera"})
  void steadyMovementSmearsEvenly(String how) throws IOException {
    cross(how);
    assertSmeared(frame(2, OPEN + "--samples 512"), 16);
    String off = how.equals("camera") ? "Camera" : "Objects";
    assertEquals(
        1, frame(2, OPEN + "--samples 4 --set Render.Blur" + off + "=0").grey(16, 15), 1e-6);
  }

  @Test
  void theShutterCanOpenAtTheFrame() throws IOException {
    cross("object");
    assertSmeared(frame(2, OPEN + "--samples 512 --set Render.ShutterOffset=1"), 20);
  }

  @Test
  void aDisplacedMeshTakesItsDeformationAlong() throws IOException, BundleException {
    install(
        "AddMOP(\"Raised\");",
        "export void Process() { Ci = 1; } export void Displacement::Process() { P += N; } export float GetEdgeLength() { return 0.5; }");
    cross("morph");
    scene.sun(); // So that no studio is added behind it.
    assertSmeared(frame(2, OPEN + "--samples 512 --use Raised"), 16);
  }

  @Test
  void whatTheCameraFollowsStaysSharp() throws IOException {
    drive(node(square(0), ""), "translation", "LINEAR", -8, 0, 0, 8, 0, 0);
    drive(1, "translation", "LINEAR", -8, 0, 10, 8, 0, 10);
    clip("Track");
    stage();
    assertEquals(0.25, spot(2, OPEN).spreadX(), 0.001);
  }

  /** An arc's centroid is at r sin(a) / a, and its chord's at r cos(a). */
  @ParameterizedTest
  @CsvSource({"32, 9.924", "1, 6"})
  void aTurnBlursAlongItsArc(int steps, double radius) throws IOException {
    turn(node(square(12), ""), 120);
    clip("Spin");
    stage();
    Spot spot = spot(2, "--samples 256 --set Render.Shutter=4 --set Render.MotionSteps=" + steps);

    assertEquals(radius, Math.hypot(spot.x(), spot.y()), 0.08);
    assertEquals(60, Math.toDegrees(Math.atan2(spot.y(), spot.x())), 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void shadowsBlurAndNothingShadowsItself(String method) throws IOException {
    int wall =
        node(
            panel(0, 99, 99, TestScene.matte(1, ""), "", ",'targets':[" + target(5, 3, 4) + "]"),
            "");
    drive(wall, "weights", "LINEAR", 0, 1);
    turn(wall, 50);
    // Behind the camera.
    drive(
        node(panel(0, 1, 1, TestScene.matte(0, ""), "", ""), ""),
        "translation",
        "LINEAR",
        -8,
        0,
        20,
        8,
        0,
        20);
    clip("Drift");
    stage().sun();
    Pixels pixels = frame(2, OPEN + "--method " + method);
    assertEquals(
        0.75,
        (pixels.grey(15, 15) + pixels.grey(16, 16) + pixels.grey(14, 16) + pixels.grey(17, 15)) / 4,
        0.04);
    for (int column = 0; column < 32; column++) {
      assertEquals(1, pixels.grey(column, 5), 1e-4);
    }
  }

  /** A square of half side h, seen from its axis at the distance 1, has this form factor. */
  private static double formFactor(double half) {
    double slope = half / Math.hypot(1, half);
    return 4 / Math.PI * slope * Math.atan(slope);
  }

  @Test
  void anEmitterThatGrowsGivesItsMeanLight() throws IOException {
    node(panel(0, 99, 99, TestScene.matte(1, ""), "", ""), "");
    drive(node(square(0), "'translation':[0,0,1]"), "scale", "LINEAR", 0.1, 0.1, 1, 2.1, 2.1, 1);
    clip("Swell");
    scene.parallel(0.001, 0.5);
    double mean =
        IntStream.range(0, 1000)
            .mapToDouble(step -> formFactor(0.101 + step * 0.002))
            .average()
            .orElseThrow();
    assertEquals(
        mean,
        render(scene, "--depth 1 --frames 2 --set Render.FrameRate=1 --set Render.Shutter=4")
            .mean()
            .x,
        0.005);
  }

  /** A square that a pinhole sees 2 pixels wide, and a black one at the distance 2 in a corner. */
  private void glowAt(double distance) {
    node(
        panel(0, distance / 16, distance / 16, TestScene.glowing(), "", ""),
        "'name':'glow','translation':[0,0," + -distance + "]");
    node(
        panel(0, 0.01, 0.01, TestScene.matte(0, ""), "", ""),
        "'name':'mark','translation':[1.8,1.8,-2]");
    scene.pinhole(0, 0, 0);
  }

  /**
   * A lens of diameter A, focused at f, spreads a point at z over a circle A |1/f - 1/z| wide in
   * tangents, of which a pixel is 1/16. A focal length of 12 mm at f/0.004 makes A 3 too.
   */
  @ParameterizedTest
  @CsvSource({
    "8, 18, --set Render.Aperture=3 --set Render.FocusDistance=2",
    "1.2, 16, --set Render.Aperture=3 --set Render.FocusDistance=2",
    "4, 12, --set Render.FStop=0.004 --set Render.FocusObject=mark --set Render.FocusDistance=99"
  })
  void theCircleOfConfusionIsTheThinLenses(double distance, double pixels, String options)
      throws IOException {
    glowAt(distance);
    Spot spot = spot(1, "--samples 512 " + options);
    assertEquals(4, spot.sum(), 0.15);
    // A disc's variance is d^2 / 16. The square adds 1/3, and the pixels 1/12.
    assertEquals(
        pixels, 4 * Math.sqrt((spot.spreadX() + spot.spreadY()) / 2 - 5.0 / 12), 0.02 * pixels);
  }

  @Test
  void bladesMakeAPolygon() throws IOException {
    glowAt(8);
    Spot spot =
        spot(
            1,
            "--samples 512 --set Render.Aperture=3 --set Render.FocusDistance=2 --set Render.Blades=3");
    // A triangle in a circle of radius r has the variance r^2 / 8.
    assertEquals(81.0 / 8 + 5.0 / 12, (spot.spreadX() + spot.spreadY()) / 2, 0.4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--set Render.FocusDistance=8", "--set Render.FocusObject=glow", ""})
  void whatIsInFocusIsSharp(String options) throws IOException {
    glowAt(8);
    Spot spot = spot(1, "--samples 16 --set Render.Aperture=3 " + options);
    assertArrayEquals(
        new double[] {4, 0.25, 0.25},
        new double[] {spot.sum(), spot.spreadX(), spot.spreadY()},
        1e-3);
  }

  @Test
  void theBitsDoNotDependOnThreads() throws IOException {
    turn(1, 40);
    cross("morph");
    String options =
        OPEN + "--samples 8 --set Render.Aperture=1 --set Render.FocusDistance=3 --threads ";
    assertArrayEquals(frame(2, options + 1).values(), frame(2, options + 3).values());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"--set Render.FocusObject=glov | glow", "--set Render.Blades=2 | from 3 to 64"})
  void mistakesGetOneMessage(String options, String expected) throws IOException {
    glowAt(8);
    Studio.Outcome outcome = attempt(scene, options);
    assertEquals(1, outcome.code());
    assertTrue(outcome.err().contains(expected), outcome.err());
  }

  @Test
  void aShutterThatComesTooLateIsRefused() throws IOException, BundleException {
    install("AddPsOP(\"Late\");", "export void Process() { IsSceneLit(); SetShutter(0, 1, 1); }");
    Studio.Outcome outcome =
        studio.run(
            "render",
            stage().write(folder.resolve("empty.gltf")),
            "-o",
            folder.resolve("out.exr"),
            "--use",
            "Late");
    assertTrue(outcome.err().contains("the shutter must be set before"), outcome.err());
  }
}
