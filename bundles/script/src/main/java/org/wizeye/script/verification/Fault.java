package org.wizeye.script.verification;

/** Ends a check. Its message completes "its code ...". */
final class Fault extends RuntimeException {
  Fault(String what) {
    super(what);
  }

  static void unless(boolean sound, String what) {
    if (!sound) {
      throw new Fault(what);
    }
  }
}
