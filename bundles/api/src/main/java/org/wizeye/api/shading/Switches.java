package org.wizeye.api.shading;

/**
 * What shading at one point may leave out. Each point starts with the pass's settings, and its
 * operators may change them.
 */
public final class Switches {
  /** Whether layers apply; without them a parameter has its own value. */
  public boolean maps = true;

  /** Whether textures and layers average over the ray's width. */
  public boolean filterMaps = true;

  /** Whether lights cast shadows on the point. */
  public boolean shadows = true;

  public void set(Switches other) {
    maps = other.maps;
    filterMaps = other.filterMaps;
    shadows = other.shadows;
  }
}
