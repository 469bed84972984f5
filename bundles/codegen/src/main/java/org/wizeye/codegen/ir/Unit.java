package org.wizeye.codegen.ir;

import java.util.List;

/**
 * A whole program.
 *
 * @param initialiser the routine, without parameters or results, that sets up the globals
 */
public record Unit(
    List<Expression.Global> globals,
    List<Table> tables,
    List<Routine> routines,
    String initialiser,
    List<Entry> entries) {

  /** A global array: a part of the memory for its kind, which starts at zero. */
  public record Table(Kind kind, int address, int length) {}

  /**
   * A routine without parameters or results that the host may call.
   *
   * @param signature in WizPL, for those who call it by name
   * @param prepares whether it runs only before rendering
   */
  public record Entry(String name, String signature, String routine, boolean prepares) {}

  public Unit withRoutines(List<Routine> others) {
    return new Unit(globals, tables, others, initialiser, entries);
  }
}
