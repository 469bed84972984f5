package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.wizeye.api.Triple;

/** Each parameter of the shipped ROPs changes the picture. */
final class EffectParametersIT extends ProductCase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Fog         | Color=1,0,0 Density=1 Level=1 Falloff=3 Background=0 Shadows=1
          LightShafts | Color=1,0,0 Density=1 Anisotropy=-0.5 Center=0,5,0 Radius=3 Light=Lamps Steps=5 Shadows=0
          Clouds      | Altitude=5 Thickness=2 Size=3 Coverage=0.9 Density=0.1 Depth=2 Detail=1 Color=1,0,0 Offset=5,0,0
          Clouds      | Wind=50,0,0 Anisotropy=0 Diffusion=0 Range=40 Steps=3 Shadow=0
          SunSky      | Elevation=60 Azimuth=0 Haze=0.4 Intensity=1 Sun=2 Ground=1,0,0
          Glow        | Position=0,0,0 Color=1,0,0 Intensity=1 Radius=1 Core=0.5
          LensFlare   | Position=0,2,0 Color=1,0,0 Intensity=2 Size=2 Halo=0 Star=0 Streak=0 Ghosts=0 Blades=5 Rotation=0 SourceSize=45
          Clay        | Color=1,0,0 Crevices=1,0,0 Distance=0.1 Rays=5 Key=0 Direction=0,-1,0 Softness=1
          Environment | Color=1,0,0
          """)
  void eachHasAnEffect(String operator, String settings) throws IOException {
    TestScene scene =
        new TestScene()
            .mesh(Shape.ball(4), TestScene.matte(0.5, ""))
            .mesh(
                Shape.quad(new Triple(-99, -1, 99), new Triple(198, 0, 0), new Triple(0, 0, -104)),
                TestScene.matte(0.5, ""))
            .pinhole(0, 0, 4);
    String options =
        "--samples 1 --env studio --use Distant --set Distant.Direction=0,-1,-1 --use "
            + operator
            + (operator.equals("LensFlare") ? " --set LensFlare.Light=Position" : "");
    double[] plain = render(scene, options).values();
    assertArrayEquals(plain, render(scene, options).values());
    for (String setting : settings.split(" ", -1)) {
      assertFalse(
          Arrays.equals(
              plain, render(scene, options + " --set " + operator + "." + setting).values()),
          setting);
    }
  }
}
