package org.wizeye.wizpl.random;

import java.util.List;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Program;

/** One seed's program, and the logs of running it. */
public final class Trial {
  /** What the programs need beside the core library. */
  public static final Library LIBRARY = () -> List.of(Host.class);

  private final long seed;
  private final RandomProgram program;
  private final Listing listing;

  public Trial(long seed) {
    this.seed = seed;
    program = ProgramGenerator.generate(seed);
    listing = ProgramPrinter.print(program);
  }

  public String source() {
    return listing.text();
  }

  /** The evaluator's log. It may give up with {@link TooMuchWork}. */
  public List<String> evaluate() {
    return Scenario.play(program, seed, host -> EvaluatedInstance.create(program, listing, host));
  }

  /** The log of what the compiler made of the source. */
  public List<String> run(Program compiled) {
    return Scenario.play(program, seed, host -> CompiledInstance.create(compiled, host));
  }
}
