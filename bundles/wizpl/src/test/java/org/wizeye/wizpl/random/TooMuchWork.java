package org.wizeye.wizpl.random;

/** The evaluator gives up on a program that runs long or makes huge strings. */
public final class TooMuchWork extends RuntimeException {
  TooMuchWork() {}
}
