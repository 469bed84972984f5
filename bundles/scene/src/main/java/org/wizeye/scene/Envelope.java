package org.wizeye.scene;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;

/**
 * A value that changes with an argument, which is mostly the frame. A number is in all three
 * components.
 *
 * @param keys at least one, by rising argument
 */
public record Envelope(List<Key> keys, Beyond before, Beyond after) {
  /** A value at one argument, and the way from there to the next key. */
  public record Key(double argument, Value.Vector value, Span span) {}

  /** The curve from one key to the next. */
  public sealed interface Span {}

  /** Holds the value. */
  public record Step() implements Span {}

  public record Linear() implements Span {}

  /**
   * Kochanek and Bartels's spline; all three at 0 give Catmull and Rom's. They shape both sides of
   * their key.
   */
  public record Tcb(double tension, double continuity, double bias) implements Span {}

  /**
   * A cubic whose handles lie a third of the way along the span from each end, and so far from that
   * end's value.
   */
  public record Bezier(Value.Vector leaving, Value.Vector arriving) implements Span {}

  /** What lies before the first key or after the last. */
  public enum Beyond {
    CONSTANT,
    /** Zero. */
    RESET,
    REPEAT,
    /** Forwards and backwards in turn. */
    OSCILLATE,
    /** Repeats, each time from where the last ended. */
    OFFSET,
    /** Goes on along the tangent. */
    LINEAR
  }

  public Envelope {
    keys = List.copyOf(keys);
    if (keys.isEmpty()) {
      throw new WizEyeException("an envelope needs a key");
    }
    for (int index = 0; index < keys.size(); index++) {
      double argument = keys.get(index).argument();
      if (!Double.isFinite(argument) || (index > 0 && argument <= keys.get(index - 1).argument())) {
        throw new WizEyeException(
            "an envelope's keys must be in rising order, and the one at " + argument + " is not");
      }
    }
  }

  public static Envelope of(Key key) {
    return new Envelope(List.of(key), Beyond.CONSTANT, Beyond.CONSTANT);
  }

  /** Adds a key, in place of any that has its argument. */
  public Envelope with(Key key) {
    return new Envelope(
        Stream.concat(keys.stream().filter(old -> old.argument() != key.argument()), Stream.of(key))
            .sorted(Comparator.comparingDouble(Key::argument))
            .toList(),
        before,
        after);
  }

  /** Component 0, 1 or 2 of the value. Allocates nothing. */
  public double at(double argument, int component) {
    int last = keys.size() - 1;
    double start = keys.getFirst().argument();
    double length = keys.get(last).argument() - start;
    double along = argument - start;
    if (!(along < 0 || along > length)) {
      return within(argument, component);
    }
    Beyond beyond = along < 0 ? before : after;
    int end = along < 0 ? 0 : last;
    if (last == 0) {
      return beyond == Beyond.RESET ? 0 : value(0, component);
    }
    double rounds = Math.floor(along / length);
    double rest = along - rounds * length;
    return switch (beyond) {
      case CONSTANT -> value(end, component);
      case RESET -> 0;
      case REPEAT -> within(start + rest, component);
      case OSCILLATE -> within(start + (rounds % 2 == 0 ? rest : length - rest), component);
      case OFFSET ->
          within(start + rest, component) + rounds * (value(last, component) - value(0, component));
      case LINEAR ->
          value(end, component)
              + (argument - keys.get(end).argument())
                  * (end == 0
                      ? leaving(0, component) / width(0)
                      : arriving(last - 1, component) / width(last - 1));
    };
  }

  private double within(double argument, int component) {
    int key = 0;
    for (int count = keys.size(); count > 1; count -= count / 2) {
      key += keys.get(key + count / 2).argument() <= argument ? count / 2 : 0;
    }
    double from = value(key, component);
    if (key == keys.size() - 1 || keys.get(key).span() instanceof Step) {
      return from;
    }
    double u = (argument - keys.get(key).argument()) / width(key);
    double rise = value(key + 1, component) - from;
    return from
        + rise * u
        + u
            * (1 - u)
            * ((1 - u) * (leaving(key, component) - rise) - u * (arriving(key, component) - rise));
  }

  private double width(int span) {
    return keys.get(span + 1).argument() - keys.get(span).argument();
  }

  private double value(int key, int component) {
    return keys.get(key).value().component(component);
  }

  private double rise(int span, int component) {
    return value(span + 1, component) - value(span, component);
  }

  /** The tangent at a span's start, for the whole span. */
  private double leaving(int span, int component) {
    return switch (keys.get(span).span()) {
      case Step _ -> 0;
      case Linear _ -> rise(span, component);
      case Bezier handles -> 3 * handles.leaving().component(component);
      case Tcb _ -> splineTangent(span, span, component);
    };
  }

  /** The tangent at its end. */
  private double arriving(int span, int component) {
    return switch (keys.get(span).span()) {
      case Step _ -> 0;
      case Linear _ -> rise(span, component);
      case Bezier handles -> -3 * handles.arriving().component(component);
      case Tcb _ -> splineTangent(span + 1, span, component);
    };
  }

  private double splineTangent(int key, int span, int component) {
    Span own = keys.get(key).span();
    double slack = own instanceof Tcb shape ? 1 - shape.tension() : 1;
    if (key == 0 || key == keys.size() - 1) {
      return slack * rise(span, component);
    }
    double continuity = own instanceof Tcb shape ? shape.continuity() * (key == span ? 1 : -1) : 0;
    double bias = own instanceof Tcb shape ? shape.bias() : 0;
    double both =
        (1 + continuity) * (1 + bias) * rise(key - 1, component)
            + (1 - continuity) * (1 - bias) * rise(key, component);
    // Uneven spans share the tangent by their widths, so that the speed does not jump at the key.
    return slack * both * width(span) / (width(key - 1) + width(key));
  }
}
