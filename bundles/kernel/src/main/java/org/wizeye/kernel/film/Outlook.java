package org.wizeye.kernel.film;

import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.shading.Switches;
import org.wizeye.scene.Camera;
import org.wizeye.trace.Instant;

/**
 * How a pass looks at the scene. The pass changes it as it sets up, and then all threads read it.
 */
public final class Outlook {
  private final BiFunction<String, Double, Camera> automatic;
  private final Switches switches = new Switches();

  /** Null stands for the automatic camera, which is made once the picture's shape is known. */
  private @Nullable Camera chosen;

  /** Where the cameras are in this frame, by name. */
  private Map<String, Matrix4dc> places = Map.of();

  private int width = 640;
  private int height = 480;
  private volatile @Nullable Lens lens;
  private OpticSettings optics = new OpticSettings();

  /** In a thread's own outlook, the lens at each of the shutter's moments. */
  private List<Lens> moments = List.of();

  private final Instant instant = new Instant();

  private PassSettings pass = new PassSettings(this);

  /** Takes the maker of the automatic camera for a clip, and a width over a height. */
  public Outlook(BiFunction<String, Double, Camera> automatic) {
    this.automatic = automatic;
  }

  public synchronized void camera(@Nullable Camera camera) {
    chosen = camera;
    lens = null;
  }

  /** Moves the cameras, by name. */
  public synchronized void place(Map<String, Matrix4dc> places) {
    this.places = places;
    lens = null;
  }

  public synchronized Camera camera() {
    return chosen != null
        ? placed(chosen, places)
        : automatic.apply(optics.clip, (double) width / height);
  }

  private static Camera placed(Camera camera, Map<String, Matrix4dc> places) {
    return new Camera(
        camera.name(),
        places.getOrDefault(camera.name(), camera.toWorld()),
        camera.projection(),
        camera.near(),
        camera.far());
  }

  /** The width over the height that the camera was made for, or 0. */
  public synchronized double cameraAspect() {
    return chosen == null ? 0 : chosen.projection().aspect().orElse(0);
  }

  public synchronized void resolution(int width, int height) {
    this.width = width;
    this.height = height;
    lens = null;
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  public Lens lens() {
    Lens made = lens;
    if (made == null) {
      made = new Lens(camera(), width, height);
      lens = made;
    }
    return made;
  }

  /** Forgets the settings of the pass before. */
  public PassSettings startPass(double frame) {
    switches.set(new Switches());
    pass = new PassSettings(this);
    pass.frame = frame;
    optics = new OpticSettings();
    place(Map.of());
    return pass;
  }

  public OpticSettings optics() {
    return optics;
  }

  /** If the camera moves within the shutter, a copy whose lens one thread may move; else this. */
  public synchronized Outlook forThread() {
    Camera camera = chosen;
    List<Camera> cameras =
        camera == null
            ? List.of()
            : optics.cameras.stream().map(moment -> placed(camera, moment)).toList();
    if (cameras.stream().allMatch(one -> one.equals(camera()))) {
      return this;
    }
    Outlook own = new Outlook(automatic);
    own.switches.set(switches);
    own.chosen = camera();
    own.width = width;
    own.height = height;
    own.pass = pass;
    own.optics = optics;
    own.moments = cameras.stream().map(one -> new Lens(one, width, height)).toList();
    return own;
  }

  /** Whether this is such a copy. */
  public boolean followsCamera() {
    return !moments.isEmpty();
  }

  /** Moves a copy's lens to a time within the shutter, from 0 to 1. */
  public void at(double time) {
    if (followsCamera()) {
      instant.set(time, moments.size());
      lens()
          .between(
              moments.get(instant.earlier()), moments.get(instant.earlier() + 1), instant.weight());
    }
  }

  public PassSettings pass() {
    return pass;
  }

  /** Those that each point starts with. */
  public Switches switches() {
    return switches;
  }
}
