package org.wizeye.types.controller;

import org.wizeye.api.language.Call;
import org.wizeye.api.language.Program;
import org.wizeye.api.operator.Setup;
import org.wizeye.api.particles.Controller;
import org.wizeye.api.particles.Flight;
import org.wizeye.api.particles.ParticleArray;
import org.wizeye.api.particles.SimulatedScript;
import org.wizeye.api.particles.Simulation;

/** A prepared WizPL PcOP. */
final class ScriptedController implements Controller {
  private final CollisionBuiltins.Current current = new CollisionBuiltins.Current();
  private final SimulatedScript script;
  private final Simulation simulation;
  private final int setParameters;
  private final int calculate;
  private final int collide;
  private final int touch;

  ScriptedController(Program program, Setup setup, Simulation simulation) {
    this.simulation = simulation;
    setParameters = program.function("SetParms");
    calculate = program.function("Calculate");
    collide = program.function("Collide");
    touch = program.function("Touch");
    script = new SimulatedScript(program, setup, simulation, current);
    script.preparation().run("Prepare");
  }

  @Override
  public void addParameters(ParticleArray array) {
    Call call = script.preparation().call();
    call.numbers[0] = call.keep(array);
    script.preparation().run("AddParms");
  }

  private void run(int function, int slot, ParticleArray array, double argument) {
    Call call = script.call();
    call.numbers[slot] = call.keep(array);
    call.numbers[slot + 1] = argument;
    script.run(function);
  }

  @Override
  public void setParameters(ParticleArray array, int particle) {
    run(setParameters, 0, array, particle);
  }

  @Override
  public void calculate(ParticleArray array) {
    run(calculate, 0, array, simulation.seconds());
  }

  @Override
  public boolean collides() {
    return collide != Program.ABSENT;
  }

  @Override
  public void collide(ParticleArray array, int particle, Flight flight) {
    Call call = script.call();
    call.put(0, flight.from());
    call.put(3, flight.to());
    call.numbers[6] = flight.radius();
    current.flight = flight;
    run(collide, 7, array, particle);
    current.flight = null;
  }

  @Override
  public void touched(ParticleArray array, int particle) {
    run(touch, 0, array, particle);
  }
}
