package org.wizeye.api.render;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.operator.Setup;

/**
 * What an ObjOP acts on, as the model and the ObjOPs before it have left it.
 *
 * <p>A transform leads to world space. It is WizPL's matrix: 16 numbers, row by row, whose rows are
 * the X, Y and Z axes and the position.
 *
 * <p>Flags and subdivision hold for a whole frame, as they are set at the frame's own number. They
 * do nothing to a camera or a lamp.
 */
@ProviderType
public interface ObjectContext extends Setup {
  /** The most levels of subdivision. */
  int MOST_LEVELS = 8;

  /** What an ObjOP can be put on. */
  enum Kind {
    OBJECT,
    CAMERA,
    LIGHT
  }

  /** An object's options. All but the last are on at first. */
  enum Flag {
    /** The camera sees it. */
    CAMERA,
    /** Reflected, refracted, bounced and gathered rays meet it. */
    RAYS,
    CAST_SHADOWS,
    RECEIVE_SHADOWS,
    SELF_SHADOWS,
    /** It is out of the render, and gives no light. */
    HIDDEN
  }

  Kind kind();

  String name();

  /** Returns a copy. */
  double[] transform();

  /** Fails unless it is finite and has no perspective. */
  void transform(double[] matrix);

  /**
   * That of an object, camera or lamp at this moment, after all its ObjOPs. Fails if there is none
   * such, or if those ask for this one in turn.
   */
  double[] transformOf(String name);

  boolean flag(Flag flag);

  void flag(Flag flag, boolean on);

  /**
   * Asks for Loop's subdivision, in place of any that an earlier ObjOP asked for.
   *
   * @param levels each makes four triangles of one; 0 for none
   * @param creaseAngle in degrees: an edge whose faces' normals differ by more is a crease
   * @param sharpness for how many levels a crease stays sharp; it may be a fraction
   * @param cornerAngle in degrees: where an open border or a crease turns by more, the vertex stays
   *     in place
   */
  void subdivide(int levels, double creaseAngle, double sharpness, double cornerAngle);
}
