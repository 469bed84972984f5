package org.wizeye.wizpl.source;

/** One error in a program. Throwing it abandons the statement that has it. */
public final class Problem extends RuntimeException {
  private final Origin origin;

  Problem(Origin origin, String message) {
    super(message, null, false, false);
    this.origin = origin;
  }

  Origin origin() {
    return origin;
  }
}
