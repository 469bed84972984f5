package org.wizeye.trace;

import org.jspecify.annotations.Nullable;

/**
 * Asks a hierarchy about one ray at a time, without allocating. For one thread only. Both faces of
 * a triangle are hit, and no answer depends on an earlier one.
 *
 * <h2>Accuracy</h2>
 *
 * Let e be 2<sup>-24</sup>, which is between half an ulp and one ulp of a float, relatively. A
 * query answers exactly, apart from the last rounding of u, v and distance, for a triangle whose
 * corners have each moved along each axis by at most the sum of:
 *
 * <ul>
 *   <li>6 e D, where D is the corner's greatest distance from the ray's origin along any axis;
 *   <li>for merged geometry, e times the corner's world coordinate, from rounding it to float;
 *   <li>for an instance, e times the coordinates of the ray's origin in the geometry's own space.
 *       There the first term is 7 e D in that space too, and both grow with the transform's scale.
 * </ul>
 *
 * <p>A corner moves alike in all triangles that share it, so meshes are watertight; two separate
 * instances that merely touch are not. The point that u and v give lies on the true triangle, and
 * within that bound of the ray.
 *
 * <p>So a ray that leaves a triangle will not hit it again if its origin is lifted along the normal
 * by <b>e (4 M + 12 S)</b>, which includes rounding the origin to float. M is the greatest of |m0
 * x| + |m1 y| + |m2 z| + |m3| over the corners and the rows of the transform. S is the longest edge
 * in world space. A ray that must stop short of a triangle at distance d needs a further 12 e d of
 * clearance along that triangle's normal. For an instance that is scaled unevenly, S and d are
 * lengths in its own space times its greatest scale.
 *
 * <p>A triangle with two equal corners is never hit. One with three corners in a line can be, by a
 * ray within the bound of that line, so be ready for a normal of length zero.
 */
public final class RayQuery {
  /** Stands for an owner in the merged tree, where each triangle has its own. */
  private static final int MERGED = -1;

  private final Tree merged;
  private final Instances instances;
  private final @Nullable Group moving;
  private final Walk world;
  private final Walk local;
  private final @Nullable SweptWalk swept;

  private float near;
  private float distance;
  private int owner;
  private int triangle;
  private float u;
  private float v;

  RayQuery(Hierarchy hierarchy) {
    merged = hierarchy.still.merged;
    instances = hierarchy.still.instances;
    moving = hierarchy.moving;
    world = new Walk(new Ray(), hierarchy.depth);
    local = new Walk(new Ray(), hierarchy.depth);
    swept = hierarchy.swept == null ? null : new SweptWalk(hierarchy.swept, world.ray);
  }

  /**
   * Sets the time of the queries that follow, from 0 as the shutter opens to 1 as it closes; a half
   * at first. For a sweep, M in the bound above is the sum of its values at the two nearest
   * moments.
   */
  public void at(double time) {
    if (swept != null) {
      swept.instant.set(time, swept.group.moments);
    }
  }

  /** Sets the origin and unit direction for the queries that follow. A ray with a NaN misses. */
  public void aim(float ox, float oy, float oz, float dx, float dy, float dz) {
    world.ray.aim(ox, oy, oz, dx, dy, dz);
  }

  /**
   * Finds the nearest hit with near &lt; distance &lt; far. Of hits at the same distance, the
   * lowest placement wins, and then the lowest triangle. To step through every surface along a ray,
   * pass each distance back as near.
   *
   * @param near counts as zero if it is negative
   * @param far may be infinite
   */
  public boolean nearest(float near, float far) {
    return nearest(near, far, null);
  }

  /** The same among the triangles that a filter accepts; null accepts all. */
  public boolean nearest(float near, float far, @Nullable HitFilter filter) {
    this.near = near <= 0 ? 0 : near;
    if (!(this.near < far)) {
      return false;
    }
    distance = far;
    owner = -1;
    findNearest(world, merged, MERGED, filter);
    if (instances.owners.length > 0) {
      findNearest(instances, filter);
    }
    if (moving != null) {
      if (!moving.merged.isEmpty()) {
        findNearest(world, moving.merged, MERGED, filter);
      }
      findNearest(moving.instances, filter);
    }
    if (swept != null) {
      findNearest(swept, filter);
    }
    return owner >= 0;
  }

  private void findNearest(SweptWalk walk, @Nullable HitFilter filter) {
    SweptGroup group = walk.group;
    Ray ray = world.ray;
    int leaf;
    walk.start(group.loose);
    while ((leaf = walk.next(group.loose, near, distance)) != Walk.DONE) {
      float[] corners = walk.corners(leaf);
      int count = Tree.count(leaf);
      for (int hits = ray.screenTriangles(corners, 0, count); hits != 0; hits &= hits - 1) {
        int lane = Integer.numberOfTrailingZeros(hits);
        int item = Tree.first(leaf) + lane;
        if (ray.meets(corners, lane, count)
            && ray.distance > near
            && ray.distance <= distance
            && (filter == null
                || filter.accepts(Tree.placement(group.owners[item]), group.triangles[item]))) {
          offer(ray, group.owners[item], group.triangles[item]);
        }
      }
    }
    walk.start(group.top);
    while ((leaf = walk.next(group.top, near, distance)) != Walk.DONE) {
      Sweep sweep = walk.enter(leaf, local.ray);
      findNearest(
          local, sweep.geometry().tree(), Tree.owner(sweep.placement(), sweep.opaque()), filter);
    }
  }

  private void findNearest(Instances among, @Nullable HitFilter filter) {
    world.start();
    int leaf;
    while ((leaf = world.next(among.top.nodes, near, distance)) != Walk.DONE) {
      int instance = Tree.first(leaf);
      among.enter(instance, world.ray, local.ray);
      findNearest(local, among.trees[instance], among.owners[instance], filter);
    }
  }

  private void findNearest(Walk walk, Tree tree, int treeOwner, @Nullable HitFilter filter) {
    Ray ray = walk.ray;
    float[] triangles = tree.triangles;
    ray.aimAtTriangles();
    walk.start();
    int leaf;
    while ((leaf = walk.next(tree.nodes, near, distance)) != Walk.DONE) {
      int first = Tree.TRIANGLE_SIZE * Tree.first(leaf);
      int count = Tree.count(leaf);
      for (int hits = ray.screenTriangles(triangles, first, count); hits != 0; hits &= hits - 1) {
        int at = first + Integer.numberOfTrailingZeros(hits);
        if (ray.meets(triangles, at, count) && ray.distance > near && ray.distance <= distance) {
          int index = Float.floatToRawIntBits(triangles[at + Tree.INDEX_ROW * count]);
          int hitOwner = ownerOf(triangles, at, count, treeOwner);
          if (filter == null || filter.accepts(Tree.placement(hitOwner), index)) {
            offer(ray, hitOwner, index);
          }
        }
      }
    }
  }

  private static int ownerOf(float[] triangles, int at, int count, int treeOwner) {
    return treeOwner == MERGED
        ? Float.floatToRawIntBits(triangles[at + Tree.OWNER_ROW * count])
        : treeOwner;
  }

  private void offer(Ray ray, int hitOwner, int index) {
    if (ray.distance < distance || hitOwner < owner || (hitOwner == owner && index < triangle)) {
      distance = ray.distance;
      owner = hitOwner;
      triangle = index;
      u = ray.u;
      v = ray.v;
    }
  }

  /** Says what lies at 0 &lt; distance &lt; far. The last nearest hit stays as it is. */
  public Occlusion occlusion(float far) {
    if (!(far > 0)) {
      return Occlusion.CLEAR;
    }
    Occlusion found = findAny(world, merged, MERGED, far);
    if (found != Occlusion.BLOCKED && instances.owners.length > 0) {
      found = findAny(instances, found, far);
    }
    if (found != Occlusion.BLOCKED && moving != null) {
      found = findAny(moving, found, far);
    }
    return found == Occlusion.BLOCKED || swept == null ? found : findAny(swept, found, far);
  }

  private Occlusion findAny(SweptWalk walk, Occlusion before, float far) {
    SweptGroup group = walk.group;
    Ray ray = world.ray;
    Occlusion found = before;
    int leaf;
    walk.start(group.loose);
    while ((leaf = walk.next(group.loose, 0, far)) != Walk.DONE) {
      ray.aimAtTriangles();
      float[] corners = walk.corners(leaf);
      int count = Tree.count(leaf);
      for (int hits = ray.screenTriangles(corners, 0, count); hits != 0; hits &= hits - 1) {
        int lane = Integer.numberOfTrailingZeros(hits);
        if (ray.meets(corners, lane, count) && ray.distance > 0 && ray.distance < far) {
          if (Tree.opaque(group.owners[Tree.first(leaf) + lane])) {
            return Occlusion.BLOCKED;
          }
          found = Occlusion.FILTERED;
        }
      }
    }
    walk.start(group.top);
    while (found != Occlusion.BLOCKED && (leaf = walk.next(group.top, 0, far)) != Walk.DONE) {
      Sweep sweep = walk.enter(leaf, local.ray);
      Occlusion inside =
          findAny(
              local, sweep.geometry().tree(), Tree.owner(sweep.placement(), sweep.opaque()), far);
      found = inside == Occlusion.CLEAR ? found : inside;
    }
    return found;
  }

  private Occlusion findAny(Group among, Occlusion before, float far) {
    Occlusion found =
        among.merged.isEmpty() ? Occlusion.CLEAR : findAny(world, among.merged, MERGED, far);
    return found == Occlusion.BLOCKED
        ? found
        : findAny(among.instances, found == Occlusion.CLEAR ? before : found, far);
  }

  private Occlusion findAny(Instances among, Occlusion before, float far) {
    Occlusion found = before;
    world.start();
    int leaf;
    while ((leaf = world.next(among.top.nodes, 0, far)) != Walk.DONE) {
      int instance = Tree.first(leaf);
      int treeOwner = among.owners[instance];
      if (found == Occlusion.CLEAR || Tree.opaque(treeOwner)) {
        among.enter(instance, world.ray, local.ray);
        Occlusion inside = findAny(local, among.trees[instance], treeOwner, far);
        if (inside == Occlusion.BLOCKED) {
          return inside;
        } else if (inside == Occlusion.FILTERED) {
          found = inside;
        }
      }
    }
    return found;
  }

  private static Occlusion findAny(Walk walk, Tree tree, int treeOwner, float far) {
    Ray ray = walk.ray;
    float[] triangles = tree.triangles;
    Occlusion found = Occlusion.CLEAR;
    walk.start();
    int leaf;
    while ((leaf = walk.next(tree.nodes, 0, far)) != Walk.DONE) {
      ray.aimAtTriangles();
      int first = Tree.TRIANGLE_SIZE * Tree.first(leaf);
      int count = Tree.count(leaf);
      for (int hits = ray.screenTriangles(triangles, first, count); hits != 0; hits &= hits - 1) {
        int at = first + Integer.numberOfTrailingZeros(hits);
        if (ray.meets(triangles, at, count) && ray.distance > 0 && ray.distance < far) {
          if (Tree.opaque(ownerOf(triangles, at, count, treeOwner))) {
            return Occlusion.BLOCKED;
          } else if (treeOwner != MERGED) {
            return Occlusion.FILTERED;
          }
          found = Occlusion.FILTERED;
        }
      }
    }
    return found;
  }

  /** The hit's index in the list of placements. Like those below, only after a hit was found. */
  public int placement() {
    return Tree.placement(owner);
  }

  /** The hit triangle's index in its geometry. */
  public int triangle() {
    return triangle;
  }

  /** The weight of the triangle's second vertex, from 0 to 1. */
  public float u() {
    return u;
  }

  /** The weight of the third vertex, from 0 to 1; u + v may pass 1 by a rounding. */
  public float v() {
    return v;
  }

  /** How far along the ray the hit is. */
  public float distance() {
    return distance;
  }
}
