package org.wizeye.api.language;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Console;

/**
 * The WizPL compiler, as a service. A bad program gives a {@code WizEyeException} whose message has
 * each error as {@code file:line:column: what}, with its source line.
 */
@ProviderType
public interface ScriptCompiler {
  /** Compiles one source file as an operator of the named type, with no parameters or bundle. */
  ScriptOperator compile(Path source, String type, Language language);

  /** Runs an installation script, and packs each operator that it describes. Writes no file. */
  List<PackedOperator> pack(Path installationScript, Language language, Console console);

  /** Every type, virtual function, built-in, variable and loop with its help, as Markdown. */
  String reference(Language language);
}
