package org.wizeye.types.controller;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.wizeye.api.language.AdaptedProgram;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.DeclaredType;
import org.wizeye.api.operator.InstallationFunctions;
import org.wizeye.api.operator.Operator;
import org.wizeye.api.operator.OperatorType;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.api.particles.Controller;
import org.wizeye.api.particles.ControllerOperator;
import org.wizeye.api.particles.Simulation;

/** PcOPs, which move particles. */
@Component(service = {OperatorType.class, Library.class})
public final class ControllerType extends DeclaredType implements Library {
  public ControllerType() {
    super(
        "PcOP",
        "A particle controller: it steers the particles of a POP, or stands in their way.",
        ControllerOperator.class,
        new InstallationFunctions("AddPcOP", "AddParmToOP", "SetOP"),
        VirtualFunction.preparing(
            "void Prepare()", "Runs before its POP's Prepare, and for the same frame."),
        VirtualFunction.preparing(
            "void AddParms(int array)", "Adds the parameters that it needs to an array."),
        VirtualFunction.shading(
            "void SetParms(int array, int particle)", "Gives a new particle its values."),
        VirtualFunction.shading(
            "void Calculate(int array, float seconds)",
            "Acts on the particles for the step that starts at R_CurFrame. The globals that it sets last for that step."),
        VirtualFunction.shading(
            "void Collide(point from, point to, float radius, int array, int particle)",
            "Calls AddHit or HitObject for what may lie in a particle's way."),
        VirtualFunction.shading(
            "void Touch(int array, int particle)",
            "Runs when a particle has bounced off what Collide told of."));
  }

  @Override
  public List<Class<?>> declarations() {
    return List.of(CollisionBuiltins.class);
  }

  @Override
  public Operator adapt(Program program) {
    return new Adapter(program);
  }

  private static final class Adapter extends AdaptedProgram implements ControllerOperator {
    Adapter(Program program) {
      super(program);
    }

    @Override
    public Controller prepare(Setup setup, Simulation simulation) {
      return new ScriptedController(program, setup, simulation);
    }
  }
}
