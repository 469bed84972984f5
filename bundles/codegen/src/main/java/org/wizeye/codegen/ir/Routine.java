package org.wizeye.codegen.ir;

import java.util.List;
import org.wizeye.codegen.ir.Expression.Local;

/**
 * A function. Every path through its body ends in a return or a failure.
 *
 * @param name unique in its unit; it shows in profiles
 * @param site where it is defined
 */
public record Routine(
    String name,
    List<Local> parameters,
    List<Kind> results,
    List<Reservation> reservations,
    List<Statement> body,
    String site) {

  /** Memory that each call has to itself, not cleared; the local is set to its first address. */
  public record Reservation(Local address, Kind kind, int length) {}

  public Routine withBody(List<Statement> other) {
    return new Routine(name, parameters, results, reservations, other, site);
  }
}
