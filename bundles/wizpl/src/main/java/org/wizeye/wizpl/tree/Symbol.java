package org.wizeye.wizpl.tree;

import java.util.List;
import org.wizeye.codegen.ir.Expression.Constant;

/**
 * A variable or a parameter.
 *
 * @param number tells apart those of one name
 * @param value the scalars of a {@code const} that is known when compiling; else empty
 */
public record Symbol(
    int number, String name, Type type, Role role, boolean constant, List<Constant> value) {
  /** Where it lives. */
  public enum Role {
    GLOBAL,
    LOCAL,
    /** A {@code ptr} parameter: the caller's variable. */
    POINTER
  }
}
