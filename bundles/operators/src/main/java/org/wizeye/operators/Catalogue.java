package org.wizeye.operators;

import org.osgi.annotation.versioning.ProviderType;

/** Follows the service registry. It knows operators by their service properties alone. */
@ProviderType
public interface Catalogue {
  /** The newest version of everything, held until the lease is closed. */
  Lease lease();
}
