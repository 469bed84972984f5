package org.wizeye.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Envelope;
import org.wizeye.scene.Extension;

/** Reads an extension. It has no declarations, so each value's look gives its kind. */
final class ExtensionReader {
  private ExtensionReader() {}

  static Extension read(Node node) {
    List<Parameter> entries = new ArrayList<>();
    Map<String, Envelope> envelopes = new HashMap<>();
    for (Node entry : node.members().values()) {
      if (entry.isObject()) {
        envelopes.put(
            entry.name(), EnvelopeReader.read(entry, key -> plain("", key).defaultValue()));
        entries.add(plain(entry.name(), entry.get("keys").items().getFirst().get("value")));
      } else if (entry.isArray() && entry.items().stream().allMatch(Node::isText)) {
        List<Parameter> items =
            entry.items().stream().map(item -> plain(item.text(), item)).toList();
        entries.add(
            new Parameter(
                entry.name(), ParameterKind.LABEL, Value.of(""), List.of(), 0, 0, "", items));
      } else {
        entries.add(plain(entry.name(), entry));
      }
    }
    return new Extension(entries, envelopes);
  }

  private static Parameter plain(String name, Node node) {
    if (node.isText()) {
      return Parameter.of(name, ParameterKind.STRING, Value.of(node.text()), "");
    }
    if (node.isFlag()) {
      return Parameter.of(name, ParameterKind.CHECK, Value.of(node.flag(false)), "");
    }
    return node.isArray()
        ? Parameter.of(name, ParameterKind.VECTOR, node.triple(), "")
        : Parameter.of(name, ParameterKind.FLOAT, Value.of(node.number()), "");
  }
}
