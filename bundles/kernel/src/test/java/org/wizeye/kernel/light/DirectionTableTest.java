package org.wizeye.kernel.light;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.kernel.geometry.PlacedMeshes;
import org.wizeye.scene.Model;

final class DirectionTableTest {
  @Test
  void samplesCoverTheSphereWithTheDensityThatTheyState() {
    SplittableRandom random = new SplittableRandom(1);
    double[][] radiance = new double[9][];
    Arrays.setAll(radiance, _ -> random.doubles(9, 0.2, 3).toArray());
    DirectionTable source = new DirectionTable(radiance, value -> value);
    LightPlace place = new LightPlace(new PlacedMeshes(Model.EMPTY), new Triple());
    int side = 500;
    double sphere = 0;
    double cosineAbove = 0;
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        double u = (column + random.nextDouble()) / side;
        assertTrue(source.sample(u, (row + random.nextDouble()) / side, place));
        assertEquals(1, source.density(place.direction) / place.density, 1e-9);
        sphere += place.gain / (side * side);
        cosineAbove += Math.max(0, place.direction.y) * place.gain / (side * side);
      }
    }
    assertEquals(4 * Math.PI, sphere, 0.01);
    assertEquals(Math.PI, cosineAbove, 0.005);
  }
}
