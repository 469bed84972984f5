package org.wizeye.sdk;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.language.Language;

/** The service behind {@code wizeye op new} and {@code wizeye op build}. */
@ProviderType
public interface Sdk {
  /**
   * Writes a working operator into a new folder of its name, and never over anything.
   *
   * @param type a type's name in any letter case, or a plain word for it such as "material"
   * @param java whether to write a Maven project; implied for a type that has no WizPL
   */
  NewOperator create(String type, String name, boolean java, Path parent, Language language);

  /**
   * Runs Maven on a project, on this JDK and with its tests, and gives the bundles that it made.
   */
  List<Path> buildWithMaven(Path project);
}
