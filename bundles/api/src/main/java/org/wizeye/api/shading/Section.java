package org.wizeye.api.shading;

/** The stages in which a material computes its colour, in the order in which they run. */
public enum Section {
  /** Always runs, once for each point. */
  START,
  /** Runs once for each light. */
  LIGHT,
  TRANSPARENCY,
  RAYTRACE,
  SHADE,
  FINISH
}
