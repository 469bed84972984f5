package org.wizeye.api.language;

import java.nio.file.Path;
import java.util.List;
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

  /** The files that went into it: the installation script, the source, and their includes. */
  List<Path> sources();

  /** The jar; the same sources give the same bytes. */
  byte[] bundle();
}
