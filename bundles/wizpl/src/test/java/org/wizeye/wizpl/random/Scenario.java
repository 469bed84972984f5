package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * What a render does with an operator: it prepares it, specialises it, and shades points with its
 * forks. The same seed makes the same calls, whatever they give.
 */
final class Scenario {
  /** Two, so that one program's variants meet: they must share a class only if they may. */
  private static final int PREPARATIONS = 2;

  private static final int POINTS = 5;

  private final RandomProgram program;
  private final Dice dice;
  private final Host host = new Host();

  private Scenario(RandomProgram program, long seed) {
    this.program = program;
    dice = new Dice(~seed);
  }

  /** Gives the log of all that could be seen. */
  static List<String> play(RandomProgram program, long seed, Function<Host, Instance> create) {
    Scenario scenario = new Scenario(program, seed);
    List<Procedure> plain =
        program.exports().stream()
            .filter(entry -> entry.parameters().isEmpty() && entry.result() == Sort.VOID)
            .toList();
    Dice dice = scenario.dice;
    List<List<Procedure>> sequences =
        dice.several(0, 2, () -> dice.several(0, 3, () -> dice.pick(plain)));
    for (int i = 0; i < PREPARATIONS; i++) {
      scenario.attempt("instantiate", () -> scenario.frame(create.apply(scenario.host), sequences));
    }
    return scenario.host.log;
  }

  private void frame(Instance general, List<List<Procedure>> sequences) {
    call(general, RandomProgram.PREPARE);
    if (dice.chance(50)) {
      call(general, dice.pick(program.exports()));
    }
    Instance first = general.specialise(sequences);
    List<Instance> twins = new ArrayList<>(List.of(first));
    for (int point = 0; point < POINTS; point++) {
      if (dice.chance(25)) {
        twins.add(dice.pick(twins).fork());
      }
      Instance instance = dice.pick(twins);
      host.print("twin " + twins.indexOf(instance));
      if (dice.chance(75)) {
        host.print("reset");
        instance.reset();
      }
      if (!sequences.isEmpty() && dice.chance(30)) {
        int sequence = dice.between(0, sequences.size() - 1);
        attempt("sequence " + sequence, () -> instance.run(sequence));
      } else {
        call(
            instance,
            dice.pick(
                program.exports().stream()
                    .filter(entry -> !entry.equals(RandomProgram.REPORT))
                    .toList()));
      }
      call(instance, RandomProgram.REPORT);
    }
  }

  private void call(Instance instance, Procedure entry) {
    List<Value> arguments =
        entry.parameters().stream()
            .map(parameter -> dice.value(parameter.variable().sort()))
            .toList();
    attempt(
        entry.fullName() + arguments, () -> host.print("gave " + instance.call(entry, arguments)));
  }

  /** The globals stay as a fault leaves them, and the scenario goes on. */
  private void attempt(String what, Runnable work) {
    host.level = dice.value(Sort.FLOAT).real();
    Value held = dice.value(Sort.TRIPLE);
    host.held.set(held.part(0), held.part(1), held.part(2));
    host.print(what + " with " + hostState());
    try {
      work.run();
    } catch (Fault fault) {
      host.print("fault at " + fault.getMessage());
    }
    host.print("left " + hostState());
  }

  private String hostState() {
    return "Level " + host.level + " and Held " + host.held;
  }
}
