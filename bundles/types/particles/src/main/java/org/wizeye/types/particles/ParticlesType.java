package org.wizeye.types.particles;

import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.particles.ParticleOperator;
import org.wizeye.api.particles.ParticleSystem;
import org.wizeye.api.particles.SimulatedScript;
import org.wizeye.api.particles.Simulation;

/** POPs, which make particles. */
@Component(service = OperatorType.class)
public final class ParticlesType extends DeclaredType {
  public ParticlesType() {
    super(
        "POP",
        "A particle operator: it makes particles. Its P_OBJECT arrays are rendered as instances.",
        ParticleOperator.class,
        new InstallationFunctions("AddPOP", "AddParmToOP", "SetOP"),
        VirtualFunction.preparing(
            "void Prepare()",
            "Opens the arrays. It runs for each frame; but always as for frame 0 if there is a Step."),
        VirtualFunction.shading(
            "void Start()", "Makes the particles that are there from the start."),
        VirtualFunction.shading(
            "void Step(float seconds)",
            "Takes the particles on from R_CurFrame. Only the arrays last from one step to the next."),
        VirtualFunction.shading(
            "void Show()",
            "Dresses the particles for the frame that is rendered. No later step sees these changes."));
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements ParticleOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public boolean simulates() {
      return exports("Step");
    }

    @Override
    public ParticleSystem prepare(Setup setup, Simulation simulation) {
      SimulatedScript script =
          new SimulatedScript(program, setup, simulation, new ControllerBuiltins.Current());
      script.preparation().run("Prepare");
      return new Scripted(program, script, simulation);
    }
  }

  private record Scripted(Program program, SimulatedScript script, Simulation simulation)
      implements ParticleSystem {
    @Override
    public void start() {
      script.run(program.function("Start"));
    }

    @Override
    public void step() {
      script.call().numbers[0] = simulation.seconds();
      script.run(program.function("Step"));
    }

    @Override
    public void show() {
      script.run(program.function("Show"));
    }
  }
}
