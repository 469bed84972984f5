package org.wizeye.kernel.shade;

import java.util.Arrays;
import org.wizeye.api.Triple;
import org.wizeye.kernel.geometry.Ray;
import org.wizeye.kernel.geometry.TrianglePoint;

/**
 * The sharp bounces of one level's ray, noted so that its differentials can be worked out later, if
 * anyone asks.
 */
final class RayTurns {
  /** After so many, the ray goes on as a plain cone. */
  static final int MOST = 16;

  /** Where a ray turned, and how it arrived. */
  static final class Turn {
    final Triple incoming = new Triple();
    int mesh;
    int triangle;
    double u;
    double v;
    double distance;

    /** The index of refraction that it left over the one it entered, or 0 for a reflection. */
    double ratio;
  }

  /** How the ray started, before its first turn. */
  double width;

  double spread;
  boolean primary;

  private Turn[] turns = {};

  /** Notes that a ray is about to bounce at a place. */
  void note(Ray ray, TrianglePoint place, double ratio) {
    if (ray.turns == 0) {
      width = ray.width;
      spread = ray.spread;
      primary = ray.primary;
    }
    if (ray.turns == turns.length) {
      turns = Arrays.copyOf(turns, ray.turns + 1);
      turns[ray.turns] = new Turn();
    }
    Turn turn = turns[ray.turns];
    turn.incoming.set(ray.direction);
    turn.mesh = place.meshIndex();
    turn.triangle = place.triangle();
    turn.u = place.u();
    turn.v = place.v();
    turn.distance = ray.far;
    turn.ratio = ratio;
  }

  Turn get(int index) {
    return turns[index];
  }
}
