package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;

/** Which pixels adaptive sampling picks, and what they get. */
@ParameterizedClass
@ValueSource(strings = {"classic", "path"})
final class AdaptiveIT extends ProductCase {
  private static final int SIDE = 40;

  private final String options;

  AdaptiveIT(String method) {
    options = "--method " + method + " --size 40x40 --stats FOLDER/stats.json --use Paint ";
  }

  /** Installs the MOP Paint, which shades with these statements. */
  private void paint(String preparation, String statements) throws IOException, BundleException {
    install(
        "AddMOP(\"Paint\");",
        "int Value, Other; export void Prepare() {%s} export void Process() {%s}"
            .formatted(preparation, statements));
  }

  /** One unit is one pixel, and the picture's corners are at 20 and -20. */
  private static TestScene view() {
    return new TestScene().parallel(SIDE / 2.0, 60).sun();
  }

  private static TestScene wall() {
    return view().mesh(Shape.wall(30, 0), TestScene.matte(1, ""));
  }

  private long samples() throws IOException {
    Matcher count =
        Pattern.compile("\"samples\" : (\\d+)")
            .matcher(Files.readString(folder.resolve("stats.json")));
    assertTrue(count.find());
    return Long.parseLong(count.group(1));
  }

  /** The columns of the middle row that the second pass painted. */
  private static List<Integer> refined(Pixels picture) {
    return IntStream.range(0, SIDE).filter(x -> picture.colour(x, SIDE / 2).z > 0).boxed().toList();
  }

  @ParameterizedTest
  @CsvSource({"0, 15, false", "0, 25, true", "-3, 0, true", "-0.2, 0, false"})
  void angleFindsCreasesAndStepsWithinOneSurface(double step, double degrees, boolean edge)
      throws IOException, BundleException {
    paint("", "Ci = color(1, 1, IPassType == PASS_REFINE);");
    double far = step - 30 * Math.tan(Math.toRadians(degrees));
    double[] left = {-30, -30, 0, 0.3, -30, 0, -30, 30, 0, 0.3, 30, 0};
    double[] right = {0.3, -30, step, 30.3, -30, far, 0.3, 30, step, 30.3, 30, far};
    Shape strips = Shape.ball(2); // Room for eight vertices and four triangles, which replace it.
    strips.attributes.clear();
    strips.with(
        "POSITION", DoubleStream.concat(DoubleStream.of(left), DoubleStream.of(right)).toArray());
    int[] triangles = {0, 1, 3, 0, 3, 2, 4, 5, 7, 4, 7, 6};
    Arrays.setAll(strips.indices, at -> at < triangles.length ? triangles[at] : 0);
    Pixels picture =
        render(
            view().mesh(strips, TestScene.matte(1, "")), options + "--set Render.Adaptive=angle");
    assertEquals(edge ? List.of(19, 20) : List.of(), refined(picture));
  }

  /** Column 16 starts a bucket. */
  @ParameterizedTest
  @ValueSource(ints = {9, 16})
  void edgeOnABucketsBorderIsLikeAnyOther(int column) throws IOException, BundleException {
    paint(
        "Value = AddPxValue(0.5, 0);",
        "float side = s_img > %d; SetPxValue(Value, side); Ci = color(side, 0, 0.001 * (IPassType - 1));"
            .formatted(column));
    assertEquals(
        List.of(column - 1, column),
        refined(render(wall(), options + "--set Render.Adaptive=operators")));
    assertEquals(SIDE * SIDE + 2 * SIDE * 64, samples());
  }

  @Test
  void changeOfObjectIsAnEdgeByAngleButNotByColour() throws IOException, BundleException {
    paint("", "Ci = color(1, 1, 0.001 * (IPassType - 1));");
    TestScene scene =
        view()
            .mesh(
                Shape.wall(30, 0),
                TestScene.matte(1, ""),
                "'translation':[-34,0,0]",
                "'translation':[26,0,0]");
    assertEquals(List.of(15, 16), refined(render(scene, options + "--set Render.Adaptive=angle")));
    assertEquals(List.of(), refined(render(scene, options + "--set Render.Adaptive=color")));
  }

  /** In sRGB, 0.2 and 0.3 are 0.4845 and 0.5838. */
  @ParameterizedTest
  @CsvSource({"0.095, 2", "0.105, 0"})
  void colourThresholdIsInDisplayedValues(double threshold, int columns)
      throws IOException, BundleException {
    paint("", "Ci = s_img > 16 ? 0.05 : 0.075;");
    render(
        wall(),
        options
            + "--set Render.Adaptive=color --set Render.AutoExposure=0 --exposure 2"
            + " --set Render.AdaptiveColor="
            + threshold);
    assertEquals(SIDE * SIDE + columns * SIDE * 64, samples());
  }

  @Test
  void pictureIsCloseToAFullySampledOneForAFractionOfTheSamples()
      throws IOException, BundleException {
    paint("", "Ci = length(P - point(12, 12, 0)) < 5 ? 0.1 : 0.6 + 0.005 * P[0];");
    TestScene scene =
        view()
            .mesh(
                Shape.wall(16, 0), TestScene.matte(1, ""), "'rotation':[0,0,0.0499792,0.9987503]");
    double[] full = render(scene, options).values();
    assertEquals(SIDE * SIDE * 64, samples());
    double[] one = render(scene, options + "--samples 1").values();
    String both = options + "--set Render.Adaptive=both --threads ";
    double[] adaptive = render(scene, both + 1).values();
    assertTrue(samples() < SIDE * SIDE * 64 / 3, samples() + " samples");
    assertTrue(error(adaptive, full) < 1e-3, "error " + error(adaptive, full));
    assertTrue(error(one, full) > 0.02, "error " + error(one, full));
    assertArrayEquals(adaptive, render(scene, both + 3).values());
  }

  private static double error(double[] picture, double[] truth) {
    return Math.sqrt(
        IntStream.range(0, truth.length)
            .mapToDouble(at -> Math.pow(picture[at] - truth[at], 2))
            .average()
            .orElseThrow());
  }

  @Test
  void noiseThresholdStillStopsAnEdgeEarly() throws IOException, BundleException {
    paint("", "Ci = s_img > 16 ? 1 : 0.1;");
    render(
        wall(),
        options
            + "--set Render.Adaptive=color --set Render.PreSamples=2 --samples 512 --noise 0.01");
    assertEquals(2 * SIDE * SIDE + 2 * SIDE * 32, samples());
  }

  @Test
  void valueIsComputedAgainAtItsOwnEdgesAlone() throws IOException, BundleException {
    paint(
        "Value = AddPxValue(0.1, 0); Other = AddPxValue(0.1, 0);",
        """
        color kept = -1;
        int cached = GetPxValue(Value, kept);
        SetPxValue(Value, s_img > 10 ? 0.75 : 0.25);
        SetPxValue(Other, s_img > 30);
        Ci = color(cached, kept[0] + 1, IPassType == PASS_REFINE);
        """);
    Pixels picture = render(wall(), options + "--set Render.Adaptive=operators");
    assertEquals(List.of(9, 10, 29, 30), refined(picture));
    assertColour(0, 0, 1, picture.colour(10, 20), 0);
    assertColour(1, 1.75, 1, picture.colour(30, 20), 0);
    assertColour(0, 0, 0, render(wall(), options).mean(), 0);
  }

  /** A tent of weights 1 2 3 4 3 2 1 each way leaves 44 / 256 of white noise's deviation. */
  @Test
  void smoothingAveragesNoiseButStopsAtAnotherObject() throws IOException, BundleException {
    paint(
        "Value = AddPxValue(1, 3);",
        """
        color noisy;
        if (!GetPxValue(Value, noisy)) {
            noisy = color(random(), P[0] > 0 ? 0.9 : 0.4, 0);
            SetPxValue(Value, noisy);
        }
        Ci = noisy;
        """);
    TestScene scene =
        view()
            .mesh(
                Shape.wall(30, 0),
                TestScene.matte(1, ""),
                "'translation':[-30,0,0]",
                "'translation':[30,0,0]");
    String adaptive = options + "--set Render.Adaptive=operators --threads ";
    Pixels picture = render(scene, adaptive + 1);
    assertEquals(2 * SIDE * SIDE, samples());
    double squares = 0;
    for (int y = 3; y < SIDE - 3; y++) {
      assertEquals(0.4, picture.colour(19, y).y, 1e-6);
      assertEquals(0.9, picture.colour(20, y).y, 1e-6);
      for (int x = 3; x < 17; x++) {
        squares += Math.pow(picture.colour(x, y).x - 0.5, 2);
        squares += Math.pow(picture.colour(x + 20, y).x - 0.5, 2);
      }
    }
    assertEquals(44.0 / 256 / Math.sqrt(12), Math.sqrt(squares / (34 * 28)), 0.015);
    assertArrayEquals(picture.values(), render(scene, adaptive + 3).values());
  }

  /** Under a white sky, a black square one unit above the point hides its form factor. */
  @Test
  void softClayMatchesAFormFactorAndSmoothsItsNoise() throws IOException, BundleException {
    installWhiteSky();
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(1e-3, 0), TestScene.matte(1, ""))
            .mesh(Shape.wall(1, 1), TestScene.matte(1, ""))
            .parallel(1e-4, 0.1);
    String clay =
        options.replace("Paint", "SoftClay")
            + "--use White --set SoftClay.Color=0.01 --samples 1 --set SoftClay.Threshold=1 ";
    double[] truth = new double[3 * SIDE * SIDE];
    Arrays.fill(truth, 0.01 * (1 - 4 / Math.PI * Math.sqrt(0.5) * Math.atan(Math.sqrt(0.5))));
    Pixels plain = render(scene, clay);
    Pixels smoothed = render(scene, clay + "--set Render.Adaptive=operators");
    assertEquals(truth[0], plain.mean().x, 4e-4);
    assertEquals(truth[0], smoothed.mean().x, 4e-4);
    if (options.contains("classic")) { // The path method uses its closures.
      assertTrue(error(smoothed.values(), truth) < error(plain.values(), truth) / 4);
    }
  }

  @Test
  void secondPassThatHangsIsStopped() throws IOException, BundleException {
    paint("", "Ci = s_img > 16; while (IPassType == PASS_REFINE) Ci += 1;");
    Studio.Outcome outcome = attempt(wall(), options + "--set Render.Adaptive=color --timeout 1");
    assertEquals(1, outcome.code());
    assertTrue(outcome.err().contains("without a result"), outcome.err());
  }
}
