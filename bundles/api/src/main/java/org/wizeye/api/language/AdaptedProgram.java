package org.wizeye.api.language;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;

/** The base of what {@code OperatorType.adapt} returns: a program with a type's Java contract. */
@ConsumerType
public abstract class AdaptedProgram implements Operator {
  protected final Program program;

  protected AdaptedProgram(Program program) {
    this.program = program;
  }

  @Override
  public final String help() {
    return program.help();
  }

  @Override
  public final List<Parameter> parameters() {
    return program.parameters();
  }

  protected final boolean exports(String function) {
    return program.function(function) != Program.ABSENT;
  }
}
