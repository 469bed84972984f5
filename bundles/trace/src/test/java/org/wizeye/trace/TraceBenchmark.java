package org.wizeye.trace;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Times building and tracing a room of rippled balls. After {@code mvn test-compile}, run it from
 * this module's folder:
 *
 * <pre>{@code
 * java --add-modules=jdk.incubator.vector -XX:+UseParallelGC @jvm.options \
 *   -cp target/classes:target/test-classes org.wizeye.trace.TraceBenchmark [TRIANGLES [BALLS]]
 * }</pre>
 *
 * <p>Without BALLS, sixteen separate meshes share the triangles. With it, one mesh has them all and
 * is placed that many times. Rays are timed by the processor time of one thread.
 */
final class TraceBenchmark {
  private static final int RAYS = 1_000_000;
  private static final int COLD_RAYS = 200_000;
  private static final int PICTURE_WIDTH = 1000;
  private static final double[] LAMP = {0.3, 0.9, 0.9};

  /** Origin, direction and far; a finite far asks for occlusion. */
  private static final int RAY_SIZE = 7;

  private final SplittableRandom random = new SplittableRandom(1);
  private final List<Placement> scene = new ArrayList<>(List.of(Shapes.inPlace(Shapes.cube(1))));

  private TraceBenchmark(int triangles, int balls, boolean instanced) {
    Geometry ball = Shapes.ball((int) Math.sqrt(triangles / 12.0 / (instanced ? 1 : balls)), 0.2);
    double size = 0.4 / Math.cbrt(balls);
    for (int copy = 0; copy < balls; copy++) {
      Geometry geometry = instanced ? ball : new Geometry(ball.positions(), ball.indices());
      double[] scales = {size, size, size};
      scene.add(
          new Placement(geometry, Shapes.turned(random, scales, Shapes.point(random, 0.7)), true));
    }
  }

  public static void main(String[] arguments) {
    int triangles = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 1_000_000;
    boolean instanced = arguments.length > 1;
    new TraceBenchmark(triangles, instanced ? Integer.parseInt(arguments[1]) : 16, instanced).run();
  }

  private void run() {
    long triangles = scene.stream().mapToLong(placed -> placed.geometry().triangles()).sum();
    System.out.printf("%,d triangles, %d lanes%n", triangles, Tree.WIDTH);
    Hierarchy hierarchy = build("cold");
    System.out.printf(
        "%,d bytes, %.1f a triangle%n", hierarchy.bytes(), hierarchy.bytes() / (double) triangles);
    RayQuery query = hierarchy.newQuery();
    float[] scattered = new float[RAY_SIZE * COLD_RAYS];
    for (int ray = 0; ray < COLD_RAYS; ray++) {
      put(
          scattered,
          ray,
          Shapes.point(random, 1),
          Shapes.direction(random),
          Double.POSITIVE_INFINITY);
    }
    long start = System.nanoTime();
    trace(query, scattered);
    System.out.printf("first %,d rays: %.2f s%n", COLD_RAYS, (System.nanoTime() - start) / 1e9);
    time("camera and shadow rays", query, record(query, 1));
    time("diffuse paths", query, record(query, 5));
    build("warm");
  }

  private Hierarchy build(String state) {
    int threads = Runtime.getRuntime().availableProcessors();
    long start = System.nanoTime();
    Hierarchy hierarchy = Hierarchy.build(scene, threads);
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf("%s build on %d threads: %.2f s%n", state, threads, seconds);
    return hierarchy;
  }

  /** The rays of paths from a camera, with a shadow ray at each hit. */
  private float[] record(RayQuery query, int hitsOnPath) {
    float[] rays = new float[RAY_SIZE * RAYS];
    int pixels = RAYS / (2 * hitsOnPath);
    int ray = 0;
    for (int pixel = 0; pixel < pixels; pixel++) {
      double x = (double) (pixel % PICTURE_WIDTH) / PICTURE_WIDTH;
      double[] origin = {0, 0, 0.99};
      double[] direction = Shapes.unit(new double[] {2 * x - 1, 2.0 * pixel / pixels - 1, -1});
      for (int hit = 0; hit < hitsOnPath; hit++) {
        put(rays, ray++, origin, direction, Double.POSITIVE_INFINITY);
        Shapes.aim(query, origin, direction);
        if (query.nearest(0, Float.POSITIVE_INFINITY)) {
          double[] normal = normalAgainst(query, direction);
          origin = Shapes.along(Shapes.along(origin, direction, query.distance()), normal, 1e-5);
          direction = Shapes.unit(Shapes.along(normal, Shapes.direction(random), 1));
        }
        double[] toLamp = Shapes.minus(LAMP, origin);
        put(rays, ray++, origin, Shapes.unit(toLamp), Shapes.length(toLamp));
      }
    }
    return rays;
  }

  private double[] normalAgainst(RayQuery hit, double[] direction) {
    Placement placement = scene.get(hit.placement());
    double[] a = Shapes.corner(placement, hit.triangle(), 0);
    double[] ab = Shapes.minus(Shapes.corner(placement, hit.triangle(), 1), a);
    double[] ac = Shapes.minus(Shapes.corner(placement, hit.triangle(), 2), a);
    boolean facing = Shapes.dot(Shapes.cross(ab, ac), direction) < 0;
    return Shapes.unit(facing ? Shapes.cross(ab, ac) : Shapes.cross(ac, ab));
  }

  private static void put(float[] rays, int ray, double[] origin, double[] direction, double far) {
    for (int axis = 0; axis < 3; axis++) {
      rays[RAY_SIZE * ray + axis] = (float) origin[axis];
      rays[RAY_SIZE * ray + 3 + axis] = (float) direction[axis];
    }
    rays[RAY_SIZE * ray + 6] = (float) far;
  }

  private static void time(String name, RayQuery query, float[] rays) {
    ThreadMXBean clock = ManagementFactory.getThreadMXBean();
    long best = Long.MAX_VALUE;
    int hits = 0;
    for (int round = 0; round < 5; round++) {
      long start = clock.getCurrentThreadCpuTime();
      hits = trace(query, rays);
      best = Math.min(best, clock.getCurrentThreadCpuTime() - start);
    }
    System.out.printf("%s: %.2f Mrays/s a core, %,d hits%n", name, 1e3 * RAYS / best, hits);
  }

  private static int trace(RayQuery query, float[] rays) {
    int hits = 0;
    for (int at = 0; at < rays.length; at += RAY_SIZE) {
      query.aim(rays[at], rays[at + 1], rays[at + 2], rays[at + 3], rays[at + 4], rays[at + 5]);
      float far = rays[at + 6];
      if (Float.isFinite(far) ? query.occlusion(far) != Occlusion.CLEAR : query.nearest(0, far)) {
        hits++;
      }
    }
    return hits;
  }
}
