package org.wizeye.wizpl.lower;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Global;
import org.wizeye.codegen.ir.Expression.Load;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Select;
import org.wizeye.codegen.ir.Expression.Whole;
import org.wizeye.codegen.ir.Folding;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Trees;
import org.wizeye.script.Signature;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.tree.Type;

/** Reads and writes cells. */
record Cells(Builder builder) {
  static List<Cell> inLocals(List<Local> locals) {
    return locals.stream().<Cell>map(Cell.InLocal::new).toList();
  }

  static List<Cell> computed(List<? extends Expression> values) {
    return values.stream().<Cell>map(Cell.Computed::new).toList();
  }

  static List<Cell> inMemory(Type type, Expression address) {
    return IntStream.range(0, type.size())
        .<Cell>mapToObj(i -> new Cell.InMemory(type.kind(), offset(address, i)))
        .toList();
  }

  static Expression offset(Expression address, int scalars) {
    return Folding.fold(Operation.ADD.of(address, new Whole(scalars)));
  }

  List<Expression> read(List<Cell> cells) {
    Map<Signature, List<Expression>> fetched = new HashMap<>();
    return cells.stream().map(cell -> read(cell, fetched)).toList();
  }

  private Expression read(Cell cell, Map<Signature, List<Expression>> fetched) {
    return switch (cell) {
      case Cell.InLocal(Local local) -> local;
      case Cell.InGlobal(Global global) -> global;
      case Cell.InMemory(Kind kind, Expression address) -> new Load(kind, address);
      case Cell.Computed(Expression value) -> value;
      case Cell.InVariable live ->
          fetched
              .computeIfAbsent(live.variable().signature(), _ -> fetch(live))
              .get(live.component());
      case Cell.Chosen(List<Cell> cells, Expression index) -> {
        List<Expression> values = read(cells);
        Expression chosen = values.getLast();
        for (int i = values.size() - 2; i >= 0; i--) {
          chosen = new Select(Operation.EQUAL.of(index, new Whole(i)), values.get(i), chosen);
        }
        yield chosen;
      }
    };
  }

  private List<Expression> fetch(Cell.InVariable live) {
    ValueType type = live.variable().signature().result();
    List<Local> values = builder.temporaries(Kind.of(type), type.width());
    builder.add(
        new Statement.Perform(
            new Effect.CallBuiltin(live.variable().signature(), List.of(), true, live.site()),
            List.of(),
            values));
    return List.copyOf(values);
  }

  /** Writes all the cells as if at once. */
  void write(List<Cell> cells, List<Expression> given) {
    if (cells.getFirst() instanceof Cell.InVariable live
        && cells.size() == live.variable().signature().result().width()) {
      assign(live, given);
      return;
    }
    List<Expression> values = new ArrayList<>();
    for (int i = 0; i < cells.size(); i++) {
      values.add(
          reads(given.get(i), cells.subList(0, i)) ? builder.settle(given.get(i)) : given.get(i));
    }
    for (int i = 0; i < cells.size(); i++) {
      write(cells.get(i), values.get(i));
    }
  }

  /** Sets the whole of a built-in variable, through its setter or else in its live triple. */
  private void assign(Cell.InVariable live, List<Expression> values) {
    Signature variable = live.variable().signature();
    Effect effect =
        live.variable().setter().isPresent()
            ? new Effect.CallBuiltin(variable.setter(), List.of(), false, live.site())
            : new Effect.SetVariable(variable, live.site());
    builder.add(new Statement.Perform(effect, values, List.of()));
  }

  private static boolean reads(Expression value, List<Cell> cells) {
    List<Expression> parts = new ArrayList<>();
    Trees.visit(value, parts::add);
    return cells.stream()
        .anyMatch(cell ->
            switch (cell) {
              case Cell.InLocal(Local local) -> parts.contains(local);
              case Cell.InGlobal(Global global) -> parts.contains(global);
              default -> true;
            });
  }

  private void write(Cell cell, Expression value) {
    switch (cell) {
      case Cell.InLocal(Local local) -> builder.add(new Statement.Assign(local, value));
      case Cell.InGlobal(Global global) -> builder.add(new Effect.SetGlobal(global).on(value));
      case Cell.InMemory(_, Expression address) ->
          builder.add(new Effect.Store().on(address, value));
      case Cell.InVariable live -> {
        List<Expression> values = new ArrayList<>(fetch(live));
        values.set(live.component(), value);
        assign(live, values);
      }
      case Cell.Chosen(List<Cell> cells, Expression index) -> {
        Expression kept = builder.settle(value);
        for (int i = 0; i < cells.size(); i++) {
          Cell target = cells.get(i);
          builder.add(
              new Statement.If(
                  Operation.EQUAL.of(index, new Whole(i)),
                  builder.capture(() -> write(target, kept)),
                  List.of()));
        }
      }
      case Cell.Computed _ ->
          throw new IllegalStateException("the checker lets only variables be changed");
    }
  }
}
