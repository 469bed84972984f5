package org.wizeye.types.rendering;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Suns;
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
  private static final List<String> JOBS =
      List.of("Frgr", "Bkgr", "Sample", "VolumeIns", "VolumeOut", "VolumeShadow");

  public RenderingType() {
    super(
        "ROP",
        "What surrounds the objects: a background, an environment, a volume or a glow. One may replace the renderer.",
        RenderingOperator.class,
        new InstallationFunctions("AddROP", "AddParmToOP", "SetOP"),
        VirtualFunction.PREPARE,
        VirtualFunction.shading(
            "int Frgr()",
            "Sets Ci and Oi for a sample in front of everything. Returns 1, or 0 to have nothing rendered behind it."),
        VirtualFunction.shading(
            "void Bkgr()",
            "Sets Ci and Oi for a camera ray that met nothing, over the environment."),
        VirtualFunction.shading(
            "void Sample()", "Puts samples along the camera ray with AddPxSample."),
        VirtualFunction.shading(
            "void VolumeIns()",
            "Lays the stretch from E to P over the Ci and Oi of any ray that meets a surface."),
        VirtualFunction.shading(
            "void VolumeOut()",
            "Sets Ci and Oi for any ray that leaves the scene along -I: as an environment, or as a volume over the background."),
        VirtualFunction.shading(
            "void VolumeShadow()",
            "Multiplies Ci by what a shadow ray from E along -I lets through over RayLength."),
        VirtualFunction.preparing(
            "int IsEnvironment()",
            "Whether VolumeOut is a light of the scene. Without this it is, unless the ROP has VolumeIns."),
        VirtualFunction.preparing(
            "int IsShadowing()", "Whether VolumeShadow is to run; 1 without it."),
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
      if (JOBS.stream().noneMatch(this::exports)) {
        throw new WizEyeException("an ROP must export one of " + String.join(", ", JOBS));
      }
      Suns suns = new Suns();
      Preparation script = new Preparation(program, setup);
      script.call().host(suns);
      script.run("Prepare");
      boolean environment =
          exports("VolumeOut") && script.ask("IsEnvironment", exports("VolumeIns") ? 0 : 1) != 0;
      int detail = environment ? Math.max(1, script.ask("GetEnvironmentDetail", USUAL_DETAIL)) : 0;
      ScriptedEffect.Functions functions =
          new ScriptedEffect.Functions(
              program.function("Frgr"),
              program.function("Sample"),
              program.function("Bkgr"),
              functionIf(environment, "VolumeOut"),
              program.function("VolumeIns"),
              functionIf(!environment, "VolumeOut"),
              functionIf(script.ask("IsShadowing", 1) != 0, "VolumeShadow"));
      return new ScriptedEffect(script.finish(List.of()), functions, detail, suns.lights());
    }

    private int functionIf(boolean wanted, String name) {
      return wanted ? program.function(name) : Program.ABSENT;
    }
  }
}
