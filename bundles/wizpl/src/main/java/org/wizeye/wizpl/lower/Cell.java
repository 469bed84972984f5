package org.wizeye.wizpl.lower;

import java.util.List;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.script.Declaration;

/** Where one scalar is kept. The expressions in a cell never change their value. */
sealed interface Cell {
  /** In the running function. */
  record InLocal(Expression.Local local) implements Cell {}

  /** In the script. */
  record InGlobal(Expression.Global global) implements Cell {}

  /** In an array. */
  record InMemory(Kind kind, Expression address) implements Cell {}

  /** In a built-in variable. */
  record InVariable(Declaration variable, int component, String site) implements Cell {}

  /** In one of several cells, by an index that has been checked. */
  record Chosen(List<Cell> cells, Expression index) implements Cell {}

  /** Nowhere: a value that is only read. */
  record Computed(Expression value) implements Cell {}
}
