package org.wizeye.wizpl.random;

/** A fault at run time. The message is the line and what went wrong there. */
final class Fault extends RuntimeException {
  Fault(int line, String what) {
    super("line " + line + ": " + what);
  }
}
