package org.wizeye.project;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Stream;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.Envelope;

/** Reads {@code {"keys": [...], "before": ..., "after": ...}}. */
final class EnvelopeReader {
  private static final List<String> BEYOND =
      Stream.of(Envelope.Beyond.values()).map(one -> one.name().toLowerCase(Locale.ROOT)).toList();

  private EnvelopeReader() {}

  /** The reader gives each key's value, checked. */
  static Envelope read(Node node, Function<Node, Value> values) {
    node.allow("keys", "before", "after");
    List<Envelope.Key> keys =
        node.get("keys").items().stream().map(key -> key(key, values)).toList();
    return node.placing(
        () -> new Envelope(keys, beyond(node.get("before")), beyond(node.get("after"))));
  }

  private static Envelope.Beyond beyond(Node node) {
    return Envelope.Beyond.valueOf(node.choice(BEYOND).toUpperCase(Locale.ROOT));
  }

  private static Envelope.Key key(Node key, Function<Node, Value> values) {
    String shape = key.get("shape").choice(List.of("linear", "step", "tcb", "bezier"));
    List<String> own =
        switch (shape) {
          case "tcb" -> List.of("tension", "continuity", "bias");
          case "bezier" -> List.of("leaving", "arriving");
          default -> List.of();
        };
    key.allow(Stream.concat(Stream.of("at", "value", "shape"), own.stream()).toList());
    Envelope.Span span =
        switch (shape) {
          case "step" -> new Envelope.Step();
          case "tcb" ->
              new Envelope.Tcb(
                  key.get("tension").number(0),
                  key.get("continuity").number(0),
                  key.get("bias").number(0));
          case "bezier" ->
              new Envelope.Bezier(key.get("leaving").triple(0), key.get("arriving").triple(0));
          default -> new Envelope.Linear();
        };
    Value.Vector value =
        switch (values.apply(key.get("value"))) {
          case Value.Scalar(double number) -> new Value.Vector(number, number, number);
          case Value.Vector vector -> vector;
          case Value.Text _ -> throw key.error("keys go on numbers and triples, not on text");
        };
    return new Envelope.Key(key.get("at").number(), value, span);
  }
}
