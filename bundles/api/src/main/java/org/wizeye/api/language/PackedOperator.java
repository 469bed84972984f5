package org.wizeye.api.language;

import org.osgi.annotation.versioning.ProviderType;

/** An operator as a bundle. */
@ProviderType
public interface PackedOperator {
  String name();

  String type();

  /**
   * The jar's name, without folders: what the installation script asked for, else after the name.
   */
  String fileName();

  /** The jar; the same sources give the same bytes. */
  byte[] bundle();
}
