package org.wizeye.codegen.jvm;

import static java.lang.constant.ConstantDescs.CD_Object;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_boolean;
import static java.lang.constant.ConstantDescs.CD_double;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.List;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Argument;
import org.wizeye.codegen.ir.Expression.Binary;
import org.wizeye.codegen.ir.Expression.Convert;
import org.wizeye.codegen.ir.Expression.Global;
import org.wizeye.codegen.ir.Expression.Load;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Negate;
import org.wizeye.codegen.ir.Expression.Real;
import org.wizeye.codegen.ir.Expression.Select;
import org.wizeye.codegen.ir.Expression.Text;
import org.wizeye.codegen.ir.Expression.Whole;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Operation;

/** Writes expressions, as values or as jumps. */
final class ExpressionWriter {
  private final CodeBuilder code;
  private final Slots slots;
  private final Members members;

  ExpressionWriter(CodeBuilder code, Slots slots, Members members) {
    this.code = code;
    this.slots = slots;
    this.members = members;
  }

  void push(Expression expression) {
    switch (expression) {
      case Whole whole -> code.loadConstant(whole.value());
      case Real real -> code.loadConstant(real.value());
      case Text text -> code.loadConstant(text.value());
      case Local local -> code.loadLocal(Jvm.typeKind(local.kind()), slots.of(local));
      case Global global ->
          code.aload(0).getfield(Jvm.CODE, Jvm.field(global), Jvm.type(global.kind()));
      case Load(Kind kind, Expression address) when members.isShared(kind) ->
          callMachine(Jvm.memory(kind) + "Read", Jvm.type(kind), List.of(address));
      case Load(Kind kind, Expression address) -> {
        pushMemory(kind);
        push(address);
        code.arrayLoad(Jvm.typeKind(kind));
      }
      case Argument(Kind kind, int slot) -> {
        pushArguments(kind);
        code.loadConstant(slot).arrayLoad(Jvm.typeKind(kind));
      }
      case Negate(Kind kind, Expression operand) -> {
        push(operand);
        code.with(OperatorInstruction.of(kind == Kind.INT ? Opcode.INEG : Opcode.DNEG));
      }
      case Convert(Kind kind, Expression operand) -> {
        push(operand);
        code.conversion(Jvm.typeKind(operand.kind()), Jvm.typeKind(kind));
      }
      case Binary test when test.operation().isTest() ->
          push(new Select(test, new Whole(1), new Whole(0)));
      case Binary(Kind kind, Operation operation, Expression left, Expression right) -> {
        push(left);
        push(right);
        code.with(OperatorInstruction.of(arithmetic(operation, kind == Kind.INT)));
      }
      case Select(Expression condition, Expression whenTrue, Expression whenFalse) -> {
        Label otherwise = code.newLabel();
        Label end = code.newLabel();
        jump(condition, false, otherwise);
        push(whenTrue);
        code.goto_(end).labelBinding(otherwise);
        push(whenFalse);
        code.labelBinding(end);
      }
    }
  }

  void store(Local local) {
    code.storeLocal(Jvm.typeKind(local.kind()), slots.of(local));
  }

  /** Calls an inherited method that takes scalars. */
  void callMachine(String method, ClassDesc result, List<Expression> arguments) {
    code.aload(0);
    arguments.forEach(this::push);
    code.invokevirtual(
        Jvm.CODE,
        method,
        MethodTypeDesc.of(
            result, arguments.stream().map(argument -> Jvm.type(argument.kind())).toList()));
  }

  void pushMemory(Kind kind) {
    code.aload(0).getfield(Jvm.CODE, Jvm.memory(kind), Jvm.type(kind).arrayType());
  }

  void pushArguments(Kind kind) {
    code.aload(Jvm.CALL_SLOT)
        .getfield(Jvm.CALL, kind == Kind.TEXT ? "texts" : "numbers", Jvm.type(kind).arrayType());
  }

  /** Sets the triple on top of the stack, and leaves it there. */
  void fillTriple(List<Expression> components) {
    components.forEach(this::push);
    code.invokevirtual(Jvm.TRIPLE, "set", Jvm.method(Jvm.TRIPLE, CD_double, CD_double, CD_double));
  }

  /** Jumps if the condition's truth is the given one. */
  void jump(Expression condition, boolean truth, Label target) {
    if (!(condition instanceof Binary test) || !test.operation().isTest()) {
      push(condition);
      code.branch(truth ? Opcode.IFNE : Opcode.IFEQ, target);
    } else if (test.operation() == Operation.AND || test.operation() == Operation.OR) {
      boolean deciding = test.operation() == Operation.OR;
      Label end = code.newLabel();
      jump(test.left(), deciding, deciding == truth ? target : end);
      jump(test.right(), truth, target);
      code.labelBinding(end);
    } else if (test.operation() == Operation.EQUAL && test.right().equals(new Whole(0))) {
      jump(test.left(), !truth, target);
    } else {
      compare(test, truth, target);
    }
  }

  private void compare(Binary test, boolean truth, Label target) {
    Operation operation = test.operation();
    Kind kind = test.left().kind();
    push(test.left());
    push(test.right());
    if (kind == Kind.TEXT) {
      code.invokevirtual(CD_String, "equals", Jvm.method(CD_boolean, CD_Object));
      code.branch((operation == Operation.EQUAL) == truth ? Opcode.IFNE : Opcode.IFEQ, target);
      return;
    }
    if (kind == Kind.FLOAT) { // The choice of instruction makes any order with NaN false.
      boolean less = operation == Operation.LESS || operation == Operation.LESS_OR_EQUAL;
      code.with(OperatorInstruction.of(less ? Opcode.DCMPG : Opcode.DCMPL));
    }
    code.branch(branch(truth ? operation : opposite(operation), kind == Kind.INT), target);
  }

  private static Operation opposite(Operation comparison) {
    return switch (comparison) {
      case EQUAL -> Operation.NOT_EQUAL;
      case NOT_EQUAL -> Operation.EQUAL;
      case LESS -> Operation.GREATER_OR_EQUAL;
      case LESS_OR_EQUAL -> Operation.GREATER;
      case GREATER -> Operation.LESS_OR_EQUAL;
      default -> Operation.LESS;
    };
  }

  private static Opcode branch(Operation comparison, boolean ints) {
    return switch (comparison) {
      case EQUAL -> ints ? Opcode.IF_ICMPEQ : Opcode.IFEQ;
      case NOT_EQUAL -> ints ? Opcode.IF_ICMPNE : Opcode.IFNE;
      case LESS -> ints ? Opcode.IF_ICMPLT : Opcode.IFLT;
      case LESS_OR_EQUAL -> ints ? Opcode.IF_ICMPLE : Opcode.IFLE;
      case GREATER -> ints ? Opcode.IF_ICMPGT : Opcode.IFGT;
      default -> ints ? Opcode.IF_ICMPGE : Opcode.IFGE;
    };
  }

  private static Opcode arithmetic(Operation operation, boolean ints) {
    return switch (operation) {
      case ADD -> ints ? Opcode.IADD : Opcode.DADD;
      case SUBTRACT -> ints ? Opcode.ISUB : Opcode.DSUB;
      case MULTIPLY -> ints ? Opcode.IMUL : Opcode.DMUL;
      case DIVIDE -> ints ? Opcode.IDIV : Opcode.DDIV;
      case REMAINDER -> ints ? Opcode.IREM : Opcode.DREM;
      case BIT_AND -> Opcode.IAND;
      case BIT_OR -> Opcode.IOR;
      case BIT_XOR -> Opcode.IXOR;
      case SHIFT_LEFT -> Opcode.ISHL;
      case SHIFT_RIGHT -> Opcode.ISHR;
      default -> throw new IllegalArgumentException(operation + " is a test");
    };
  }
}
