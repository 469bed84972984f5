package org.wizeye.types.core;

import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.Topic;

/** What a program says to its user. */
@Topic("Strings and messages")
public final class Messages {

  private Messages() {}

  @Builtin(
      signature = "void printf(string pattern, const ptr ...)",
      help =
          "Prints as C does, and also a triple with %p, %c or any float conversion, and a matrix with %m.")
  public static void printf(Call call, String pattern, Object[] rest) {
    call.console().print(Printf.format(pattern, rest));
  }

  @Builtin(
      signature = "void warning(string pattern, const ptr ...)",
      help = "Reports a problem, formatted as by printf, and carries on.")
  public static void warning(Call call, String pattern, Object[] rest) {
    call.console().warn(Printf.format(pattern, rest).stripTrailing());
  }

  @Builtin(
      signature = "void error(string pattern, const ptr ...)",
      help = "Stops the program with a message, formatted as by printf.")
  @SuppressWarnings("DoNotCallSuggester") // Failing is its job.
  public static void error(Call call, String pattern, Object[] rest) {
    throw new WizEyeException(Printf.format(pattern, rest).stripTrailing());
  }
}
