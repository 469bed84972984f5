package org.wizeye.trace;

/** What lies along a stretch of a ray. */
public enum Occlusion {
  /** No triangle. */
  CLEAR,
  /** At least one opaque triangle. */
  BLOCKED,
  /** At least one triangle, and none that is opaque. */
  FILTERED
}
