package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;

/** The shipped layers, against closed forms and against their own supersampled selves. */
final class PatternsIT extends LayerCase {
  private static final String BLACK_TO_WHITE = "Color1=0 Color2=1 ";

  /** Shows a stack at one point and with no filter, whatever the pixel. */
  private void installProbe() throws IOException, BundleException {
    install(
        "AddMOP(\"Probe\"); AddParmToOP(\"vector\", \"At\");" + PARAMETERS,
        """
        export void Process() {
            P = FindColorGuiVar("At"); s = P[0]; t = P[1]; bFilterMaps = 0;
            Ci = LayeredColor(FindLayers("Color"), FindColorGuiVar("Color"));
        }
        """);
  }

  private double probe(String layer, String options, String at) throws IOException {
    String uses =
        "--size 1x1 --samples 1 --use Probe --use " + layer + "@Probe.Color --set Probe.At=";
    return render(wall(), uses + at + options).colour(0, 0).x;
  }

  private static String[][] rows(String table) {
    return table.lines().map(line -> line.split(" *\\| *", -1)).toArray(String[][]::new);
  }

  /** Each expectation is {@code POINT=RED}. */
  private void assertValues(String layer, String options, String expectations) throws IOException {
    for (String expectation : expectations.split(" ", -1)) {
      String[] parts = expectation.split("=", -1);
      assertEquals(
          Double.parseDouble(parts[1]),
          probe(layer, options, parts[0]),
          1e-3,
          layer + options + " at " + parts[0]);
    }
  }

  @Test
  void valuesMatchClosedForms() throws IOException, BundleException {
    installProbe();
    String table =
        """
        Checker  | Frequency=2 | 0.2,0.2,0.7=0 0.7,0.2,0=1 -0.2,0.2,0=1 0.7,0.7,0=0
        Checker  | Frequency=2 Domain=Solid | 0.2,0.2,0.7=1 0.2,0.2,0=0
        Checker  | Frequency=1 Softness=0.4 | 1.1,0.5,0=0.75
        Bricks   | Frequency=1 Color1=1 Mortar=0 Joint=0.2 Softness=0 | 1.5,0.5,0=1 3.05,0.5,0=0 3.15,0.5,0=1 1.5,1.5,0=0 3,1.5,0=1 1,0.95,0=0
        Cells    | Frequency=1 Jitter=0 Tone=Centre Border=0.9 BorderWidth=0.1 | 0.8,0.9,0.5=0.5 2.97,0.5,0.5=0.9
        Cells    | Frequency=1 Jitter=0 Tone=Edge Domain=Surface | 0.8,0.6,0.01=0.4
        Marble   | Frequency=1 Domain=Surface Distortion=0 VeinWidth=0.4 Haze=0 | 0.0707107,0.0707107,0=0.125 0.35,0.35,0=0
        Marble   | Frequency=1 Domain=Surface Distortion=0 Haze=1 | 0.0707107,0.0707107,0=0.512
        Wood     | Frequency=1 Distortion=0 Unevenness=0 Grain=0 Sharpness=2 | 7,1.5,2=0.25 0,0,0.9=0.81
        Gradient | Input=S | 0.3,0.6,0=0.3 -4,0,0=0 1e9,0,0=1
        Gradient | Input=T From=1 To=0 | 0.3,0.6,0=0.4
        Gradient | Input=X Interpolation=Smooth | 0.25,0,0=0.15625
        Gradient | Input=Y Wrap=Repeat | 0,-2.25,0=0.75
        Gradient | Input=Z Wrap=Mirror | 0,0,1.25=0.75 0,0,-1.75=0.25
        Gradient | Input=Radius To=10 | 2,3,6=0.7
        Gradient | Input=Beneath | 0,0,0=0.38636
        Gradient | From=0.5 To=0.5 | 0.49,0,0=0 0.51,0,0=1
        """;
    for (String[] row : rows(table)) {
      assertValues(row[0], each("set", row[0], BLACK_TO_WHITE + row[1]), row[2]);
    }
  }

  @Test
  void stopsComeInAnyOrderAndMayBeClear() throws IOException, BundleException {
    installProbe();
    String stops =
        each("custom", "Gradient", "Late=Stop Early=Stop End=Stop")
            + each(
                "set",
                "Gradient",
                "Late::Position=0.6 Late::Color=0.1 Early::Position=0.2 Early::Color=0.9 End::Position=1 End::Alpha=0");
    // At the end, the 0.2 beneath shows.
    assertValues("Gradient", stops, "0.1,0,0=0.45 0.3,0,0=0.7 0.8,0,0=0.15 2,0,0=0.2");
    assertValues(
        "Gradient",
        stops + " --set Gradient.Interpolation=Step",
        "0.1,0,0=0 0.59,0,0=0.9 0.61,0,0=0.1");
    assertValues(
        "Gradient", stops + plain("Inner", "Gradient.Early::Color", "0.3"), "0.1,0,0=0.15");
  }

  @Test
  void slopeAndFacingFollowTheNormal() throws IOException, BundleException {
    installShown();
    TestScene ball = new TestScene().mesh(Shape.ball(32), WHITE).sun().parallel(1, 5);
    String options = "--use Shown --use Gradient --set Gradient.Input=";
    double x = across(10);
    double y = -across(4);
    assertEquals(Math.acos(y) * 2 / Math.PI, render(ball, options + "Slope").grey(10, 4), 4e-3);
    assertEquals(Math.sqrt(1 - x * x - y * y), render(ball, options + "Facing").grey(10, 4), 4e-3);
  }

  private static double distance(double[] first, double[] second) {
    return Math.sqrt(
        IntStream.range(0, first.length)
            .mapToDouble(index -> Math.pow(first[index] - second[index], 2))
            .average()
            .orElseThrow());
  }

  /**
   * Red is one filtered sample, green the mean of 400 unfiltered ones in a pixel's square about it,
   * and blue one unfiltered sample. Each row has the most of blue's error that red may have.
   */
  @Test
  void oneFilteredSampleIsCloseToManyUnfilteredOnes() throws IOException, BundleException {
    installHost(
        "Compared",
        """
        float filtered = LayeredFloat(number, 0);
        bFilterMaps = 0;
        float single = LayeredFloat(number, 0), sum = 0;
        point middle = P;
        for (int index = 0; index < 400; index++) {
            P = middle + (vector((index + 0.5) / 400, frac(index * 0.618034), 0.5) - 0.5) / 8;
            s = (1 + P[0]) / 2;
            t = (1 - P[1]) / 2;
            sum += LayeredFloat(number, 0);
        }
        Ci = color(filtered, sum / 400, single);
        """);
    String table =
        """
        Checker      | Frequency=11 | 0.04
        Checker      | Frequency=37 Domain=Solid | 0.04
        Bricks       | Frequency=21 Color1=1 Mortar=0 | 0.05
        Bricks       | Frequency=150 | 0.25
        Gradient     | To=0.043 Wrap=Repeat | 0.03
        Gradient     | Input=Radius To=0.09 Wrap=Mirror Interpolation=Smooth | 0.2
        FractalNoise | Frequency=3 | 0.6
        FractalNoise | Frequency=60 Contrast=6 Level=0.3 | 0.2
        FractalNoise | Frequency=60 Kind=Ridged | 0.2
        Cells        | Frequency=2 | 0.5
        Cells        | Frequency=70 | 0.2
        Cells        | Frequency=120 Domain=Surface Tone=Edge | 0.2
        Marble       | Frequency=1.5 | 0.6
        Marble       | Frequency=40 | 0.2
        Wood         | Frequency=4 | 0.6
        Wood         | Frequency=70 | 0.2
        """;
    for (String[] row : rows(table)) {
      String options = "--samples 1 --use Compared --use " + row[0] + "@Compared.Number";
      Pixels picture = render(wall(), options + each("set", row[0], BLACK_TO_WHITE + row[1]));
      double[] many = channel(picture, 1);
      double part = distance(channel(picture, 0), many) / distance(channel(picture, 2), many);
      assertTrue(part < Double.parseDouble(row[2]), row[0] + " " + row[1] + " keeps " + part);
      assertEquals(picture.mean().y, picture.mean().x, 0.02, row[0] + " " + row[1]);
    }
  }

  private static double[] channel(Pixels picture, int channel) {
    double[] values = picture.values();
    return IntStream.range(0, values.length / 3)
        .mapToDouble(pixel -> values[3 * pixel + channel])
        .toArray();
  }

  @Test
  void eachParameterShows() throws IOException, BundleException {
    installShown();
    String table =
        """
        FractalNoise | Color1=0.3 Color2=0.3 Frequency=2 Domain=Surface Kind=Turbulent Kind=Ridged Octaves=1.5 Lacunarity=3 Gain=0.3 Contrast=2 Level=0.4 Seed=1
        Cells        | Color1=0.3 Color2=0.3 Jitter=0.5 Seed=1
        Marble       | Domain=Surface Distortion=2 Octaves=2 Seed=1
        Wood         | Distortion=1 Unevenness=0.2 Grain=0.2 Seed=1
        Bricks       | Color2=0.3 Length=2 Stagger=0.2 Softness=0.9 Mottle=0.8 Seed=1
        """;
    for (String[] row : rows(table)) {
      String options = "--samples 1 --use Shown --use " + row[0];
      double[] before = render(wall(), options).values();
      for (String change : row[1].split(" ", -1)) {
        assertFalse(
            Arrays.equals(before, render(wall(), options + each("set", row[0], change)).values()),
            row[0] + "." + change);
      }
    }
  }

  @Test
  void anImageCoversByItsAlphaOnlyIfAsked() throws IOException, BundleException {
    installProbe();
    BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB);
    image.setRGB(0, 0, 0x33FF0000);
    ImageIO.write(image, "png", folder.resolve("red.png").toFile());
    String above =
        " --use Image@Probe.Color --set Image.File=FOLDER/red.png --set Checker.Color1=0.5";
    assertValues("Checker", above, "0.01,0.01,0=1");
    assertValues("Checker", above + " --set Image.UseAlpha=1", "0.01,0.01,0=0.6");
  }
}
