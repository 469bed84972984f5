package org.wizeye.script;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.lang.classfile.Opcode;
import java.lang.classfile.constantpool.PoolEntry;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * A copy of a compiled class in which single instructions are replaced by others of the same length
 * and stack effect. Nothing moves, so the stack maps stay valid, and a cold JVM is spared the
 * parsing and rebuilding of a whole class.
 */
final class ClassPatch {
  private static final int POOL_COUNT_OFFSET = 8;

  private final ByteBuffer bytes;
  private final int poolEnd;
  private final ByteArrayOutputStream addedBytes = new ByteArrayOutputStream();
  private final DataOutputStream added = new DataOutputStream(addedBytes);
  private int poolCount;

  ClassPatch(CompiledCode code) {
    bytes = ByteBuffer.wrap(code.bytecode());
    poolEnd = code.linkage().poolEnd();
    poolCount = bytes.getChar(POOL_COUNT_OFFSET);
  }

  /** Points {@code invokestatic} instructions at a built-in. */
  void bind(List<Integer> offsets, Declaration builtin) throws IOException {
    String className = builtin.method().getDeclaringClass().getName().replace('.', '/');
    int owner = reference(PoolEntry.TAG_CLASS, text(className));
    int name = text(builtin.method().getName());
    int type = text(builtin.checkedType().toMethodDescriptorString());
    int method =
        reference(
            PoolEntry.TAG_METHODREF, owner, reference(PoolEntry.TAG_NAME_AND_TYPE, name, type));
    for (int offset : offsets) {
      bytes.putChar(offset + 1, (char) method);
    }
  }

  /** Turns {@code aload_0, getfield} into {@code nop, ldc}. */
  void fix(List<Integer> offsets, Object value) throws IOException {
    int constant = poolCount;
    if (value instanceof Double number) {
      added.writeByte(PoolEntry.TAG_DOUBLE);
      added.writeDouble(number);
      poolCount += 2;
    } else if (value instanceof Integer number) {
      added.writeByte(PoolEntry.TAG_INTEGER);
      added.writeInt(number);
      poolCount++;
    } else {
      constant = reference(PoolEntry.TAG_STRING, text((String) value));
    }
    Opcode load = value instanceof Double ? Opcode.LDC2_W : Opcode.LDC_W;
    for (int offset : offsets) {
      bytes.put(offset, (byte) Opcode.NOP.bytecode());
      bytes.put(offset + 1, (byte) load.bytecode());
      bytes.putChar(offset + 2, (char) constant);
    }
  }

  private int text(String text) throws IOException {
    added.writeByte(PoolEntry.TAG_UTF8);
    added.writeUTF(text);
    return poolCount++;
  }

  private int reference(int tag, int... entries) throws IOException {
    added.writeByte(tag);
    for (int entry : entries) {
      added.writeShort(entry);
    }
    return poolCount++;
  }

  byte[] toBytes() {
    bytes.putChar(POOL_COUNT_OFFSET, (char) poolCount);
    return ByteBuffer.allocate(bytes.capacity() + addedBytes.size())
        .put(bytes.array(), 0, poolEnd)
        .put(addedBytes.toByteArray())
        .put(bytes.array(), poolEnd, bytes.capacity() - poolEnd)
        .array();
  }
}
