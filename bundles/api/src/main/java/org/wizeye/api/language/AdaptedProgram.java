package org.wizeye.api.language;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.Setup;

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

  /** Runs the program's initialisers and its Prepare, if it has one, and keeps nothing. */
  public final void rehearse(Setup setup) {
    new Preparation(program, setup).run("Prepare");
  }

  protected final boolean exports(String function) {
    return program.function(function) != Program.ABSENT;
  }
}
