package org.wizeye.kernel.run;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.wizeye.api.PlacedException;
import org.wizeye.api.WizEyeException;
import org.wizeye.operators.Lease;

/** Turns a failure in someone's Java into one line that names the operator and its line. */
final class Blaming {
  private Blaming() {}

  static <T> T around(Lease lease, Supplier<T> work) {
    try {
      return work.get();
    } catch (PlacedException | CancellationException known) {
      throw known;
    } catch (RuntimeException | StackOverflowError | LinkageError | AssertionError failure) {
      String what =
          switch (failure) {
            case WizEyeException _ -> String.valueOf(failure.getMessage());
            case StackOverflowError _ -> "recursion without end";
            default -> failure.toString().lines().findFirst().orElse("");
          };
      Optional<String> message = lease.blame(failure.getStackTrace(), what);
      if (message.isEmpty()) {
        throw failure;
      }
      throw new PlacedException(message.get(), failure);
    }
  }
}
