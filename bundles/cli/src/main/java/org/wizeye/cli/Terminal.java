package org.wizeye.cli;

import java.io.PrintStream;
import java.util.regex.Pattern;
import org.wizeye.api.Console;

/** Results go to standard output; messages and one rewritable status line go to standard error. */
final class Terminal implements Console {
  /** Names from users' files must not steer the terminal. */
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private final PrintStream out;
  private final PrintStream err;

  /** The launcher says whether standard error is a terminal; Java cannot tell. */
  private final boolean interactive = Boolean.getBoolean("wizeye.terminal");

  private boolean statusShown;

  Terminal(PrintStream out, PrintStream err) {
    this.out = out;
    this.err = err;
  }

  static String tame(String text) {
    return CONTROL.matcher(text).replaceAll("?");
  }

  boolean interactive() {
    return interactive;
  }

  @Override
  public synchronized void print(String text) {
    clearStatus();
    out.print(text);
  }

  @Override
  public void warn(String message) {
    tell("warning: " + message);
  }

  @Override
  public void note(String message) {
    tell(message);
  }

  void fail(String message) {
    tell(message);
  }

  synchronized void tell(String message) {
    clearStatus();
    out.flush();
    err.println(tame(message));
  }

  synchronized void trace(Throwable failure) {
    failure.printStackTrace(err);
  }

  /** Shows a line that the next one replaces. In a log it stays. */
  synchronized void status(String line) {
    if (interactive) {
      err.print("\r" + line + "\033[K");
      err.flush();
      statusShown = true;
    } else {
      err.println(line);
    }
  }

  private void clearStatus() {
    if (statusShown) {
      err.print("\r\033[K");
      err.flush();
      statusShown = false;
    }
  }
}
