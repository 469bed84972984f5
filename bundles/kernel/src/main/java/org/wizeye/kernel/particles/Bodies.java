package org.wizeye.kernel.particles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.SceneObject;

/**
 * The scene's objects at any moment. It poses the scene only for the moments that are asked about.
 */
public final class Bodies {
  /** A frame, and the time in the model's animation that goes with it. */
  public record Moment(double frame, double seconds) {}

  private final List<SceneObject> rest;
  private final Function<Moment, List<SceneObject>> poses;
  private final double loop;
  private final double frameRate;
  private final Map<Moment, List<SceneObject>> posed = new HashMap<>();
  private final @Nullable Body[] bodies;

  /** By object: the span that its body is of. */
  private final long[] spans;

  private long span;
  private Moment from = new Moment(0, 0);
  private Moment to = from;

  /**
   * Takes the model's own objects, and what gives them, in that order, at a moment.
   *
   * @param loop the seconds after which the animation starts again; 0 if it does not
   */
  public Bodies(
      List<SceneObject> rest,
      Function<Moment, List<SceneObject>> poses,
      double frameRate,
      double loop) {
    this.rest = rest;
    this.poses = poses;
    this.loop = loop;
    this.frameRate = frameRate;
    bodies = new Body[rest.size()];
    spans = new long[rest.size()];
  }

  double frameRate() {
    return frameRate;
  }

  /** Goes to the time between two frames. */
  void span(double first, double last) {
    // Both ends lie in one round of a loop, so that its jump strikes no particle.
    double rounds = loop > 0 ? Math.floor(first / frameRate / loop) * loop : 0;
    from = new Moment(first, first / frameRate - rounds);
    to = new Moment(last, last / frameRate - rounds);
    span++;
    posed.keySet().retainAll(List.of(from, to));
  }

  /** As it is in frame 0. */
  SceneObject first(int object) {
    return poses.apply(new Moment(0, 0)).get(object - 1).shown();
  }

  SceneObject rest(int object) {
    if (object < 1 || object > rest.size()) {
      throw new WizEyeException(
          "there is no object " + object + "; the scene has " + rest.size() + ", from 1");
    }
    return rest.get(object - 1);
  }

  @SuppressWarnings("ReferenceEquality") // What stands still keeps its identity, and so its body.
  Body get(int object) {
    rest(object);
    Body body = bodies[object - 1];
    if (body == null || spans[object - 1] != span) {
      SceneObject start = posed.computeIfAbsent(from, poses).get(object - 1);
      SceneObject end = posed.computeIfAbsent(to, poses).get(object - 1);
      if (body == null || start != end || body.start != start || body.end != end) {
        body = new Body(start, end, (to.frame - from.frame) / frameRate);
      }
      bodies[object - 1] = body;
      spans[object - 1] = span;
    }
    return body;
  }
}
