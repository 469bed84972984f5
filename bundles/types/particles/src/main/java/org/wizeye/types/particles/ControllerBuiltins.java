package org.wizeye.types.particles;

import static org.wizeye.types.particles.ArrayBuiltins.changing;

import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Cursor;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.Topic;
import org.wizeye.api.particles.Controller;

/** How a POP drives its PcOPs. */
@Topic("Particle systems")
@Callers("POP")
public final class ControllerBuiltins {
  private ControllerBuiltins() {}

  static final class Current extends Cursor<Controller> {}

  private static Current cursor(Call call) {
    return call.host(Current.class, "in a function of a POP");
  }

  private static Controller current(Call call) {
    return cursor(call).current("in foreach(PcOPs)");
  }

  @Loop(signature = "foreach(PcOPs)", help = "Makes each of the POP's controllers CurPcOP.")
  public static boolean each(Call call, int round) {
    return cursor(call).step(round, SimulationBuiltins.simulation(call).controllers());
  }

  @Builtin(
      signature = "void CurPcOP.AddParms(int array)",
      help = "Lets it add its parameters. Call this before p_init.")
  public static void addParameters(Call call, int array) {
    current(call).addParameters(changing(call, array));
  }

  @Builtin(
      signature = "void CurPcOP.SetParms(int array, int particle)",
      help = "Lets it give a new particle its values.")
  public static void setParameters(Call call, int array, int particle) {
    current(call).setParameters(changing(call, array), particle);
  }

  @Builtin(
      signature = "void CurPcOP.Calculate(int array)",
      help = "Lets it act on the particles. Call this in each step, before p_move.")
  public static void calculate(Call call, int array) {
    current(call).calculate(changing(call, array));
  }
}
