package org.wizeye.types.particles;

import static org.wizeye.types.particles.ArrayBuiltins.changing;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Topic;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.particles.Simulation;

/** What POPs and PcOPs ask of their simulation. */
@Topic("Particle systems")
@Callers({"POP", "PcOP"})
public final class SimulationBuiltins {
  private SimulationBuiltins() {}

  static Simulation simulation(Call call) {
    return call.host(Simulation.class, "in a POP or PcOP that is being rendered");
  }

  @Callers("POP")
  @Builtin(
      signature = "void SetSimulation(float startFrame, int stepsPerFrame)",
      help =
          "In Prepare: sets when Start runs, and how often Step does. Otherwise they are 0 and 4.")
  public static void schedule(Call call, double startFrame, int stepsPerFrame) {
    simulation(call).schedule(startFrame, stepsPerFrame);
  }

  @Builtin(
      signature = "float StepFrames()",
      help = "The length of the step in frames; 0 outside one.")
  public static double frames(Call call) {
    return simulation(call).frames();
  }

  @Builtin(
      signature = "void HideOriginal(int object)",
      help = "In Prepare: leaves an object out of the picture, but not its clones.")
  public static void hide(Call call, int object) {
    simulation(call).hide(object);
  }

  @Builtin(
      signature = "void p_showballs(int array, int surface)",
      help =
          "Shows items as balls that have a surface's material. With 0, as at first, they are not seen.")
  public static void showAsBalls(Call call, int array, int surface) {
    if (surface != 0) {
      call.host(Setup.class, "in an operator").scene().surfaceName(surface); // Refuses a wrong one.
    }
    changing(call, array).showAsBalls(surface);
  }

  @Builtin(
      signature = "void p_kill(int array, int particle)",
      help =
          "Removes a particle once the POP's function has returned. The others keep their order.")
  public static void kill(Call call, int array, int particle) {
    changing(call, array).kill(particle);
  }

  @Builtin(
      signature = "void p_accelerate(int array, int particle, vector acceleration)",
      help = "Adds an acceleration for the next p_move.")
  public static void accelerate(Call call, int array, int particle, Triple acceleration) {
    simulation(call).accelerate(changing(call, array), particle, acceleration);
  }

  @Builtin(
      signature = "void p_drag(int array, int particle, float rate, vector flow)",
      help = "Adds the acceleration rate * (flow - velocity), which stays stable at any rate.")
  public static void drag(Call call, int array, int particle, double rate, Triple flow) {
    simulation(call).drag(changing(call, array), particle, rate, flow);
  }

  @Callers("POP")
  @Builtin(
      signature = "void p_move(int array)",
      help =
          "In Step: moves, turns and ages the particles, bounces them off what the PcOPs put in their way, and kills the old.")
  public static void move(Call call, int array) {
    simulation(call).move(changing(call, array));
  }

  @Builtin(
      signature = "point FollowObject(int object, point local, vector ptr velocity)",
      help = "Where a point of an object's own space is at R_CurFrame, and how it moves.")
  public static void follow(Call call, int object, Triple local, Triple velocity, Triple result) {
    simulation(call).follow(object, result.set(local), velocity);
  }

  @Builtin(
      signature =
          "point SampleObject(int object, vector random, normal ptr facing, vector ptr tangent, vector ptr velocity)",
      help =
          "A point on an object, evenly by area for three numbers from 0 to 1. The same numbers follow that point as the object moves.")
  public static void sample(
      Call call,
      int object,
      Triple random,
      Triple normal,
      Triple tangent,
      Triple velocity,
      Triple result) {
    simulation(call).sampleSurface(object, random, result, normal, tangent, velocity);
  }
}
