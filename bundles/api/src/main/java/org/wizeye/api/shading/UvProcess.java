package org.wizeye.api.shading;

import java.util.Optional;
import org.osgi.annotation.versioning.ConsumerType;

/** What a material or property does in UV rendering. Objects take turns, in their order. */
@ConsumerType
@FunctionalInterface
public interface UvProcess {
  /** The shader for the object with this ObjId, or nothing to leave it out. */
  Optional<UvShader> prepare(int object);
}
