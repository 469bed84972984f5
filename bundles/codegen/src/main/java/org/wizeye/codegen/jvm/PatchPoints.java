package org.wizeye.codegen.jvm;

import java.lang.classfile.ClassFile;
import java.lang.classfile.ClassModel;
import java.lang.classfile.CodeElement;
import java.lang.classfile.CodeModel;
import java.lang.classfile.Instruction;
import java.lang.classfile.MethodModel;
import java.lang.classfile.Opcode;
import java.lang.classfile.constantpool.PoolEntry;
import java.lang.classfile.instruction.FieldInstruction;
import java.lang.classfile.instruction.InvokeInstruction;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds where in a class file the routines call built-ins and read fields. The class file API does
 * not give offsets in the file, so this steps through the layout of JVMS 4.1 beside it.
 */
final class PatchPoints {
  private static final int HEADER = 10;

  /** Flags, this class, its superclass, and the counts of interfaces and fields. */
  private static final int BEFORE_FIELDS = 10;

  /** Flags, name, type, and a count of no attributes. */
  private static final int FIELD = 8;

  /** Flags, name, type, the count of attributes, and the name of the only one, Code. */
  private static final int BEFORE_CODE_LENGTH = 10;

  /** The attribute's length, the sizes of the stack and the locals, and the length of the code. */
  private static final int BEFORE_INSTRUCTIONS = 12;

  private final Map<String, List<Integer>> offsets = new HashMap<>();
  private final int poolEnd;

  PatchPoints(byte[] bytecode, Set<String> routines) {
    ClassModel model = ClassFile.of().parse(bytecode);
    ByteBuffer bytes = ByteBuffer.wrap(bytecode);
    int at = HEADER;
    for (PoolEntry entry : model.constantPool()) {
      at +=
          switch (entry.tag()) {
            case PoolEntry.TAG_UTF8 -> 3 + bytes.getChar(at + 1);
            case PoolEntry.TAG_CLASS, PoolEntry.TAG_STRING -> 3;
            case PoolEntry.TAG_DOUBLE -> 9;
            default -> 5;
          };
    }
    poolEnd = at;
    at += BEFORE_FIELDS + FIELD * model.fields().size() + Short.BYTES;
    for (MethodModel method : model.methods()) {
      at += BEFORE_CODE_LENGTH;
      if (routines.contains(method.methodName().stringValue())) {
        scan(method.code().orElseThrow(), at + BEFORE_INSTRUCTIONS);
      }
      at += Integer.BYTES + bytes.getInt(at);
    }
  }

  private void scan(CodeModel code, int start) {
    int at = start;
    for (CodeElement element : code) {
      if (element instanceof InvokeInstruction call && call.owner().matches(Jvm.BUILTINS)) {
        add(call.name().stringValue(), at);
      } else if (element instanceof FieldInstruction field && field.opcode() == Opcode.GETFIELD) {
        add(field.name().stringValue(), at - 1); // A global's read starts with aload_0.
      }
      if (element instanceof Instruction instruction) {
        at += instruction.sizeInBytes();
      }
    }
  }

  private void add(String member, int offset) {
    offsets.computeIfAbsent(member, _ -> new ArrayList<>()).add(offset);
  }

  int poolEnd() {
    return poolEnd;
  }

  /** The uses of a built-in's method or a global's field. */
  List<Integer> of(String member) {
    return offsets.getOrDefault(member, List.of());
  }
}
