package org.wizeye.wizpl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.wizpl.tree.Step;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Type;
import org.wizeye.wizpl.tree.UserFunction;

/**
 * A function for one way of passing its {@code ptr} arguments. That makes a {@code ptr} the
 * variable itself with no object to hold it: a global is used by name, an array's element by its
 * address, and a caller's local, which nothing else can reach meanwhile, is copied in and out.
 *
 * @param passing one for each scalar of each {@code ptr} parameter that is not an array
 */
record Instance(UserFunction function, List<Passing> passing) {
  /** How one scalar gets to the function. */
  sealed interface Passing {}

  /** The function uses this cell, which is the same for every caller. */
  record Named(Cell cell) implements Passing {}

  /** As an int parameter. */
  record Addressed() implements Passing {}

  /** As a parameter and a result. Scalars with one number are one variable, passed twice. */
  record Copied(int number) implements Passing {}

  /** Builds the routine. */
  Routine lower(String name, Step body, Lowering program) {
    TermLowering terms = new TermLowering(program);
    Builder builder = terms.builder;
    List<Local> parameters = new ArrayList<>();
    List<Local> copies = new ArrayList<>();
    Deque<Passing> left = new ArrayDeque<>(passing);
    for (Symbol symbol : function.parameters()) {
      Type type = symbol.type();
      List<Cell> cells = new ArrayList<>();
      if (isPassedInPlace(symbol)) {
        for (int i = 0; i < type.size(); i++) {
          cells.add(receive(left.remove(), type.kind(), builder, parameters, copies));
        }
      } else {
        List<Local> locals =
            type.isArray()
                ? builder.temporaries(Kind.INT, 2)
                : builder.variables(type.kind(), type.size());
        parameters.addAll(locals);
        cells.addAll(Cells.inLocals(locals));
      }
      terms.places.bind(symbol, cells);
      if (symbol.role() == Symbol.Role.LOCAL
          && !type.isArray()
          && program.storage.needsAddress(symbol)) {
        terms.cells.write(terms.places.create(symbol, false), terms.cells.read(cells));
      }
    }
    new StepLowering(terms, copies).step(body);
    String site = function.origin().site();
    builder.add(
        function.result().equals(Type.VOID)
            ? new Statement.Return(List.copyOf(copies))
            : new Effect.Fail(function.name() + " ended without returning a value", site).on());
    List<Kind> results =
        new ArrayList<>(Collections.nCopies(function.result().size(), function.result().kind()));
    copies.forEach(copy -> results.add(copy.kind()));
    return builder.finish(name, parameters, results, site);
  }

  static boolean isPassedInPlace(Symbol parameter) {
    return parameter.role() == Symbol.Role.POINTER && !parameter.type().isArray();
  }

  private static Cell receive(
      Passing how, Kind kind, Builder builder, List<Local> parameters, List<Local> copies) {
    return switch (how) {
      case Named(Cell cell) -> cell;
      case Addressed _ -> {
        parameters.addAll(builder.temporaries(Kind.INT, 1));
        yield new Cell.InMemory(kind, parameters.getLast());
      }
      case Copied(int number) -> {
        if (number == copies.size()) {
          copies.add(builder.variable(kind));
          parameters.add(copies.getLast());
        }
        yield new Cell.InLocal(copies.get(number));
      }
    };
  }
}
