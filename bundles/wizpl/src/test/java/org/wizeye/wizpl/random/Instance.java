package org.wizeye.wizpl.random;

import java.util.List;

/**
 * A program with one set of globals, compiled or evaluated. Running it may throw a {@link Fault}.
 */
interface Instance {
  /** Gives the result, and then what each {@code ptr} parameter was left with. */
  List<Value> call(Procedure entry, List<Value> arguments);

  Instance specialise(List<List<Procedure>> sequences);

  void run(int sequence);

  Instance fork();

  void reset();
}
