package org.wizeye.script.verification;

import java.lang.classfile.Attributes;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.Instruction;
import java.lang.classfile.Label;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.attribute.CodeAttribute;
import java.lang.classfile.constantpool.ClassEntry;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.constantpool.StringEntry;
import java.lang.classfile.constantpool.Utf8Entry;
import java.lang.classfile.instruction.BranchInstruction;
import java.lang.classfile.instruction.ExceptionCatch;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.lang.classfile.instruction.LabelTarget;
import java.lang.classfile.instruction.LookupSwitchInstruction;
import java.lang.classfile.instruction.MonitorInstruction;
import java.lang.classfile.instruction.NewMultiArrayInstruction;
import java.lang.classfile.instruction.SwitchCase;
import java.lang.classfile.instruction.TableSwitchInstruction;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.wizeye.script.Linkage;
import org.wizeye.script.Signature;

/**
 * Checks the instructions of a valid class whose only attributes are its methods' code: that loops
 * poll, and that the linker will overwrite just what it is meant to.
 */
final class Instructions {
  private static final String MISPLACED = "does not match its table of links";
  private static final String ENDLESS = "has a loop that cannot be cancelled";

  private final ClassModel model;
  private final ByteBuffer file;

  /** The calls of built-ins, by their offsets in the file. */
  private final Map<Integer, InvokeInstruction> calls = new HashMap<>();

  /** The field that each {@code aload_0, getfield} reads, likewise. */
  private final Map<Integer, String> reads = new HashMap<>();

  Instructions(ClassModel model, byte[] bytecode) {
    this.model = model;
    file = ByteBuffer.wrap(bytecode);
  }

  /** Steps through the layout of JVMS 4.1, since the class file API gives no offsets. */
  void check(Linkage linkage) {
    skip(10); // Magic, version, and the count of constants.
    for (PoolEntry entry : model.constantPool()) {
      skip(1);
      switch (entry) {
        case Utf8Entry _ -> skip(file.getChar());
        case ClassEntry _, StringEntry _ -> skip(2);
        default -> skip(4 * entry.width());
      }
    }
    Fault.unless(file.position() == linkage.poolEnd(), MISPLACED);
    skip(12 + 8 * model.fields().size()); // The class's names and counts, and its fields.
    for (MethodModel method : model.methods()) {
      skip(10); // Flags, name, type, the count of attributes, and the name "Code".
      int length = file.getInt();
      scan(method.findAttribute(Attributes.code()).orElseThrow(), file.position() + 8);
      skip(length);
    }
    checkImports(linkage.imports());
    linkage.fixed().forEach(this::checkFixed);
  }

  private void skip(int bytes) {
    file.position(file.position() + bytes);
  }

  private void scan(CodeAttribute code, int start) {
    int at = 0;
    // Null at a jump's target, where the instruction before need not have run.
    Instruction previous = null;
    for (CodeElement element : code) {
      switch (element) {
        case LabelTarget _ -> previous = null;
        case ExceptionCatch handler ->
            Fault.unless(
                code.labelToBci(handler.handler()) >= code.labelToBci(handler.tryEnd()), ENDLESS);
        case Instruction instruction -> {
          for (Label target : targets(instruction)) {
            Fault.unless(code.labelToBci(target) > at || polls(previous), ENDLESS);
          }
          note(instruction, previous, start + at);
          at += instruction.sizeInBytes();
          previous = instruction;
        }
        default -> {}
      }
    }
  }

  private static List<Label> targets(Instruction instruction) {
    return switch (instruction) {
      case BranchInstruction branch -> List.of(branch.target());
      case LookupSwitchInstruction choice ->
          Stream.concat(
                  Stream.of(choice.defaultTarget()),
                  choice.cases().stream().map(SwitchCase::target))
              .toList();
      case TableSwitchInstruction _, MonitorInstruction _, NewMultiArrayInstruction _ ->
          throw new Fault("has an instruction that the compiler does not write");
      default -> List.of();
    };
  }

  private static boolean polls(@Nullable Instruction instruction) {
    return instruction instanceof InvokeInstruction call
        && List.of(AllowList.POLL, AllowList.POLL_SOMETIMES)
            .contains(AllowList.name(call.method()));
  }

  private void note(Instruction instruction, @Nullable Instruction previous, int offset) {
    if (instruction instanceof InvokeInstruction call
        && call.owner().name().equalsString(AllowList.BUILTINS)) {
      calls.put(offset, call);
    } else if (instruction instanceof FieldInstruction field
        && field.opcode() == Opcode.GETFIELD
        && previous != null
        && previous.opcode() == Opcode.ALOAD_0) {
      reads.put(offset - 1, field.name().stringValue());
    }
  }

  private void checkImports(List<Linkage.Import> imports) {
    for (int number = 0; number < imports.size(); number++) {
      String type = signature(imports.get(number).key()).methodType().toMethodDescriptorString();
      for (int offset : imports.get(number).offsets()) {
        InvokeInstruction call = calls.remove(offset);
        Fault.unless(
            call != null
                && call.opcode() == Opcode.INVOKESTATIC
                && call.name().equalsString(String.valueOf(number))
                && call.type().equalsString(type),
            MISPLACED);
      }
    }
    Fault.unless(calls.isEmpty(), MISPLACED);
  }

  /** The inverse of {@link Signature#key}. */
  private static Signature signature(String key) {
    if (key.startsWith("loop ")) {
      return Signature.parse(Signature.Form.LOOP, key.substring("loop ".length()));
    }
    return Signature.parse(
        key.contains("(") ? Signature.Form.FUNCTION : Signature.Form.VARIABLE, key);
  }

  private void checkFixed(Linkage.Fixed fixed) {
    String field =
        model.fields().stream()
            .map(candidate -> candidate.fieldName().stringValue())
            .filter(name -> name.endsWith("$" + fixed.global()))
            .findFirst()
            .orElseThrow(() -> new Fault(MISPLACED));
    for (int offset : fixed.offsets()) {
      Fault.unless(field.equals(reads.remove(offset)), MISPLACED);
    }
  }
}
