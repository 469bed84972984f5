package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * Values that are kept while one point is shaded, so that they need be worked out only once. It is
 * emptied for each point, and when P moves. A key, compared by {@code equals}, holds one colour,
 * one number and one point.
 */
@ProviderType
public interface LayerCache {
  /** Returns whether a colour is kept, and if so sets the result. */
  boolean colour(Object key, Triple result);

  /** The kept number, or NaN if there is none. */
  double number(Object key);

  /** Returns whether a point is kept, and if so sets the result. */
  boolean point(Object key, Triple result);

  void putColour(Object key, Triple colour);

  void putNumber(Object key, double number);

  void putPoint(Object key, Triple point);

  /** Forgets all three. */
  void toss(Object key);
}
