package org.wizeye.codegen.jvm;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_Throwable;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;
import static java.lang.constant.ConstantDescs.MTD_void;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.wizeye.codegen.ir.CallGraph;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;
import org.wizeye.codegen.ir.Statement.Assign;
import org.wizeye.codegen.ir.Statement.Block;
import org.wizeye.codegen.ir.Statement.Exit;
import org.wizeye.codegen.ir.Statement.If;
import org.wizeye.codegen.ir.Statement.Perform;
import org.wizeye.codegen.ir.Statement.Repeat;
import org.wizeye.codegen.ir.Statement.Return;
import org.wizeye.codegen.ir.Trees;

/**
 * Writes one routine's method. Before each step that may fail, the code puts the step's site in a
 * local, which one handler reads; the JIT turns that into nothing on the normal path.
 */
final class RoutineWriter {
  private final CodeBuilder code;
  private final Routine routine;
  private final CallGraph graph;
  private final Members members;
  private final Slots slots;
  private final ExpressionWriter expressions;
  private final Map<Integer, Label> labels = new HashMap<>();

  /** What the site's local is known to hold. */
  private @Nullable String currentSite;

  RoutineWriter(CodeBuilder code, Routine routine, CallGraph graph, Members members) {
    this.code = code;
    this.routine = routine;
    this.graph = graph;
    this.members = members;
    slots = new Slots(routine);
    expressions = new ExpressionWriter(code, slots, members);
  }

  void write() {
    boolean mayFail =
        !routine.reservations().isEmpty()
            || Trees.effects(routine.body()).stream().anyMatch(effect -> site(effect) != null);
    if (mayFail) {
      at(routine.site());
    }
    Label start = code.newBoundLabel();
    for (Routine.Reservation reservation : routine.reservations()) {
      code.aload(0).loadConstant(reservation.length());
      code.invokevirtual(
          Jvm.CODE, Jvm.memory(reservation.kind()) + "Reserve", Jvm.method(CD_int, CD_int));
      expressions.store(reservation.address());
    }
    statements(routine.body());
    if (routine.body().isEmpty() || !(routine.body().getLast() instanceof Return)) {
      code.aconst_null().athrow(); // Never reached, but labels may be bound here.
    }
    if (mayFail) {
      Label handler = code.newBoundLabel();
      code.exceptionCatch(start, handler, handler, CD_Throwable);
      code.aload(0).swap().aload(slots.site());
      code.invokevirtual(Jvm.CODE, "locate", Jvm.method(CD_Throwable, CD_Throwable, CD_String));
      code.athrow();
    }
  }

  private static @Nullable String site(Effect effect) {
    return switch (effect) {
      case Effect.Invoke invoke -> invoke.site();
      case Effect.CallBuiltin call -> call.site();
      case Effect.SetVariable set -> set.site();
      case Effect.Share share -> share.site();
      case Effect.CheckIndex check -> check.site();
      case Effect.Fail fail -> fail.site();
      default -> null;
    };
  }

  private void at(@Nullable String site) {
    if (site != null && !site.equals(currentSite)) {
      code.loadConstant(site).astore(slots.site());
      currentSite = site;
    }
  }

  private void bind(Label label) {
    code.labelBinding(label);
    currentSite = null;
  }

  private Label label(int number) {
    return labels.computeIfAbsent(number, _ -> code.newLabel());
  }

  private void statements(List<Statement> statements) {
    statements.forEach(this::statement);
  }

  private void statement(Statement statement) {
    switch (statement) {
      case Assign(Local target, Expression value) -> {
        expressions.push(value);
        expressions.store(target);
      }
      case Perform perform -> perform(perform.effect(), perform.inputs(), perform.outputs());
      case If choice -> choose(choice);
      case Block block -> {
        statements(block.body());
        bind(label(block.label()));
      }
      case Repeat loop -> {
        Label again = code.newLabel();
        bind(again);
        statements(loop.body());
        code.aload(0).loadConstant(loop.site());
        String poll = Rounds.areBrief(loop) ? "pollSometimes" : "poll";
        code.invokevirtual(Jvm.CODE, poll, Jvm.method(CD_void, CD_String)).goto_(again);
        bind(label(loop.label()));
      }
      case Exit exit -> code.goto_(label(exit.label()));
      case Return leave -> leave(leave.values());
    }
  }

  private void choose(If choice) {
    if (choice.whenTrue().size() == 1 && choice.whenTrue().getFirst() instanceof Exit exit) {
      expressions.jump(choice.condition(), true, label(exit.label()));
      statements(choice.whenFalse());
      return;
    }
    Label otherwise = code.newLabel();
    Label end = code.newLabel();
    expressions.jump(choice.condition(), false, otherwise);
    statements(choice.whenTrue());
    if (!choice.whenFalse().isEmpty()) {
      code.goto_(end);
    }
    bind(otherwise);
    statements(choice.whenFalse());
    bind(end);
  }

  private void leave(List<Expression> values) {
    for (int i = 1; i < values.size(); i++) {
      Kind kind = values.get(i).kind();
      code.aload(0);
      expressions.push(values.get(i));
      code.putfield(Jvm.CODE, members.result(kind, i), Jvm.type(kind));
    }
    for (Routine.Reservation reservation : routine.reservations().reversed()) {
      code.aload(0);
      expressions.push(reservation.address());
      code.putfield(Jvm.CODE, Jvm.memory(reservation.kind()) + "Top", CD_int);
    }
    if (values.isEmpty()) {
      code.return_();
    } else {
      expressions.push(values.getFirst());
      code.return_(Jvm.typeKind(values.getFirst().kind()));
    }
  }

  private void perform(Effect effect, List<Expression> inputs, List<Local> outputs) {
    at(site(effect));
    switch (effect) {
      case Effect.SetGlobal(Expression.Global global) -> {
        code.aload(0);
        expressions.push(inputs.getFirst());
        code.putfield(Jvm.CODE, Jvm.field(global), Jvm.type(global.kind()));
      }
      case Effect.Store _ when members.isShared(inputs.getLast().kind()) ->
          expressions.callMachine(Jvm.memory(inputs.getLast().kind()) + "Write", CD_void, inputs);
      case Effect.Store _ -> {
        expressions.pushMemory(inputs.getLast().kind());
        inputs.forEach(expressions::push);
        code.arrayStore(Jvm.typeKind(inputs.getLast().kind()));
      }
      case Effect.Clear(Kind kind) when members.isShared(kind) ->
          expressions.callMachine(Jvm.memory(kind) + "Clear", CD_void, inputs);
      case Effect.Clear(Kind kind) -> {
        var element = kind == Kind.TEXT ? CD_Object : Jvm.type(kind);
        expressions.pushMemory(kind);
        inputs.forEach(expressions::push);
        expressions.push(kind.zero());
        code.invokestatic(
            Jvm.describe(Arrays.class),
            "fill",
            Jvm.method(CD_void, element.arrayType(), CD_int, CD_int, element));
      }
      case Effect.Share share -> {
        String sort = share.type().isTriple() ? "triples" : Jvm.memory(Kind.of(share.type()));
        code.aload(0).aload(Jvm.CALL_SLOT);
        expressions.push(inputs.getFirst());
        code.invokevirtual(Jvm.CODE, sort + "Share", Jvm.method(CD_int, Jvm.CALL, CD_int));
        expressions.store(outputs.getFirst());
      }
      case Effect.MayWrite _ -> {}
      case Effect.SetArgument(int slot) -> {
        expressions.pushArguments(inputs.getFirst().kind());
        code.loadConstant(slot);
        expressions.push(inputs.getFirst());
        code.arrayStore(Jvm.typeKind(inputs.getFirst().kind()));
      }
      case Effect.SetResult _ -> setResult(inputs);
      case Effect.Invoke invoke -> invoke(invoke, inputs, outputs);
      case Effect.CallBuiltin call -> builtin().write(call, inputs, outputs);
      case Effect.SetVariable set -> builtin().writeVariable(set.signature(), inputs);
      case Effect.CheckIndex check -> {
        inputs.forEach(expressions::push);
        code.loadConstant(check.name());
        code.invokestatic(Jvm.CODE, "checkIndex", Jvm.method(CD_void, CD_int, CD_int, CD_String));
      }
      case Effect.Fail fail -> {
        code.loadConstant(fail.message());
        code.invokestatic(
            Jvm.CODE, "failure", Jvm.method(Jvm.describe(RuntimeException.class), CD_String));
        code.athrow();
      }
    }
  }

  private BuiltinCallWriter builtin() {
    return new BuiltinCallWriter(code, expressions, members, slots.spare());
  }

  private void setResult(List<Expression> inputs) {
    code.aload(Jvm.CALL_SLOT);
    if (inputs.getFirst().kind() == Kind.TEXT) {
      expressions.push(inputs.getFirst());
      code.putfield(Jvm.CALL, "resultText", CD_String);
      return;
    }
    code.getfield(Jvm.CALL, "result", Jvm.TRIPLE);
    if (inputs.size() == 1) {
      expressions.push(inputs.getFirst());
      code.putfield(Jvm.TRIPLE, "x", CD_double);
    } else {
      expressions.fillTriple(inputs);
      code.pop();
    }
  }

  private void invoke(Effect.Invoke invoke, List<Expression> inputs, List<Local> outputs) {
    boolean recursive = graph.leadsTo(invoke.function(), routine.name());
    if (recursive) {
      code.aload(0).loadConstant(invoke.site());
      code.invokevirtual(Jvm.CODE, "descend", Jvm.method(CD_void, CD_String));
    }
    code.aload(0).aload(Jvm.CALL_SLOT);
    inputs.forEach(expressions::push);
    code.invokevirtual(
        Jvm.CODE, members.method(invoke.function()), Jvm.method(graph.routine(invoke.function())));
    for (int i = 0; i < outputs.size(); i++) {
      Kind kind = outputs.get(i).kind();
      if (i > 0) {
        code.aload(0).getfield(Jvm.CODE, members.result(kind, i), Jvm.type(kind));
      }
      expressions.store(outputs.get(i));
    }
    if (recursive) {
      code.aload(0).invokevirtual(Jvm.CODE, "ascend", MTD_void);
    }
  }
}
