package org.wizeye.wizpl.lower;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Unit;
import org.wizeye.wizpl.tree.CheckedProgram;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.UserFunction;

/**
 * Lowers a program: its initialiser, its entry points, and each function as they come to call it.
 */
public final class Lowering {
  private static final String INITIALISER = "the globals' initialisation";
  private static final int MOST_INSTANCES = 4000;

  final Storage storage;
  private final Map<Instance, String> instances = new HashMap<>();
  private final Deque<Instance> pending = new ArrayDeque<>();
  private final Map<String, Routine> routines = new LinkedHashMap<>();
  private final Map<String, Integer> nameCounts = new HashMap<>();

  private Lowering(Storage storage) {
    this.storage = storage;
  }

  public static Unit lower(CheckedProgram program) {
    Lowering lowering = new Lowering(new Storage(program.registered()));
    TermLowering terms = new TermLowering(lowering);
    new StepLowering(terms, List.of()).step(program.initialiser());
    lowering.addPlain(terms, INITIALISER, program.site());
    List<Unit.Entry> entries =
        program.entries().stream()
            .map(entry ->
                new Unit.Entry(
                    entry.function().name(),
                    entry.function().toString(),
                    lowering.entry(entry.function()),
                    entry.prepares()))
            .toList();
    for (Instance next = lowering.pending.poll(); next != null; next = lowering.pending.poll()) {
      lowering.add(
          next.lower(
              lowering.routine(next),
              Objects.requireNonNull(program.bodies().get(next.function())),
              lowering));
    }
    return new Unit(
        lowering.storage.globals(),
        lowering.storage.tables(),
        List.copyOf(lowering.routines.values()),
        INITIALISER,
        entries);
  }

  void add(Routine routine) {
    routines.putIfAbsent(routine.name(), routine);
  }

  private void addPlain(TermLowering terms, String name, String site) {
    terms.builder.add(new Statement.Return(List.of()));
    add(terms.builder.finish(name, List.of(), List.of(), site));
  }

  /** The name of an instance's routine, which is lowered later if it is new. */
  String routine(Instance instance) {
    if (instances.size() > MOST_INSTANCES) {
      throw instance.function().origin().problem("the program is too large; split it up");
    }
    return instances.computeIfAbsent(
        instance,
        _ -> {
          pending.add(instance);
          String name = instance.function().name();
          int count = nameCounts.merge(name, 1, Integer::sum);
          return count == 1 ? name : name + " (" + count + ")";
        });
  }

  /** The routine that takes a function's arguments from the call, and leaves its results there. */
  private String entry(UserFunction function) {
    if (function.isPlain()) {
      return routine(new Instance(function, List.of()));
    }
    TermLowering terms = new TermLowering(this);
    Map<Kind, Integer> slotsUsed = new EnumMap<>(Kind.class);
    List<Runnable> writeBack = new ArrayList<>();
    for (Symbol parameter : function.parameters()) {
      List<Cell> cells = terms.places.create(parameter, false);
      Kind kind = parameter.type().kind();
      Kind carrier = carrier(kind);
      for (Cell cell : cells) {
        int slot = slotsUsed.merge(carrier, 1, Integer::sum) - 1;
        terms.cells.write(List.of(cell), List.of(as(kind, new Expression.Argument(carrier, slot))));
        if (parameter.role() == Symbol.Role.POINTER) {
          writeBack.add(() ->
              terms.builder.add(
                  new Effect.SetArgument(slot)
                      .on(as(carrier, terms.cells.read(List.of(cell)).getFirst()))));
        }
      }
    }
    String site = function.origin().site();
    List<Term> arguments = function.parameters().stream().<Term>map(Term.Use::new).toList();
    List<Expression> result =
        terms.value(new Term.CallUser(function.result(), function, arguments, site));
    writeBack.forEach(Runnable::run);
    if (!result.isEmpty()) {
      List<Expression> carried =
          result.stream().map(scalar -> as(carrier(scalar.kind()), scalar)).toList();
      terms.builder.add(new Statement.Perform(new Effect.SetResult(), carried, List.of()));
    }
    String name = "export " + function.name();
    addPlain(terms, name, site);
    return name;
  }

  /** A call holds ints as floats. */
  private static Kind carrier(Kind kind) {
    return kind == Kind.INT ? Kind.FLOAT : kind;
  }

  private static Expression as(Kind kind, Expression value) {
    return value.kind() == kind ? value : new Expression.Convert(kind, value);
  }
}
