package org.wizeye.script;

import java.lang.reflect.Constructor;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Script;

/** A program with one set of globals. */
final class RunningScript implements Script {
  /** The state that preparation left. Forks share it, and nothing changes it. */
  record Prepared(Constructor<? extends Machine> variant, Machine machine) {}

  private final LinkedProgram program;
  private final Machine machine;
  private final @Nullable Prepared prepared;
  private int openCalls;

  RunningScript(LinkedProgram program, Machine machine, @Nullable Prepared prepared) {
    this.program = program;
    this.machine = machine;
    this.prepared = prepared;
  }

  @Override
  public void call(int function, Call call) {
    if (prepared != null) {
      program.checkAfterPreparation(function);
    }
    open();
    try {
      machine.enter(function, call);
    } catch (RuntimeException | Error e) {
      unwind();
      throw e;
    } finally {
      openCalls--;
    }
  }

  @Override
  public void run(int sequence, Call call) {
    open();
    try {
      machine.sequence(sequence, call);
    } catch (RuntimeException | Error e) {
      unwind();
      throw e;
    } finally {
      openCalls--;
    }
  }

  private void open() {
    if (openCalls > 0) { // A built-in is calling back, and still holds the old scratch.
      machine.renewScratch();
    }
    openCalls++;
  }

  private void unwind() {
    if (openCalls == 1) {
      machine.unwind();
    }
  }

  @Override
  public Script specialise(List<List<Integer>> sequences) {
    Constructor<? extends Machine> variant = program.variant(machine.save(), sequences);
    return twin(new Prepared(variant, copy(machine, variant)));
  }

  @Override
  public Script fork() {
    return twin(prepared());
  }

  @Override
  public void reset() {
    machine.restore(prepared().machine());
  }

  private Script twin(Prepared state) {
    return new RunningScript(program, copy(state.machine(), state.variant()), state);
  }

  private Machine copy(Machine from, Constructor<? extends Machine> variant) {
    Machine copy = program.create(variant);
    copy.load(from.save());
    copy.copyArrays(from);
    return copy;
  }

  private Prepared prepared() {
    if (prepared == null) {
      throw new IllegalStateException(machine.owner + " has not been specialised");
    }
    return prepared;
  }
}
