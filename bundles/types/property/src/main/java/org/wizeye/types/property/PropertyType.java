package org.wizeye.types.property;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;

/** ProOPs, the properties of materials. */
@Component(service = OperatorType.class)
public final class PropertyType extends DeclaredType {
  public PropertyType() {
    super(
        "ProOP",
        "A property: one part of a material, such as a reflection." + " No render calls it yet.",
        Operator.class,
        new InstallationFunctions("AddProperty", "AddParmToProOP", "SetProOP", "MOP"),
        VirtualFunction.PREPARE,
        VirtualFunction.preparing(
            "string GetFinishType()",
            "What the value is to the material, such as \"color\" or \"transparency\"."),
        VirtualFunction.shading("void Process()", "Works out the value at a point."),
        VirtualFunction.shading("color FinishSection()", "Returns the value that Process found."));
  }

  @Override
  public Operator adapt(Program program) {
    return new AdaptedProgram(program) {};
  }
}
