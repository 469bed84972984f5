package org.wizeye.kernel;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Console;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.operators.Lease;
import org.wizeye.scene.Assignment;
import org.wizeye.scene.Model;

/** The kernel's service. */
@ProviderType
public interface Renderer {
  /** Reads a model with the importer for its extension. */
  Model load(Path file);

  /**
   * Starts work on a model. The session keeps its hierarchy and textures from frame to frame.
   *
   * @param project the folder within which operators may read files without a permission
   */
  Session open(Model model, Path project, Console console);

  /** Runs a utility script that has no bundle. Its user chose it, so it has every permission. */
  void runUtility(ScriptOperator script, Console console);

  /** Runs an installed utility script. */
  void runUtility(Assignment script, Console console);

  /** Links an operator and prepares it with its defaults, and fails if it does. Renders nothing. */
  void rehearse(Lease lease, String operator);
}
