package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.Triple;

/** Shades the cells of one object's texture. */
@ConsumerType
public interface UvShader {
  /** The shader for one thread. One that keeps no state returns itself. */
  default UvShader fork() {
    return this;
  }

  /** Sets the value of one sample. */
  void sample(UvPoint point, Triple value);

  /** Whether to call {@link #setColour}. */
  default boolean takesColours() {
    return false;
  }

  /**
   * Takes the final value of a cell, padded ones too. The image position and s and t are the cell's
   * middle, and the point is the place on the surface nearest to it.
   */
  default void setColour(UvPoint point, Triple value) {}

  /** All cells are done. Called on the prepared shader, not on its forks. */
  default void finish() {}
}
