package org.wizeye.script;

import java.util.List;
import java.util.Set;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.operator.Parameter;

/**
 * A compiled operator that is not linked yet.
 *
 * @param permissions what its built-ins may need; a bundle's manifest gives them
 */
public record CompiledOperator(
    String name,
    String type,
    String help,
    List<Parameter> parameters,
    CompiledCode code,
    Set<String> permissions)
    implements ScriptOperator {

  public CompiledOperator {
    parameters = List.copyOf(parameters);
    permissions = Set.copyOf(permissions);
  }

  /** An operator without permissions. */
  public CompiledOperator(
      String name, String type, String help, List<Parameter> parameters, CompiledCode code) {
    this(name, type, help, parameters, code, Set.of());
  }

  public CompiledOperator withPermissions(Set<String> granted) {
    return new CompiledOperator(name, type, help, parameters, code, granted);
  }

  @Override
  public Program link(List<Library> libraries) {
    return new LinkedProgram(this, Linker.resolve(this, libraries));
  }

  /** What messages call it. */
  String title() {
    return (type.equals(Callers.INSTALLATION) ? "installation script " : "operator ") + name;
  }
}
