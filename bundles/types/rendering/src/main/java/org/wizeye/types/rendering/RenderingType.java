package org.wizeye.types.rendering;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.shading.Effect;
import org.wizeye.api.shading.RenderingOperator;

/** ROPs, which give what surrounds the objects. */
@Component(service = OperatorType.class)
public final class RenderingType extends DeclaredType {
  private static final int USUAL_DETAIL = 64;

  public RenderingType() {
    super(
        "ROP",
        "What surrounds the objects: a background, or an environment that lights them.",
        RenderingOperator.class,
        new InstallationFunctions("AddROP", "AddParmToOP", "SetOP"),
        VirtualFunction.PREPARE,
        VirtualFunction.shading(
            "void Bkgr()", "Sets Ci and Oi for a camera ray that met nothing, after VolumeOut."),
        VirtualFunction.shading(
            "void VolumeOut()",
            "Sets Ci and Oi for any ray that leaves the scene along -I. It lights the scene."),
        VirtualFunction.preparing(
            "int GetEnvironmentDetail()",
            "The side of the table that aims rays at VolumeOut's bright parts; 64 without it."));
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements RenderingOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public Effect prepare(Setup setup) {
      if (!exports("Bkgr") && !exports("VolumeOut")) {
        throw new WizEyeException("an ROP must export Bkgr or VolumeOut");
      }
      Preparation script = new Preparation(program, setup);
      script.run("Prepare");
      int detail =
          exports("VolumeOut") ? Math.max(1, script.ask("GetEnvironmentDetail", USUAL_DETAIL)) : 0;
      return new ScriptedEffect(
          script.finish(List.of()),
          program.function("Bkgr"),
          program.function("VolumeOut"),
          detail);
    }
  }
}
