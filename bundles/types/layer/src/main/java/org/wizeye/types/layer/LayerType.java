package org.wizeye.types.layer;

import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.shading.Layer;
import org.wizeye.api.shading.LayerOperator;

/** LrOPs, which vary a parameter over a surface. */
@Component(service = {OperatorType.class, Library.class})
public final class LayerType extends DeclaredType implements Library {
  public LayerType() {
    super(
        "LrOP",
        "A layer: it varies a parameter of another operator from point to point.",
        LayerOperator.class,
        new InstallationFunctions("AddLayer", "AddParmToLr", "SetLr"),
        VirtualFunction.PREPARE,
        VirtualFunction.preparing("int IsActive()", "Returning 0 leaves the layer out."),
        VirtualFunction.preparing(
            "int IsCacheable()",
            "Returning 1 says that the value depends on the point and the projection alone, so the same layer on two parameters runs once."),
        VirtualFunction.preparing(
            "int IsOpaque()",
            "Returning 1 says that it will set no alpha and read nothing beneath, so the layers that it hides need not run. Without it, the answer is whether the program lacks those calls."),
        VirtualFunction.shading(
            "color ProcessColor()", "The value on a triple; without it, ProcessFloat as a grey."),
        VirtualFunction.shading(
            "float ProcessFloat()",
            "The value on a number; without it, ProcessColor's luminance."));
  }

  @Override
  public List<Class<?>> declarations() {
    return List.of(
        StackBuiltins.class, LayerBuiltins.class, EntryBuiltins.class, CacheBuiltins.class);
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements LayerOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public Optional<Layer> prepare(Setup setup) {
      if (!exports("ProcessColor") && !exports("ProcessFloat")) {
        throw new WizEyeException("a layer must export ProcessColor or ProcessFloat");
      }
      Preparation script = new Preparation(program, setup);
      script.run("Prepare");
      if (script.ask("IsActive", 1) == 0) {
        return Optional.empty();
      }
      boolean cacheable = script.ask("IsCacheable", 0) != 0;
      boolean looksBeneath = program.calls("GetLayerBeneath");
      boolean opaque =
          script.ask("IsOpaque", looksBeneath || program.calls("SetLayerAlpha") ? 0 : 1) != 0;
      boolean displaces =
          program.calls("SetUVDisplacement") || program.calls("LrOP.SetUVDisplacement");
      return Optional.of(
          new ScriptedLayer(
              script.finish(List.of()),
              program.function("ProcessColor"),
              program.function("ProcessFloat"),
              opaque,
              displaces,
              cacheable && !displaces && (opaque || !looksBeneath)));
    }
  }
}
