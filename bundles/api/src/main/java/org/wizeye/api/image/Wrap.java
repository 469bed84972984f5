package org.wizeye.api.image;

/** What a texture shows outside 0 to 1. */
public enum Wrap {
  REPEAT,
  CLAMP,
  MIRROR
}
