package org.wizeye.kernel.shade;

import org.wizeye.api.Triple;

/**
 * What lies on a stretch of a ray, as a function of the colour at its end and of what lies behind
 * that end: {@code light + transmittance * end + hole * behind}. Reused.
 */
final class Veil {
  final Triple light = new Triple();
  final Triple transmittance = new Triple();

  /** The part of the end that a volume has taken away, by lowering its Oi. */
  final Triple hole = new Triple();

  private final Triple seen = new Triple();

  Veil clear() {
    light.set(0);
    transmittance.set(1);
    hole.set(0);
    return this;
  }

  /** Lays another veil on the same stretch over this one. */
  void cover(Veil top) {
    light.multiply(top.transmittance).add(top.light);
    transmittance.multiply(top.transmittance);
    hole.multiply(top.transmittance).add(top.hole);
  }

  /** Appends the next stretch to a veil that has no hole. */
  void extend(Veil next) {
    light.addProduct(transmittance, next.light, 1);
    hole.set(transmittance).multiply(next.hole);
    transmittance.multiply(next.transmittance);
  }

  /** Takes in a sample at the end, so that the veil can be extended behind it. */
  void absorb(Triple colour, Triple opacity) {
    light.addProduct(transmittance, colour, 1);
    transmittance.addProduct(transmittance, opacity, -1).add(hole);
    hole.set(0);
  }

  /** Lays the veil over the colour and opacity of its end. */
  void layOver(Triple colour, Triple opacity) {
    colour.multiply(transmittance).add(light);
    seen.set(1).addScaled(opacity, -1).multiply(transmittance).add(hole);
    opacity.set(1).addScaled(seen, -1);
  }
}
