package org.wizeye.kernel.particles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.scene.SceneObject;

/**
 * The scene's objects at any moment. It poses the scene only for the moments that are asked about.
 */
public final class Bodies {
  private final List<SceneObject> rest;
  private final DoubleFunction<List<SceneObject>> poses;
  private final double frameRate;
  private final Map<Double, List<SceneObject>> posed = new HashMap<>();
  private final @Nullable Body[] bodies;

  /** By object: the span that its body is of. */
  private final long[] spans;

  private long span;
  private double from;
  private double to;

  /** Takes the model's own objects, and what gives them, in that order, at a frame. */
  public Bodies(List<SceneObject> rest, DoubleFunction<List<SceneObject>> poses, double frameRate) {
    this.rest = rest;
    this.poses = poses;
    this.frameRate = frameRate;
    bodies = new Body[rest.size()];
    spans = new long[rest.size()];
  }

  double frameRate() {
    return frameRate;
  }

  /** Goes to the time between two frames. */
  void span(double first, double last) {
    from = first;
    to = last;
    span++;
    posed.keySet().removeIf(frame -> frame != first && frame != last);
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
      SceneObject start = posed.computeIfAbsent(from, poses::apply).get(object - 1);
      SceneObject end = posed.computeIfAbsent(to, poses::apply).get(object - 1);
      if (body == null || start != end || body.start != start || body.end != end) {
        body = new Body(start, end, (to - from) / frameRate);
      }
      bodies[object - 1] = body;
      spans[object - 1] = span;
    }
    return body;
  }
}
