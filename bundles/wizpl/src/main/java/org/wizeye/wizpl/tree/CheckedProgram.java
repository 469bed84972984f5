package org.wizeye.wizpl.tree;

import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A whole program without errors.
 *
 * @param initialiser declares the globals; in an installation script it is all there is
 * @param registered the variables that may be given to {@code Thr_Register}, whole or in part
 * @param site the start of the main file
 */
public record CheckedProgram(
    Step initialiser,
    Map<UserFunction, Step> bodies,
    List<EntryPoint> entries,
    Set<Symbol> registered,
    String site) {
  /** A function that the host may call. */
  public record EntryPoint(UserFunction function, boolean prepares) {}
}
