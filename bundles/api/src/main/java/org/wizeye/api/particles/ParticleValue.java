package org.wizeye.api.particles;

import java.util.Locale;

/** The type of a value that each particle of an array has. */
public enum ParticleValue {
  INT(1),
  FLOAT(1),
  COLOR(3),
  VECTOR(3),
  /** Texture coordinates: s and t. */
  TPOS(2);

  private final int width;

  ParticleValue(int width) {
    this.width = width;
  }

  /** The numbers in one value. */
  public int width() {
    return width;
  }

  /** Its name in WizPL. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }
}
