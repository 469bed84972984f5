package org.wizeye.api.shading;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.operator.Setup;

/** What a MOP or one of its ProOPs may ask while it prepares. */
@ProviderType
public interface MaterialSetup extends Setup {
  /** Whether any vertex colour on the surface has an alpha below 1. */
  boolean hasVertexAlpha();

  /** SurfId: from 1, and 0 when the operator is tried without a scene. */
  int surface();

  /** Whether the material has a property, built in or a ProOP. */
  boolean hasProperty(String name);

  /** Prepares the material's ProOPs, in their order. A ProOP itself has none. */
  List<PreparedProperty> properties();

  /** A ProOP with its operator's name. */
  record PreparedProperty(String name, Property property) {}
}
