package org.wizeye.script;

import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.Value;

/** Writes a compiled operator as the bytes that {@link OperatorReader} reads. */
public final class OperatorWriter {
  private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
  private final DataOutputStream out = new DataOutputStream(bytes);

  private OperatorWriter() {}

  /** All but the name and the type, which are in the manifest. */
  public static byte[] write(CompiledOperator operator) {
    OperatorWriter writer = new OperatorWriter();
    try {
      writer.text(operator.help());
      writer.parameters(operator.parameters());
      writer.linkage(operator.code().linkage());
      writer.block(operator.code().bytecode());
      for (Linkage.Entry entry : operator.code().linkage().entries()) {
        writer.text(entry.signature());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return writer.bytes.toByteArray();
  }

  private void parameters(List<Parameter> parameters) throws IOException {
    out.writeInt(parameters.size());
    for (Parameter parameter : parameters) {
      text(parameter.name());
      text(parameter.kind().name());
      switch (parameter.defaultValue()) {
        case Value.Scalar scalar -> out.writeDouble(scalar.value());
        case Value.Text text -> text(text.value());
        case Value.Vector(double x, double y, double z) -> {
          out.writeDouble(x);
          out.writeDouble(y);
          out.writeDouble(z);
        }
      }
      out.writeInt(parameter.choices().size());
      for (String choice : parameter.choices()) {
        text(choice);
      }
      out.writeDouble(parameter.minimum());
      out.writeDouble(parameter.maximum());
      text(parameter.help());
      parameters(parameter.subParameters());
    }
  }

  private void linkage(Linkage linkage) throws IOException {
    out.writeInt(linkage.poolEnd());
    out.writeInt(linkage.imports().size());
    for (Linkage.Import imported : linkage.imports()) {
      text(imported.key());
      offsets(imported.offsets());
    }
    out.writeInt(linkage.fixed().size());
    for (Linkage.Fixed fixed : linkage.fixed()) {
      out.writeInt(fixed.global());
      offsets(fixed.offsets());
    }
    out.writeInt(linkage.entries().size());
    for (Linkage.Entry entry : linkage.entries()) {
      text(entry.name());
      text(entry.method());
      out.writeBoolean(entry.changesFixed());
    }
  }

  private void offsets(List<Integer> offsets) throws IOException {
    out.writeInt(offsets.size());
    for (int offset : offsets) {
      out.writeInt(offset);
    }
  }

  private void text(String text) throws IOException {
    block(text.getBytes(StandardCharsets.UTF_8));
  }

  private void block(byte[] block) throws IOException {
    out.writeInt(block.length);
    out.write(block);
  }
}
