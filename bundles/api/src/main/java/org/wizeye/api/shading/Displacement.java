package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.WizEyeException;

/** The part of a material that moves the points of its surface. */
@ConsumerType
public interface Displacement {
  /** What becomes of the moved points. */
  enum Mode {
    /** The surface is diced, and its vertices move. */
    TRUE,
    /** The surface stays, and is shaded with the normals that it would have had. */
    BUMP,
    /** The vertices move, and the normals also show the detail between them. */
    BOTH
  }

  /**
   * An edge is halved while it is longer than both of these. Either may be 0, but not both.
   *
   * @param length in scene units
   * @param pixels as the pass's camera sees it
   */
  record Dicing(double length, double pixels) {
    public static final Dicing USUAL = new Dicing(0, 4);

    public Dicing {
      if (!(length >= 0 && pixels >= 0 && length + pixels > 0)
          || !Double.isFinite(length + pixels)) {
        throw new WizEyeException(
            "displacement needs an edge length above 0, in scene units or in pixels, and has "
                + length
                + " and "
                + pixels);
      }
    }
  }

  /**
   * Moves the point with {@link ShadeContext#movePoint}. The context shows the undisplaced surface
   * from its front, and the ray's width is the size of the detail that can show.
   */
  void process(ShadeContext context);

  /** The displacement for one thread and trace level. One that keeps no state returns itself. */
  default Displacement fork() {
    return this;
  }

  default Mode mode() {
    return Mode.TRUE;
  }

  default Dicing dicing() {
    return Dicing.USUAL;
  }

  /**
   * Whether all instances of a mesh take the shape of one of them. Otherwise each is displaced, and
   * those share a mesh that come out alike.
   */
  default boolean shared() {
    return false;
  }
}
