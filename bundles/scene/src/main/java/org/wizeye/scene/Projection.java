package org.wizeye.scene;

import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;

/**
 * Where a layer lies. Position, rotation and size place its texture space, in which a solid texture
 * is a cube of side 1; the kind says how s and t come of that space.
 *
 * @param channel of the mesh's texture coordinates, for {@link Kind#UV}
 * @param rotation in degrees about X, then Y, then Z
 */
public record Projection(
    Kind kind,
    int channel,
    Axis axis,
    Value.Vector position,
    Value.Vector rotation,
    Value.Vector size,
    Anchor anchor) {

  /** Where s and t come from. */
  public enum Kind {
    UV,
    PLANAR,
    CUBIC,
    CYLINDRICAL,
    SPHERICAL;

    /** As the setting spells it. */
    public String word() {
      return this == UV ? "UV" : AssignedLayer.capitalised(this);
    }
  }

  /** The normal of the plane, or the axis of the cylinder or sphere. */
  public enum Axis {
    X,
    Y,
    Z
  }

  /** The space in which position, rotation and size are given. */
  public enum Anchor {
    OBJECT,
    WORLD
  }

  /** Leaves s and t as they are, with the object's space as texture space. */
  public static final Projection NONE =
      new Projection(
          Kind.UV,
          0,
          Axis.Y,
          new Value.Vector(0, 0, 0),
          new Value.Vector(0, 0, 0),
          new Value.Vector(1, 1, 1),
          Anchor.OBJECT);

  public Projection {
    if (!Double.isFinite(1 / size.x() / size.y() / size.z())) {
      throw new WizEyeException("a layer's Size must not be 0 along any axis");
    }
  }
}
