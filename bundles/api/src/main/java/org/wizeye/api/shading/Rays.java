package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;

/** The rays that one point sends. */
@ProviderType
public interface Rays {
  /** Ends the point's rays at the distance of a place from their origins. */
  void limit(Triple place);

  /** Lets the point's rays go on for ever, as they do at first. */
  void noLimit();
}
