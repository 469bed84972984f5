package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/**
 * Goes from world space to another, and back. Each method works in place, and returns its triple.
 */
@ProviderType
public interface Spaces {
  Triple pointTo(Space space, Triple point);

  Triple pointFrom(Space space, Triple point);

  Triple vectorTo(Space space, Triple vector);

  Triple vectorFrom(Space space, Triple vector);

  /** Keeps it at right angles to its surface, and keeps its length. */
  Triple normalTo(Space space, Triple normal);

  Triple normalFrom(Space space, Triple normal);
}
