package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** Where layers lie: s and t, the texture point, and their derivatives. */
final class ProjectionsIT extends LayerCase {
  /** What the pixel (11, 5) sees. */
  private static final double X = across(11);

  private static final double Y = -across(5);

  @BeforeEach
  void installHost() throws IOException, BundleException {
    installHost("Shown", "Ci = 2 + " + COLOUR + ";");
  }

  private Triple seen(TestScene scene, String settings) throws IOException {
    return render(scene, "--use Shown --use Place" + each("layer", "Place", settings))
        .colour(11, 5);
  }

  private void assertCoordinates(double s, double t, TestScene scene, String settings)
      throws IOException {
    assertShown(s, t, 0, seen(scene, settings), 5e-3);
  }

  private static TestScene placed(Shape shape, String node) {
    return new TestScene().mesh(shape, WHITE, node).sun().parallel(1, 5);
  }

  @Test
  void eachProjectionGivesItsCoordinates() throws IOException, BundleException {
    installLayer("Place", "return color(s, t, 0);");
    double s = (1 + X) / 2;
    double t = (1 - Y) / 2;
    assertCoordinates(s, t, wall(), "Projection=UV");
    assertCoordinates((s - 0.25) / 0.5, t / 2, wall(), "Position=0.25,0,0 Size=0.5,2,1");
    assertCoordinates(-t, s, wall(), "Rotation=0,0,90");
    Shape second = Shape.wall(1, 0).with("TEXCOORD_1", 1, 0, 0, 0, 1, 1, 0, 1);
    assertCoordinates(1 - s, 1 - t, placed(second, "'name':'wall'"), "Channel=1");

    TestScene ball = placed(Shape.ball(32), "'name':'ball'");
    double z = Math.sqrt(1 - X * X - Y * Y);
    double around = 0.5 + Math.atan2(X, z) / (2 * Math.PI);
    assertCoordinates(0.5 + X, 0.5 + z, ball, "Projection=Planar");
    assertCoordinates(0.5 - z, 0.5 - Y, ball, "Projection=Planar Axis=X");
    assertCoordinates(0.5 + X, 0.5 - Y, ball, "Projection=Planar Axis=Z");
    assertCoordinates(around, 0.5 - Y, ball, "Projection=Cylindrical");
    assertCoordinates(around, Math.acos(Y) / Math.PI, ball, "Projection=Spherical");
    assertCoordinates(
        around - 0.25, Math.acos(Y) / Math.PI, ball, "Projection=Spherical Rotation=0,90,0");
  }

  @Test
  void everySideOfACubeReadsTheRightWayRound() throws IOException, BundleException {
    installLayer("Place", "return color(s, t, 0);");
    for (String turn :
        new String[] {"0,0,0", "0,90,0", "0,180,0", "0,270,0", "90,0,0", "-90,0,0"}) {
      assertCoordinates(0.5 + X, 0.5 - Y, wall(), "Projection=Cubic Rotation=" + turn);
    }
  }

  @Test
  void aTextureMovesWithItsObjectUnlessItIsInTheWorld() throws IOException, BundleException {
    installLayer("Place", "return GetLayerPoint();");
    TestScene moved = placed(Shape.wall(1, 0), "'translation':[0.5,0,1],'scale':[2,4,1]");
    assertShown((X - 0.5) / 2, Y / 4, 0, seen(moved, "Space=Object"), 5e-3);
    assertShown(X, Y, 1, seen(moved, "Space=World"), 5e-3);
    assertShown(
        (Y - 0.25) / 0.5,
        -X / 2,
        1,
        seen(moved, "Space=World Position=0,0.25,0 Rotation=0,0,90 Size=0.5,2,1"),
        5e-3);
  }

  @Test
  void aLayerWithinALayerLiesInThatOnesSpace() throws IOException, BundleException {
    installLayer("Place", "return color(s, t, GetLayerPoint()[0]);");
    String options =
        "--use Shown --use Checker --set Checker.Frequency=0.01 --use Place@Checker.Color1"
            + each("layer", "Checker", "Projection=Planar Axis=Z Size=2,2,2")
            + " --layer Place.Size=0.5,1,1";
    assertShown(1 + X, 0.5 - Y / 2, X, render(wall(), options).colour(11, 5), 5e-3);
    assertEquals(
        2 + 2 * X, render(wall(), options + " --layer Place.Space=World").colour(11, 5).z, 5e-3);
  }

  @Test
  void derivativesDoNotJumpAtTheSeam() throws IOException, BundleException {
    installLayer(
        "Place", "vector dx, dy; GetSTDerivatives(dx, dy); return 16 * color(dx[0], dy[1], 0);");
    String options = "--samples 1 --use Shown --use Place --layer Place.";
    assertShown(2, 0.25, 0, render(wall(), options + "Size=0.5,4,1").mean(), 3e-3);
    // The wall is 2 behind the axis, so s falls by an eighth of a half radian with each pixel.
    Pixels seam = render(wall(), options + "Projection=Cylindrical --layer Place.Position=0,0,2");
    for (int x = 7; x <= 8; x++) {
      assertShown(-1 / (2 * Math.PI), 2, 0, seam.colour(x, 5), 4e-3);
    }
  }

  @Test
  void aShiftMovesTheLayersAboveItAndNoOthers() throws IOException, BundleException {
    installLayer("Place", "return color(s, t, GetLayerPoint()[2]);");
    installLayer("Push", "SetUVDisplacement(vector(0.25, 0, 0.5)); return 9;");
    double s = (1 + X) / 2;
    double t = (1 - Y) / 2;
    String warp =
        plain("Warp", "Shown.Color", "1,0,0.75")
            + each("layer", "Warp", "Blend=Displace Opacity=0.5");
    String place = " --use Place@Shown.Color";
    assertShown(
        s + 0.25,
        t - 0.25,
        0.125,
        render(wall(), "--use Shown" + warp + place).colour(11, 5),
        5e-3);
    assertShown(s, t, 0, render(wall(), "--use Shown" + place + warp).colour(11, 5), 5e-3);
    assertShown(
        s + 0.5,
        t - 0.25,
        0.625,
        render(wall(), "--use Shown" + warp + " --use Push@Shown.Color" + place).colour(11, 5),
        5e-3);
    installHost(
        "Twice",
        "LrOP.SetUVDisplacement(0.5, 0.25); color first = %s; Ci = 2 + first - %1$s;"
            .formatted(COLOUR));
    assertShown(0.5, 0.25, 0, render(wall(), "--use Twice --use Place").mean(), 3e-3);
  }
}
