package org.wizeye.kernel.run;

import java.util.EnumSet;
import java.util.Locale;
import java.util.Set;
import org.joml.Matrix4dc;
import org.wizeye.api.render.ObjectContext;
import org.wizeye.kernel.subdivision.Scheme;
import org.wizeye.scene.Visibility;

/** What the ObjOPs of one object, camera or lamp have made of it so far. */
final class ObjectState {
  final ObjectContext.Kind kind;
  final String name;
  final Set<ObjectContext.Flag> flags = EnumSet.complementOf(EnumSet.of(ObjectContext.Flag.HIDDEN));
  Matrix4dc toWorld;
  Scheme scheme = Scheme.NONE;

  ObjectState(ObjectContext.Kind kind, String name, Matrix4dc toWorld) {
    this.kind = kind;
    this.name = name;
    this.toWorld = toWorld;
  }

  Visibility visibility() {
    return new Visibility(
        flags.contains(ObjectContext.Flag.CAMERA),
        flags.contains(ObjectContext.Flag.RAYS),
        flags.contains(ObjectContext.Flag.CAST_SHADOWS),
        flags.contains(ObjectContext.Flag.RECEIVE_SHADOWS),
        flags.contains(ObjectContext.Flag.SELF_SHADOWS));
  }

  boolean hidden() {
    return flags.contains(ObjectContext.Flag.HIDDEN);
  }

  /** Whether anything is set that only an object can have. */
  boolean hasOptions() {
    return hidden() || scheme.levels() > 0 || !visibility().equals(Visibility.FULL);
  }

  /** For messages. */
  String title() {
    return kind.name().toLowerCase(Locale.ROOT) + " " + name;
  }
}
