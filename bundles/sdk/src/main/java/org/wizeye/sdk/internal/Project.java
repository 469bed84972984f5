package org.wizeye.sdk.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The files of a new operator, by their paths within its folder. */
sealed interface Project permits JavaProject, ScriptProject {
  Map<String, byte[]> files();

  /** The file to edit first. */
  String source();

  /** The commands that take the operator from its folder to its first use. */
  List<String> commands(Path folder);
}
