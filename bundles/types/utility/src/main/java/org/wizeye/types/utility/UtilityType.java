package org.wizeye.types.utility;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.render.UtilityOperator;

/** Scripts that a user runs by hand. */
@Component(service = OperatorType.class)
public final class UtilityType extends DeclaredType {
  public UtilityType() {
    super(
        "Utility",
        "A script that a user runs by hand, as with wizeye run.",
        UtilityOperator.class,
        new InstallationFunctions("AddUtilityScript", "AddParmToOP", "SetOP"),
        VirtualFunction.preparing("void Process()", "The script's entry."));
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements UtilityOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public void process(Setup setup) {
      new Preparation(program, setup).require("Process");
    }
  }
}
