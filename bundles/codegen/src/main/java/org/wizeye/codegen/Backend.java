package org.wizeye.codegen;

import org.wizeye.codegen.ir.Unit;
import org.wizeye.codegen.jvm.ClassWriter;
import org.wizeye.codegen.optimiser.Optimiser;
import org.wizeye.script.CompiledCode;

/** Turns the IR into a class that the script bundle can link. */
public final class Backend {
  private Backend() {}

  /**
   * Compiles a unit. A routine that exceeds a limit of the JVM gives a {@code WizEyeException} that
   * starts with its site.
   */
  public static CompiledCode compile(Unit unit, boolean optimise) {
    return ClassWriter.write(optimise ? Optimiser.optimise(unit) : unit);
  }
}
