package org.wizeye.scatter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.wizeye.scatter.Example.UP;
import static org.wizeye.scatter.Example.WHITE;
import static org.wizeye.scatter.Example.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.Bsdf;
import org.wizeye.api.shading.BsdfSample;

class ClosedFormTest {
  private final BsdfSample sample = new BsdfSample();
  private final Triple value = new Triple();

  @Test
  void diffuseIsItsWeightOverPi() {
    ClosureSet set = Example.begun(0.5);
    set.diffuse(new Triple(0.2, 0.4, 0.8), UP);
    assertEquals(0.5 / Math.PI, set.evaluate(Example.direction(0.5, 1), Bsdf.ALL, value), 1e-15);
    assertClose(new Triple(0.1, 0.2, 0.4).scale(1 / Math.PI), value, 1e-15);
    assertEquals(0, set.evaluate(Example.direction(-0.5, 1), Bsdf.ALL, value));
    assertTrue(value.isZero());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.04, 0.5})
  void aCoatSeenHeadOnHasThePeakOfGgx(double roughness) {
    ClosureSet set = Example.begun(1);
    set.coat(WHITE, UP, roughness, 1.5, value);
    set.evaluate(UP, Bsdf.ALL, value);
    assertEquals(1, value.x / (0.04 / (4 * Math.PI * Math.pow(roughness, 4))), 1e-9);
  }

  @Test
  void sheenHasTheValueOfTheGltfFormula() {
    ClosureSet set = Example.begun(0.4);
    set.sheen(WHITE, UP, 0.5, value);
    set.evaluate(Example.direction(0.7, 0), Bsdf.ALL, value);
    assertEquals(0.0784226, value.x, 1e-6);
  }

  @Test
  void smoothGlassFollowsSnellAndFresnelAtBrewstersAngle() {
    ClosureSet set = Example.glass(0, 4.0 / 3).seenAt(0.6);
    double reflectance = 0.28 * 0.28 / 2;
    assertTrue(set.sample(0.5, 0.5, Bsdf.SPECULAR | Bsdf.TRANSMISSION, sample));
    assertClose(new Triple(-0.6, 0, -0.8), sample.direction, 1e-12);
    assertEquals((1 - reflectance) * 9 / 16, sample.weight.x, 1e-12);
    assertEquals(4.0 / 3, sample.index);
    assertEquals(Double.POSITIVE_INFINITY, sample.density);
    assertTrue(sample.refracted);
    assertTrue(set.sample(0.5, 0.5, Bsdf.SPECULAR | Bsdf.REFLECTION, sample));
    assertClose(new Triple(-0.8, 0, 0.6), sample.direction, 1e-12);
    assertEquals(reflectance, sample.weight.x, 1e-12);
    assertEquals(1, sample.index);
    assertFalse(sample.refracted);
    assertEquals(0, set.evaluate(sample.direction, Bsdf.ALL, value));
  }

  @Test
  void beyondTheCriticalAngleAllIsReflected() {
    ClosureSet set = Example.glass(0, 1 / 1.5).seenAt(0.7);
    assertFalse(set.has(Bsdf.ALL & ~Bsdf.REFLECTION));
    assertTrue(set.sample(0.99, 0.5, Bsdf.ALL, sample));
    assertClose(WHITE, sample.weight, 1e-12);
  }

  @Test
  void anIndexOfOneAndASmoothThinWallBendNothing() {
    Example wall =
        new Example("wall", c -> c.thinTransmission(WHITE, Example.direction(0.9, 1), 0));
    for (Example example : List.of(wall, Example.glass(0.5, 1))) {
      assertTrue(example.seenAt(0.6).sample(0, 0, Bsdf.ALL, sample));
      assertClose(new Triple(-0.8, 0, -0.6), sample.direction, 1e-12);
      assertClose(WHITE, sample.weight, 1e-12);
      assertEquals(Bsdf.SPECULAR | Bsdf.TRANSMISSION, sample.component);
      assertEquals(!example.equals(wall), sample.refracted);
    }
  }

  @Test
  void aSmoothMicrofacetIsAMirrorWithSchlicksTerm() {
    ClosureSet set = Example.begun(0.5);
    set.microfacet(new Triple(1, 1, 0.5), UP, 0.03, new Triple(0, 1, 0.2), WHITE, value);
    assertClose(new Triple(1.0 / 32, 1, 0.1125), value, 1e-12);
    assertTrue(set.sample(0.3, 0.3, Bsdf.SPECULAR | Bsdf.REFLECTION, sample));
    assertClose(value, sample.weight, 1e-12);
  }
}
