package org.wizeye.codegen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.wizeye.api.language.Call;
import org.wizeye.codegen.ir.CallGraph;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Real;
import org.wizeye.codegen.ir.Expression.Whole;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Unit;
import org.wizeye.codegen.optimiser.Optimiser;
import org.wizeye.script.CompiledOperator;

/** The IR on its own, as another language's front end would use it. */
final class BackendTest {
  private static final String SITE = "a.cal:1";
  private static final Statement END = new Statement.Return(List.of());

  private static Unit unit(List<Statement> main, Routine... others) {
    List<Routine> routines = new ArrayList<>(List.of(others));
    routines.add(new Routine("start", List.of(), List.of(), List.of(), List.of(END), SITE));
    routines.add(new Routine("main", List.of(), List.of(), List.of(), main, SITE));
    return new Unit(
        List.of(),
        List.of(),
        routines,
        "start",
        List.of(new Unit.Entry("main", "void main()", "main", false)));
  }

  private static double[] run(Unit unit, boolean optimise) {
    Call call = new Call(null);
    new CompiledOperator("a", "Pattern", "", List.of(), Backend.compile(unit, optimise))
        .link(List.of())
        .instantiate(call)
        .call(0, call);
    return call.numbers;
  }

  @Test
  void aConstantArgumentRemovesTheCallTheBranchAndWhatFedIt() {
    Local n = new Local(0, Kind.INT);
    Local x = new Local(1, Kind.FLOAT);
    Routine pick =
        new Routine(
            "pick",
            List.of(n),
            List.of(Kind.FLOAT),
            List.of(),
            List.of(
                new Statement.Assign(x, new Expression.Argument(Kind.FLOAT, 0)),
                new Statement.If(
                    Operation.LESS.of(n, new Whole(0)),
                    List.of(new Statement.Return(List.of(x))),
                    List.of()),
                new Statement.Return(
                    List.of(new Expression.Convert(Kind.FLOAT, Operation.MULTIPLY.of(n, n))))),
            SITE);
    Unit unit =
        unit(
            List.of(
                new Statement.Perform(
                    new Effect.Invoke("pick", SITE), List.of(new Whole(3)), List.of(x)),
                new Effect.SetArgument(0).on(x),
                END),
            pick);
    assertEquals(
        List.of(new Effect.SetArgument(0).on(new Real(9)), END),
        new CallGraph(Optimiser.optimise(unit)).routine("main").body());
    assertEquals(9, run(unit, false)[0]);
  }

  @Property(tries = 40, seed = "1")
  void foldingGivesWhatTheJvmGives(
      @ForAll int a, @ForAll int b, @ForAll double x, @ForAll double y) {
    List<Statement> main = new ArrayList<>();
    for (Operation operation : Operation.values()) {
      Expression ints = operation.of(new Whole(a), new Whole(b == 0 ? 1 : b));
      main.add(new Effect.SetArgument(main.size()).on(new Expression.Convert(Kind.FLOAT, ints)));
      if (!operation.name().matches("BIT.*|SHIFT.*|AND|OR")) {
        Expression floats =
            operation.of(Operation.DIVIDE.of(new Real(x), new Real(y)), new Real(y));
        main.add(
            new Effect.SetArgument(main.size())
                .on(operation.isTest() ? new Expression.Convert(Kind.FLOAT, floats) : floats));
      }
    }
    main.add(END);
    assertArrayEquals(run(unit(main), false), run(unit(main), true));
  }
}
