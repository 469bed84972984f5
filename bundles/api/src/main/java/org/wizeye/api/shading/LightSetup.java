package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Setup;

/** What an LOP may ask while it prepares. In its own space, a lamp is at 0 and shines along -Z. */
@ProviderType
public interface LightSetup extends Setup {
  /** A point of the lamp's space, in world space. */
  Triple pointToWorld(Triple point);

  /** A vector of the lamp's space, turned into world space at the same length. */
  Triple vectorToWorld(Triple vector);

  String lampName();
}
