package org.wizeye.script;

import java.util.List;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.api.operator.Parameter;

/** A compiled operator that is not linked yet. */
public record CompiledOperator(
    String name, String type, String help, List<Parameter> parameters, CompiledCode code)
    implements ScriptOperator {

  public CompiledOperator {
    parameters = List.copyOf(parameters);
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
