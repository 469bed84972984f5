package org.wizeye.types.pass;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.render.PassContext;
import org.wizeye.api.render.PassOperator;

/** PassOPs, which set up and render one frame of a pass. */
@Component(service = {OperatorType.class, Library.class})
public final class PassType extends DeclaredType implements Library {
  public PassType() {
    super(
        "PassOP",
        "Sets up the camera and the renderer for a frame, renders it and saves it.",
        PassOperator.class,
        new InstallationFunctions("AddPsOP", "AddParmToPsOP", "SetPsOP"),
        VirtualFunction.PREPARE,
        VirtualFunction.preparing("void Process()", "Carries out the pass for one frame."));
  }

  @Override
  public List<Class<?>> declarations() {
    return List.of(ReplacingBuiltins.class, PassBuiltins.class, OpticsBuiltins.class);
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements PassOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public void process(PassContext context) {
      Preparation script = new Preparation(program, context);
      script.run("Prepare");
      script.require("Process");
    }
  }
}
