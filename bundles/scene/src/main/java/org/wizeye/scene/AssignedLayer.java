package org.wizeye.scene;

/** An LrOP on a parameter, and how its result joins what lies beneath. */
public record AssignedLayer(Assignment layer, Blend blend) {
  /** How a layer's result joins what lies beneath. */
  public enum Blend {
    REPLACE,
    MULTIPLY
  }
}
