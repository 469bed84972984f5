package org.wizeye.types.other;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;

/** Scripts that other operators load, and the dispatcher. */
@Component(service = OperatorType.class)
public final class OtherType extends DeclaredType {
  public OtherType() {
    super(
        "Other",
        "A script for other operators to load, or the dispatcher." + " No render calls it yet.",
        Operator.class,
        new InstallationFunctions("AddOtherScript", "AddParmToOP", "SetOP"),
        VirtualFunction.PREPARE,
        VirtualFunction.preparing("void Process()", "The dispatcher's entry, as it is loaded."),
        VirtualFunction.preparing(
            "void OnOpenMode()", "Tells the dispatcher that network rendering starts."),
        VirtualFunction.preparing(
            "void OnCloseMode()", "Tells the dispatcher that network rendering ends."),
        VirtualFunction.preparing(
            "void OnAction(string sAction)", "Carries out one of the dispatcher's actions."));
  }

  @Override
  public Operator adapt(Program program) {
    return new AdaptedProgram(program) {};
  }
}
