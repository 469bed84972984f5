package org.wizeye.types.controller;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;

/** PcOPs, which move particles. */
@Component(service = OperatorType.class)
public final class ControllerType extends DeclaredType {
  public ControllerType() {
    super(
        "PcOP",
        "A particle controller: it moves the particles of a POP." + " No render calls it yet.",
        Operator.class,
        new InstallationFunctions("AddPcOP", "AddParmToOP", "SetOP"),
        VirtualFunction.PREPARE,
        VirtualFunction.preparing("void AddParms()", "Adds the values that each particle needs."),
        VirtualFunction.preparing("void SetParms()", "Gives those values their start."),
        VirtualFunction.preparing("void Calculate()", "Moves the particles."));
  }

  @Override
  public Operator adapt(Program program) {
    return new AdaptedProgram(program) {};
  }
}
