package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** Direct light against closed forms, in both methods. */
@ParameterizedClass
@ValueSource(strings = {"classic", "path"})
final class LightsIT extends ProductCase {
  private final String method;

  LightsIT(String method) {
    this.method = "--method " + method + " ";
  }

  /** A tiny view of the middle of a white wall at z = 0. */
  private static TestScene patch() {
    return new TestScene().mesh(Shape.wall(9, 0), TestScene.matte(1, "")).parallel(1e-3, 0.1);
  }

  /**
   * The form factor from a point to a square of the given half side, one unit straight above it.
   */
  private static double squareFormFactor(double half) {
    double slant = half / Math.sqrt(1 + half * half);
    return 4 / Math.PI * slant * Math.atan(slant);
  }

  @ParameterizedTest
  @CsvSource({"1, 0", "1e-4, 0", "1e5, 0", "1, 5000"})
  void pointLightFallsWithTheCubeOfTheCosine(double scale, double shift) throws IOException {
    String node =
        "'scale':"
            + List.of(scale, scale, scale)
            + ",'translation':"
            + List.of(shift, shift, shift);
    TestScene scene =
        new TestScene()
            .mesh(Shape.wall(2, -1), TestScene.matte(0.5, ""), node)
            .pinhole(shift, shift, shift)
            .light("'type':'point','intensity':" + scale * scale, shift, shift, shift);
    Pixels picture = render(scene, method + "--size 32x32");
    for (int pixel = 0; pixel < 32 * 32; pixel++) {
      int row = pixel / 32;
      double x = (pixel % 32 + 0.5) / 16 - 1;
      double y = (row + 0.5) / 16 - 1;
      double expected = 0.5 / Math.PI * Math.pow(1 + x * x + y * y, -1.5);
      assertEquals(1, picture.grey(pixel % 32, row) / expected, 0.005);
    }
  }

  @Test
  void distantLightFollowsLambert() throws IOException {
    Pixels picture =
        render(
            patch(),
            method + "--use Distant --set Distant.Direction=3,0,-4 --set Distant.Color=1,0.5,0");
    assertColour(0.8 / Math.PI, 0.4 / Math.PI, 0, picture.mean(), 1e-6);
  }

  @Test
  void rangeIsGltfsWindow() throws IOException {
    Pixels picture = render(patch().light("'type':'point','range':2", 0, 0, 1), method);
    assertEquals((1 - 1 / 16.0) / Math.PI, picture.mean().x, 1e-5);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, 30, 50})
  void spotFadesBetweenItsAngles(double degrees) throws IOException {
    double inner = Math.toRadians(20);
    double outer = Math.toRadians(40);
    double cosine = Math.cos(Math.toRadians(degrees));
    String spot =
        "'type':'spot','spot':{'innerConeAngle':" + inner + ",'outerConeAngle':" + outer + "}";
    Pixels picture = render(patch().light(spot, Math.tan(Math.toRadians(degrees)), 0, 1), method);
    double inside =
        Math.clamp((cosine - Math.cos(outer)) / (Math.cos(inner) - Math.cos(outer)), 0, 1);
    assertEquals(inside * inside * Math.pow(cosine, 3) / Math.PI, picture.mean().x, 1e-4);
  }

  @Test
  void areaLightGivesItsFormFactorFromOneSideOnly() throws IOException {
    String area =
        method + "--use Area --set Area.Position=0,0,1 --set Area.Width=2 --set Area.Height=2";
    assertEquals(squareFormFactor(1), render(patch(), area).mean().x, 0.003);
    assertEquals(0, render(patch(), area + " --set Area.Direction=0,0,1").mean().x);
  }

  @Test
  void emittingMeshGivesItsFormFactor() throws IOException {
    TestScene scene =
        patch()
            .mesh(
                Shape.wall(-1, 0),
                TestScene.glowing(),
                "'translation':[0,0,1],'scale':[0.5,-0.5,1]");
    assertEquals(squareFormFactor(0.5), render(scene, method).mean().x, 0.002);
  }

  @Test
  void lightsOfAllKindsAddUp() throws IOException, BundleException {
    installWhiteSky();
    TestScene scene =
        patch()
            .mesh(Shape.wall(-0.5, 1), TestScene.matte(0, "'emissiveFactor':[0.5,0.5,0.5]"))
            .light("'type':'point'", 0, 0, 0.5);
    double sky = 1 - squareFormFactor(0.5);
    double expected =
        sky + 0.5 * squareFormFactor(0.5) + 4 / Math.PI + squareFormFactor(0.25 / 0.75);
    String area =
        "--use Area --set Area.Position=0,0,0.75 --set Area.Width=0.5 --set Area.Height=0.5";
    assertEquals(
        expected, render(scene, method + "--samples 256 --use White " + area).mean().x, 0.01);
  }

  @Test
  void smallSunInAnEnvironmentImageIsFoundWithLittleNoise() throws IOException {
    // One texel of a flat Radiance file: 2^14 at 33.75 degrees of latitude, 25.3 of longitude from
    // +Z.
    int width = 64;
    int row = 10;
    int column = 4;
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(
        "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 32 +X 64\n".getBytes(StandardCharsets.US_ASCII));
    for (int texel = 0; texel < width * 32; texel++) {
      boolean sun = texel == row * width + column;
      file.writeBytes(sun ? new byte[] {-128, -128, -128, (byte) 143} : new byte[4]);
    }
    Files.write(folder.resolve("sun.hdr"), file.toByteArray());
    double cell = Math.PI / 32;
    double polar = Math.sin((row + 0.5) * cell);
    double irradiance = 16384 * cell * cell * polar * polar * Math.cos((column + 0.5) * cell);
    Pixels picture = render(patch(), method + "--env FOLDER/sun.hdr");
    assertEquals(1, picture.mean().x * Math.PI / irradiance, 0.02);
    assertEquals(1, picture.grey(3, 3) * Math.PI / irradiance, 0.25);
    assertEquals(
        0,
        render(patch(), method + "--env FOLDER/sun.hdr --set Environment.Rotation=180").mean().x);
  }

  @ParameterizedTest
  @CsvSource({"OPAQUE, 0.25, 0", "BLEND, 0.25, 0.75", "MASK, 0.25, 1", "MASK, 0.75, 0"})
  void shadowsFollowAlpha(String mode, double alpha, double passing) throws IOException {
    String blind =
        TestScene.matte("'baseColorFactor':[0,0,0," + alpha + "]", "'alphaMode':'" + mode + "'");
    assertEquals(
        passing, render(patch().mesh(Shape.wall(9, 1), blind).sun(), method).mean().x, 1e-6);
  }

  @Test
  void coarseBallHasNoFacetedTerminator() throws IOException {
    TestScene scene = new TestScene().mesh(Shape.ball(6), TestScene.matte(1, "")).parallel(1, 3);
    // The terminator crosses the middle of a facet, whose plane faces just away from the light.
    double azimuth = Math.toRadians(100);
    Triple towards = new Triple(Math.sin(azimuth), 0, Math.cos(azimuth));
    for (double turn : new double[] {0, 8}) {
      double angle = azimuth + Math.toRadians(turn);
      towards.set(Math.sin(angle), 0, Math.cos(angle));
      String sun =
          "--use Distant --set Distant.Intensity=3.14159265 --set Distant.Direction="
              + new Triple().setScaled(towards, -1);
      Pixels picture = render(scene, method + "--size 128x128 --samples 4 " + sun);
      for (int column = 64; column < 94; column++) {
        double x = (column + 0.5) / 64 - 1;
        double z = 1 - x * Math.tan(Math.toRadians(15));
        double smooth = Math.max(0, new Triple(x, 0, z).normalize().dot(towards));
        assertEquals(smooth, picture.grey(column, 63), 0.01, "column " + column);
      }
    }
  }
}
