package org.wizeye.api.particles;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Preparation;
import org.wizeye.api.language.Program;
import org.wizeye.api.language.Shader;
import org.wizeye.api.operator.Setup;

/**
 * A WizPL POP or PcOP. After preparation its globals start each turn of the simulation as
 * preparation left them, so that all state is in the arrays; and its frame is the simulation's.
 */
public final class SimulatedScript {
  private final Preparation preparation;
  private final Setup setup;
  private final Simulation simulation;
  private final Object host;
  private @Nullable Shader shader;
  private long turn;

  /** Makes the globals. Built-ins find the setup, the simulation and one more host. */
  public SimulatedScript(Program program, Setup setup, Simulation simulation, Object host) {
    this.setup = setup;
    this.simulation = simulation;
    this.host = host;
    preparation = new Preparation(program, setup);
    preparation.call().host(simulation).host(host);
  }

  /** For the preparing functions, which must all run before any other. */
  public Preparation preparation() {
    if (shader != null) {
      throw new WizEyeException("this must come before any particle is set or calculated");
    }
    return preparation;
  }

  private Shader shader() {
    if (shader == null) {
      shader = preparation.finish(List.of());
      shader.call().host(setup).host(simulation).host(host);
    }
    return shader;
  }

  /** Takes the arguments of {@link #run}. */
  public Call call() {
    return shader().call();
  }

  /** Calls a function, unless it is {@link Program#ABSENT}. */
  public void run(int function) {
    if (function != Program.ABSENT) {
      if (turn != simulation.turn()) {
        turn = simulation.turn();
        shader().script().reset();
      }
      call().frame(simulation.frame());
      shader().script().call(function, call());
    }
  }
}
