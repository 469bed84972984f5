package org.wizeye.types.object;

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
import org.wizeye.api.render.ObjectContext;
import org.wizeye.api.render.ObjectOperator;

/** ObjOPs, which act on objects, cameras and lamps. */
@Component(service = {OperatorType.class, Library.class})
public final class ObjectType extends DeclaredType implements Library {
  public ObjectType() {
    super(
        "ObjOP",
        "An object operator: it moves an object, a camera or a lamp, and sets an object's options.",
        ObjectOperator.class,
        new InstallationFunctions("AddObjOP", "AddParmToObjOP", "SetObjOP"),
        VirtualFunction.preparing("void Prepare()", "Runs before each Process, on fresh globals."),
        VirtualFunction.preparing(
            "void Process()",
            "Acts for one moment. With motion blur a frame has several, and R_CurFrame and the parameters follow them."));
  }

  @Override
  public List<Class<?>> declarations() {
    return List.of(ObjectBuiltins.class);
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements ObjectOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public void process(ObjectContext context) {
      Preparation script = new Preparation(program, context);
      if (script.run("Prepare")) {
        script.run("Process");
      } else {
        script.require("Process");
      }
    }
  }
}
