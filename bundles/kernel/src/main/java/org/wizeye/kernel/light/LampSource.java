package org.wizeye.kernel.light;

import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.shading.LightShape;

/** The light of one LOP. */
public abstract sealed class LampSource implements LightSource
    permits DistantSource, LocalSource, AreaSource {
  private final String name;
  private final int lamp;
  private final Triple colour;

  LampSource(String name, int lamp, Triple colour) {
    this.name = name;
    this.lamp = lamp;
    this.colour = new Triple().set(colour);
    require(colour.isFinite(), "its colour is " + colour);
  }

  /** Checks a shape and makes its source. The lamp is its number in the policy. */
  public static LampSource of(String name, int lamp, LightShape shape) {
    return switch (shape) {
      case LightShape.Distant distant -> new DistantSource(name, lamp, distant);
      case LightShape.Local local -> new LocalSource(name, lamp, local);
      case LightShape.Area area -> new AreaSource(name, lamp, area);
    };
  }

  static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new WizEyeException("the light cannot shine, since " + otherwise);
    }
  }

  @Override
  public final String name() {
    return name;
  }

  public final int lamp() {
    return lamp;
  }

  /** Read it only. */
  public final Triple colour() {
    return colour;
  }

  final double brightness() {
    return (Math.abs(colour.x) + Math.abs(colour.y) + Math.abs(colour.z)) * (1.0 / 3);
  }
}
