package org.wizeye.trace;

/**
 * Decides which triangles a query may hit. It is asked only about hits that could be the nearest.
 */
@FunctionalInterface
public interface HitFilter {
  boolean accepts(int placement, int triangle);
}
