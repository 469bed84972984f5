package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.osgi.framework.BundleException;
import org.wizeye.api.Triple;

/** SunSky, and the layers of Background and Environment. */
final class SkiesIT extends EffectCase {
  private static TestScene outlook() {
    return new TestScene().mesh(Shape.wall(0.001, 9), TestScene.matte(0, "")).pinhole(0, 0, 0);
  }

  @Test
  void theSunLightsAWallThroughTheAirAndTheSkyAddsBlue() throws IOException {
    String options =
        "--use SunSky --set SunSky.Azimuth=180 --set SunSky.Elevation=30 --set SunSky.Haze=0 --set SunSky.Ground=0 --samples 256 ";
    Triple sky =
        render(whiteWall(), options + "--size 4x4 --method classic --set SunSky.Sun=0").mean();
    assertTrue(sky.z > sky.y && sky.y > sky.x && sky.x > 0.02, sky.toString());
    // At 30 degrees the light crosses twice the optical depth of air and ozone.
    Triple sun =
        new Triple(Math.exp(-2 * 0.072), Math.exp(-2 * 0.131), Math.exp(-2 * 0.247))
            .scale(4 * Math.sqrt(0.75) / Math.PI);
    assertSeen(sun.add(sky), 1, 0.015, whiteWall(), options);
  }

  @Test
  void theSettingSunIsRedAndNightIsDark() throws IOException {
    String options =
        "--samples 4 --use SunSky --set SunSky.Azimuth=0 --set SunSky.SunSize=20 --set SunSky.Elevation=";
    Pixels evening = render(outlook(), options + 3);
    Triple disc = evening.colour(8, 7);
    assertTrue(disc.x > 3 * disc.z && disc.x > 5 * evening.colour(11, 7).x, disc.toString());
    assertTrue(evening.colour(0, 0).z > evening.colour(0, 0).x);
    assertEquals(0, render(outlook(), options + -20).mean().largest(), 1e-4);
  }

  @Test
  void theBackgroundsLayersFillThePicture() throws IOException, BundleException {
    install("AddLayer(\"Where\");", "export color ProcessColor() { return color(s, t, 0); }");
    Pixels pixels =
        render(
            outlook(),
            "--use Background --use Where@Background.Top --use Lower=Where@Background.Bottom");
    assertColour(3.5 / 16, 12.5 / 16, 0, pixels.colour(3, 12), 2e-3);
  }

  @Test
  void theEnvironmentsLayersAreSeenAndLightTheScene() throws IOException, BundleException {
    install(
        "AddLayer(\"Upper\");",
        "export color ProcessColor() { return t < 0.5 ? color(2, 1, 0) : color(0); }");
    String options =
        "--use Environment --use Upper@Environment.Color --set Environment.Intensity=0.5";
    Pixels pixels = render(outlook(), options + " --samples 1");
    assertColour(1, 0.5, 0, pixels.colour(8, 2), 1e-6);
    assertColour(0, 0, 0, pixels.colour(8, 13), 1e-6);
    assertSeen(new Triple(0.5, 0.25, 0), 1, 0.015, whiteWall(), options + " --samples 256");
  }
}
