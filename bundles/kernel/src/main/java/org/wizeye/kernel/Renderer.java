package org.wizeye.kernel;

import java.nio.file.Path;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Console;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.scene.Model;

/** The kernel's service. */
@ProviderType
public interface Renderer {
  /** Reads a model with the importer for its extension. */
  Model load(Path file);

  /** Starts work on a model. The session keeps its hierarchy and textures from frame to frame. */
  Session open(Model model, Console console);

  /** Runs a utility script that has no bundle. */
  void runUtility(ScriptOperator script, Console console);
}
