package org.wizeye.kernel.film;

import java.util.Map;
import java.util.function.DoubleFunction;
import org.joml.Matrix4dc;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.shading.Switches;
import org.wizeye.scene.Camera;

/**
 * How a pass looks at the scene. The pass changes it as it sets up, and then all threads read it.
 */
public final class Outlook {
  private final DoubleFunction<Camera> automatic;
  private final Switches switches = new Switches();

  /** Null stands for the automatic camera, which is made once the picture's shape is known. */
  private @Nullable Camera chosen;

  /** Where the cameras are in this frame, by name. */
  private Map<String, Matrix4dc> places = Map.of();

  private int width = 640;
  private int height = 480;
  private volatile @Nullable Lens lens;
  private PassSettings pass = new PassSettings(this);

  /** Takes the maker of the automatic camera for a width over a height. */
  public Outlook(DoubleFunction<Camera> automatic) {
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
    return chosen != null ? placed(chosen, places) : automatic.apply((double) width / height);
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
    return pass;
  }

  public PassSettings pass() {
    return pass;
  }

  /** Those that each point starts with. */
  public Switches switches() {
    return switches;
  }
}
