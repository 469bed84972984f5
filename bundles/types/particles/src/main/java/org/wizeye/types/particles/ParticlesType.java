package org.wizeye.types.particles;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;

/** POPs, which make particles. */
@Component(service = OperatorType.class)
public final class ParticlesType extends DeclaredType {
  public ParticlesType() {
    super(
        "POP",
        "A particle operator: it makes and manages particles." + " No render calls it yet.",
        Operator.class,
        new InstallationFunctions("AddPOP", "AddParmToOP", "SetOP"),
        VirtualFunction.PREPARE);
  }

  @Override
  public Operator adapt(Program program) {
    return new AdaptedProgram(program) {};
  }
}
