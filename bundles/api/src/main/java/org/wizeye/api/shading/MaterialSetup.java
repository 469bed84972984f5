package org.wizeye.api.shading;

import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.operator.Setup;

/** What a MOP may ask while it prepares. */
@ProviderType
public interface MaterialSetup extends Setup {
  /** Whether any vertex colour on the surface has an alpha below 1. */
  boolean hasVertexAlpha();
}
