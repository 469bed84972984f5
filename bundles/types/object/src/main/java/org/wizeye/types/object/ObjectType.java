package org.wizeye.types.object;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;

/** ObjOPs, which act on objects. */
@Component(service = OperatorType.class)
public final class ObjectType extends DeclaredType {
  public ObjectType() {
    super(
        "ObjOP",
        "An object operator: it sets an object's options, and moves or changes it."
            + " No render calls it yet.",
        Operator.class,
        new InstallationFunctions("AddObjOP", "AddParmToObjOP", "SetObjOP"),
        VirtualFunction.PREPARE);
  }

  @Override
  public Operator adapt(Program program) {
    return new AdaptedProgram(program) {};
  }
}
