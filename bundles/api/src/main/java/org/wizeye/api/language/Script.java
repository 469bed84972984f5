package org.wizeye.api.language;

import java.util.List;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A program with one set of globals, for one thread at a time. A fault becomes a {@code
 * WizEyeException} that names the operator and its line. Interrupting the thread stops a running
 * loop with a {@code CancellationException}.
 */
@ProviderType
public interface Script {
  /** Runs an entry point. Its arguments and its result are in the call. */
  void call(int function, Call call);

  /**
   * Ends preparation: returns a script whose code is specialised on the globals that are now fixed.
   *
   * @param sequences lists of entry points without arguments, each to become one straight run
   */
  Script specialise(List<List<Integer>> sequences);

  /** Runs one of the sequences that this script was specialised with. */
  void run(int sequence, Call call);

  /** A specialised script's twin, for another thread or trace level. */
  Script fork();

  /** Puts a specialised script's globals back as preparation left them. Allocates nothing. */
  void reset();
}
