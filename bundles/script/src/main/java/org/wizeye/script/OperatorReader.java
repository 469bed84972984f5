package org.wizeye.script;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;

/** Reads what {@link OperatorWriter} wrote. */
public final class OperatorReader {
  private final ByteBuffer in;

  private OperatorReader(byte[] bytes) {
    in = ByteBuffer.wrap(bytes);
  }

  public static CompiledOperator read(String name, String type, byte[] bytes) {
    OperatorReader reader = new OperatorReader(bytes);
    try {
      String help = reader.text();
      List<Parameter> parameters = reader.parameters();
      Linkage linkage = reader.linkage();
      byte[] bytecode = reader.block();
      return new CompiledOperator(
          name, type, help, parameters, new CompiledCode(bytecode, reader.withSignatures(linkage)));
    } catch (BufferUnderflowException | IllegalArgumentException e) {
      throw BundleFormat.damaged(name, e);
    }
  }

  private List<Parameter> parameters() {
    List<Parameter> parameters = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      String name = text();
      ParameterKind kind = ParameterKind.valueOf(text());
      Value value = valueLike(kind.zero());
      List<String> choices = new ArrayList<>();
      for (int choice = count(); choice > 0; choice--) {
        choices.add(text());
      }
      double minimum = in.getDouble();
      double maximum = in.getDouble();
      parameters.add(
          new Parameter(name, kind, value, choices, minimum, maximum, text(), parameters()));
    }
    return parameters;
  }

  private Value valueLike(Value zero) {
    if (zero instanceof Value.Vector) {
      return Value.of(in.getDouble(), in.getDouble(), in.getDouble());
    }
    return zero instanceof Value.Text ? Value.of(text()) : Value.of(in.getDouble());
  }

  private Linkage linkage() {
    int poolEnd = in.getInt();
    List<Linkage.Import> imports = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      imports.add(new Linkage.Import(text(), offsets()));
    }
    List<Linkage.Fixed> fixed = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      fixed.add(new Linkage.Fixed(in.getInt(), offsets()));
    }
    List<Linkage.Entry> entries = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      entries.add(new Linkage.Entry(text(), "", text(), in.get() != 0));
    }
    return new Linkage(poolEnd, imports, fixed, entries);
  }

  /** Older bundles end before the signatures. */
  private Linkage withSignatures(Linkage linkage) {
    if (!in.hasRemaining()) {
      return linkage;
    }
    List<Linkage.Entry> entries = new ArrayList<>();
    for (Linkage.Entry entry : linkage.entries()) {
      entries.add(new Linkage.Entry(entry.name(), text(), entry.method(), entry.changesFixed()));
    }
    return new Linkage(linkage.poolEnd(), linkage.imports(), linkage.fixed(), entries);
  }

  private List<Integer> offsets() {
    List<Integer> offsets = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      offsets.add(in.getInt());
    }
    return offsets;
  }

  private String text() {
    return new String(block(), StandardCharsets.UTF_8);
  }

  private byte[] block() {
    byte[] block = new byte[count()];
    in.get(block);
    return block;
  }

  private int count() {
    int count = in.getInt();
    if (count < 0 || count > in.remaining()) {
      throw new BufferUnderflowException();
    }
    return count;
  }
}
