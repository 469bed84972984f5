package org.wizeye.operators;

import org.osgi.annotation.versioning.ProviderType;

/** Follows the service registry. It knows operators by their service properties alone. */
@ProviderType
public interface Catalogue {
  /** The newest version of everything, held until the lease is closed. */
  Lease lease();

  /** What a lease would hold under another selection, which nobody else sees. */
  Lease trial(Selection selection);

  /** Puts a selection in force, all at once. Leases that are open keep what they have. */
  void select(Selection selection);

  /** Calls a listener after each {@link #select}, until it is removed. */
  void addListener(Runnable listener);

  void removeListener(Runnable listener);
}
