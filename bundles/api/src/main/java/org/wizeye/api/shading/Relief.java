package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ConsumerType;

/** How a material changes the shape of its surface. */
@ConsumerType
public interface Relief {
  /** Leaves the mesh as it is. */
  Relief NONE = new Relief() {};
}
