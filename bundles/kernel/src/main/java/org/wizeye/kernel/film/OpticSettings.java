package org.wizeye.kernel.film;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.joml.Matrix4dc;
import org.wizeye.api.Triple;
import org.wizeye.api.render.Optics;

/**
 * A pass's lens and shutter; see {@link Optics}. They change as it sets up, and then all threads
 * read them.
 */
public final class OpticSettings {
  public double diameter;
  public int blades;
  public double fStop;
  public double focusDistance;
  public String focusObject = "";
  public double open;
  public double close;
  public int steps = 1;
  public boolean blursCamera = true;
  public boolean blursObjects = true;
  public String clip = "";
  public boolean loop;

  /** Whether the scene has been posed, after which shutter and animation are fixed. */
  public boolean posed;

  /** Finds where an object, camera or lamp is in this frame. */
  public Function<String, Optional<Triple>> locator = _ -> Optional.empty();

  /** Where the cameras are at each of the shutter's moments, by name. Empty if none is blurred. */
  public List<Map<String, Matrix4dc>> cameras = List.of();

  /** The shutter's evenly spaced moments, in frames from the frame. Empty if it blurs nothing. */
  public List<Double> moments() {
    if (close == open || (!blursCamera && !blursObjects)) {
      return List.of();
    }
    return IntStream.rangeClosed(0, steps)
        .mapToObj(step -> (open * (steps - step) + close * step) / steps)
        .toList();
  }

  /** The time within the shutter, from 0 to 1, that is nearest to the frame's own. */
  public double frameTime() {
    return close > open ? Math.clamp(-open / (close - open), 0, 1) : 0;
  }
}
