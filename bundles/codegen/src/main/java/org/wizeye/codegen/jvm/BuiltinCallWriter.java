package org.wizeye.codegen.jvm;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_double;

import java.lang.classfile.CodeBuilder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.script.Signature;
import org.wizeye.script.ValueType;

/** Writes one call of a built-in, moving scalars into and out of the objects that it takes. */
final class BuiltinCallWriter {
  /** An object in a JVM slot that holds outputs after the call. */
  private record Held(ValueType type, int slot) {}

  private final CodeBuilder code;
  private final ExpressionWriter expressions;
  private final Members members;
  private final Map<Class<?>, Integer> scratchUsed = new HashMap<>();
  private final List<Held> held = new ArrayList<>();
  private int spare;

  BuiltinCallWriter(CodeBuilder code, ExpressionWriter expressions, Members members, int spare) {
    this.code = code;
    this.expressions = expressions;
    this.members = members;
    this.spare = spare;
  }

  void write(Effect.CallBuiltin call, List<Expression> scalars, List<Local> targets) {
    Signature signature = call.signature();
    Deque<Expression> inputs = new ArrayDeque<>(scalars);
    Deque<Local> outputs = new ArrayDeque<>(targets);
    boolean loop = signature.form() == Signature.Form.LOOP;
    code.aload(Jvm.CALL_SLOT);
    if (loop) {
      expressions.push(inputs.remove());
    }
    signature.arguments().forEach(argument -> argument(argument, inputs));
    if (signature.extras() == Signature.Extras.BOXED) {
      boxed(call.extras(), inputs);
    } else if (signature.variadic()) {
      lent(call.extras(), signature.extras() == Signature.Extras.COPIED_BACK, inputs);
    }
    if (signature.fillsResult()) {
      pushScratch(signature.result());
      held.addFirst(hold(signature.result()));
    }
    invoke(signature);
    if (loop || signature.result().width() == 1) {
      expressions.store(outputs.remove());
    } else if (signature.form() == Signature.Form.VARIABLE) {
      held.add(new Held(signature.result(), spare));
      code.astore(spare);
    }
    held.forEach(object -> unpack(object, outputs));
  }

  void writeVariable(Signature variable, List<Expression> components) {
    code.aload(Jvm.CALL_SLOT);
    invoke(variable);
    expressions.fillTriple(components);
    code.pop();
  }

  private void invoke(Signature signature) {
    code.invokestatic(
        Jvm.BUILTINS,
        members.builtin(signature),
        signature.methodType().describeConstable().orElseThrow());
  }

  private void argument(Signature.Argument argument, Deque<Expression> inputs) {
    ValueType type = argument.type();
    if (type.width() == 1 && !argument.pointer()) {
      expressions.push(inputs.remove());
      return;
    }
    pushScratch(type);
    fill(type, inputs);
    if (argument.copiedBack()) {
      held.add(hold(type));
    }
  }

  private void lent(List<ValueType> types, boolean copiedBack, Deque<Expression> inputs) {
    Members.Scratch array = members.extras(types.size());
    code.aload(0).getfield(Jvm.CODE, array.name(), array.type());
    for (int i = 0; i < types.size(); i++) {
      code.dup().loadConstant(i);
      argument(new Signature.Argument(types.get(i), true, !copiedBack), inputs);
      code.aastore();
    }
  }

  private void boxed(List<ValueType> types, Deque<Expression> inputs) {
    code.loadConstant(types.size()).anewarray(CD_Object);
    for (int i = 0; i < types.size(); i++) {
      ValueType type = types.get(i);
      code.dup().loadConstant(i);
      if (type.width() == 1) {
        expressions.push(inputs.remove());
        StateWriter.box(code, Kind.of(type));
      } else { // The callee may keep these, so they are not scratch.
        StateWriter.create(code, Jvm.describe(type.carrier(false)), type.width());
        fill(type, inputs);
      }
      code.aastore();
    }
  }

  private void pushScratch(ValueType type) {
    Members.Scratch scratch =
        members.scratch(type, scratchUsed.merge(type.carrier(true), 1, Integer::sum));
    code.aload(0).getfield(Jvm.CODE, scratch.name(), scratch.type());
  }

  private Held hold(ValueType type) {
    code.dup().astore(spare);
    return new Held(type, spare++);
  }

  private void fill(ValueType type, Deque<Expression> inputs) {
    if (type.isTriple()) {
      expressions.fillTriple(List.of(inputs.remove(), inputs.remove(), inputs.remove()));
      return;
    }
    for (int i = 0; i < type.width(); i++) {
      code.dup().loadConstant(i);
      expressions.push(inputs.remove());
      code.arrayStore(Jvm.typeKind(Kind.of(type)));
    }
  }

  private void unpack(Held object, Deque<Local> outputs) {
    for (int i = 0; i < object.type().width(); i++) {
      code.aload(object.slot());
      if (object.type().isTriple()) {
        code.getfield(Jvm.TRIPLE, "xyz".substring(i, i + 1), CD_double);
      } else {
        code.loadConstant(i).arrayLoad(Jvm.typeKind(Kind.of(object.type())));
      }
      expressions.store(outputs.remove());
    }
  }
}
