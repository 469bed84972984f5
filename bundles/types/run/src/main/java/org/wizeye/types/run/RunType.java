package org.wizeye.types.run;

import java.util.List;
import java.util.Optional;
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
import org.wizeye.api.render.RunContext;
import org.wizeye.api.render.RunOperator;

/** RunOPs, which execute passes. */
@Component(service = {OperatorType.class, Library.class})
public final class RunType extends DeclaredType implements Library {
  public RunType() {
    super(
        "RunOP",
        "Decides which passes and frames are rendered, and in what order. It reads the main pass's parameters, and has none of its own.",
        RunOperator.class,
        new InstallationFunctions("AddRunOP", "", "SetOP"),
        VirtualFunction.preparing("void Process()", "Runs first, and calls SetMode."),
        VirtualFunction.preparing(
            "void OnAction(string sAction)",
            "Does the work. Under the flag Run it gets the action that the user picked, else the first, else \"\"."));
  }

  @Override
  public List<Class<?>> declarations() {
    return List.of(RunBuiltins.class);
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements RunOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public void run(RunContext context) {
      Preparation script = new Preparation(program, context);
      Mode mode = new Mode();
      script.call().host(mode);
      script.require("Process");
      List<String> picked = context.pickedActions(mode.actions());
      if (mode.has("Run")) {
        // In design mode, the picked ones follow as if the user picked them then.
        boolean usual = picked.isEmpty() || mode.has("DM");
        for (String action :
            usual ? List.of(mode.actions().stream().findFirst().orElse("")) : picked) {
          act(script, action);
        }
      }
      while (mode.has("DM")) {
        Optional<String> action = context.nextAction(mode.actions());
        if (action.isEmpty()) {
          break;
        }
        act(script, action.get());
      }
    }

    private static void act(Preparation script, String action) {
      script.call().texts[0] = action;
      script.require("OnAction");
    }
  }
}
