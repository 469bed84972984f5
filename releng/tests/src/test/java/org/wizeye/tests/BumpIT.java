package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** Bump, by layers and by a material's displacement, against the normals of known slopes. */
final class BumpIT extends ReliefCase {
  private static final String BY_LAYERS =
      """
      int layers;
      export void Prepare() { layers = FindLayers("Height"); }
      export void Process() { LayeredBump(layers, 0, 0.25); LayeredBump(layers, 0, 0.75); Ci = 2 + Nf; }
      """;

  private static String displacing(String mode, String height, double edge) {
    return String.format(
        Locale.ROOT,
        "export void Displacement::Process() { P += N * (%s); }"
            + "export string GetDisplacementMode() { return \"%s\"; }"
            + "export float GetEdgeLength() { return %s; }",
        height,
        mode,
        edge);
  }

  private void installLayered() throws IOException, BundleException {
    install("AddMOP(\"Layered\"); AddParmToOP(\"float\", \"Height\");", BY_LAYERS);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          classic | 1  | 'scale':[1,1,1]
          path    | 1  | 'scale':[70,3,0.1]
          path    | 1  | 'scale':[-2,1,1]
          classic | -1 | 'rotation':[0,1,0,0]
          path    | -1 | 'scale':[1,1,-1]
          """)
  void aSlopeGivesItsNormalOnAnyInstance(String method, double side, String node)
      throws IOException, BundleException {
    String height = "0.5 * P[0] - 0.25 * P[1]";
    installShowing("Moved", "Nf", displacing("Bump", height, 1));
    installLayered();
    installHeight("Ramp", height);
    TestScene scene = new TestScene().mesh(Shape.wall(2, 0), WHITE, node).parallel(1, 5);
    for (String uses : List.of("Moved", "Layered --use Ramp@Layered.Height")) {
      Triple shown = render(scene, "--samples 1 --method " + method + " --use " + uses).mean();
      assertSlope(0.5 * side, -0.25 * side, shown, 2e-3);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 40})
  void theDensityOfCoordinatesDoesNotMatter(double repeats) throws IOException, BundleException {
    installLayered();
    installHeight("Ramp", "(s + 2 * t) / " + repeats);
    Shape wall =
        Shape.wall(2, 0).with("TEXCOORD_0", 0, repeats, repeats, repeats, 0, 0, repeats, 0);
    TestScene scene = new TestScene().mesh(wall, WHITE).parallel(1, 5);
    assertSlope(
        0.25,
        -0.5,
        render(scene, "--samples 1 --use Layered --use Ramp@Layered.Height").mean(),
        2e-3);
  }

  /** In Both, the triangles are too large to show the wave, and the normals must show it once. */
  @ParameterizedTest
  @CsvSource({"True, 0.02", "Bump, 1", "Both, 0.02", "Both, 0.9"})
  void allModesAgreeOnTheShading(String mode, double edge) throws IOException, BundleException {
    installShowing("Wave", "Nf", displacing(mode, "0.15 * sin(4 * P[0]) + P[2]", edge));
    TestScene scene = new TestScene().mesh(Shape.wall(1.25, 0), WHITE).parallel(1, 5);
    Pixels picture = render(scene, "--use Wave");
    for (int x = 0; x < 16; x++) {
      assertSlope(0.6 * Math.cos(4 * across(x)), 0, picture.colour(x, 9), 0.012);
    }
  }

  @Test
  void aLevelHeightChangesNothing() throws IOException, BundleException {
    installHeight("Level", "0.7");
    TestScene scene = new TestScene().mesh(Shape.ball(6), WHITE).sun().parallel(1, 5);
    assertArrayEquals(
        render(scene, "--samples 4 --use Standard").values(),
        render(scene, "--samples 4 --use Standard --use Level@Standard.Bump").values());
  }

  @ParameterizedTest
  @CsvSource({"classic, Bump", "path, Bump", "classic, Displacement", "path, Displacement"})
  void standardIsLitByTheBentNormal(String method, String parameter)
      throws IOException, BundleException {
    installHeight("Ramp", "P[0]");
    TestScene scene = new TestScene().mesh(Shape.wall(2, 0), WHITE).sun().parallel(1, 5);
    String options =
        "--samples 4 --depth 0 --use Standard --set Standard.Specular=0 --method %s --use Ramp@Standard.%s --set Standard.%2$sHeight=0.75"
            .formatted(method, parameter);
    assertEquals(0.8 * 0.8, render(scene, options).mean().x, 2e-3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"classic", "path"})
  void steepBumpsNeverGoBlack(String method) throws IOException, BundleException {
    installWhiteSky();
    installHeight("Ridges", "sin(30 * P[0]) + sin(30 * P[1])");
    TestScene scene = new TestScene().mesh(Shape.ball(16), WHITE).parallel(1, 5);
    String options =
        "--use White --use Standard --use Ridges@Standard.Bump --set Standard.BumpHeight=0.1"
            + " --set Standard.Metallic=1 --set Standard.Roughness=0 --size 48x48 --samples 1 --method ";
    for (double value : render(scene, options + method).values()) {
      assertTrue(value > 0.7, "a mirror under a white sky shows " + value);
    }
  }

  @Test
  void moreSamplesAllocateNoMore() throws IOException, BundleException {
    installHeight("Ridges", "sin(9 * P[0])");
    TestScene scene = new TestScene().mesh(Shape.ball(8), WHITE).sun().parallel(0.7, 5);
    String options =
        "--use Standard --use Ridges@Standard.Bump --use Other=Ridges@Standard.Displacement"
            + " --set Standard.EdgePixels=16 --size 64x64 --depth 1 --samples ";
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    double least = Double.POSITIVE_INFINITY;
    for (int round = 0; round < 10 && least >= 2; round++) {
      long start = threads.getTotalThreadAllocatedBytes();
      attempt(scene, options + 1).succeeded();
      long between = threads.getTotalThreadAllocatedBytes();
      attempt(scene, options + 65).succeeded();
      long more = threads.getTotalThreadAllocatedBytes() - 2 * between + start;
      least = Math.min(least, Math.abs(more) / (64.0 * 64 * 64));
    }
    assertTrue(least < 2, least + " bytes a sample; the smallest object has 16");
  }
}
