package org.wizeye.formats.gltf;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;

/**
 * A value in a glTF file that knows its place there, so that whatever is wrong with it can be
 * reported as "file: accessors[3].count: ...". A member that is missing or null is absent.
 */
final class Json {
  private final @Nullable Json parent;

  /** The file for the root, a member's name, or an item's index. */
  private final Object key;

  private final @Nullable Object value;

  private Json(@Nullable Json parent, Object key, @Nullable Object value) {
    this.parent = parent;
    this.key = key;
    this.value = value;
  }

  /** Wraps a tree of maps, lists, doubles, strings and booleans. */
  static Json root(Path file, @Nullable Object tree) {
    return new Json(null, file, tree);
  }

  boolean isPresent() {
    return value != null;
  }

  Json get(String name) {
    return new Json(this, name, members().get(name));
  }

  Json extension(String name) {
    return get("extensions").get(name);
  }

  Json at(int index) {
    return new Json(this, index, elements().get(index));
  }

  /** An item's index in its array. */
  int index() {
    return (Integer) key;
  }

  int size() {
    return elements().size();
  }

  List<Json> items() {
    List<Json> items = new ArrayList<>();
    for (int index = 0; index < size(); index++) {
      items.add(at(index));
    }
    return items;
  }

  /** The item of an array that this value is the index of. */
  Json in(Json array) {
    int index = whole();
    if (index >= array.size()) {
      throw error("there is no " + array.place() + "[" + index + "]; the file has " + array.size());
    }
    return array.at(index);
  }

  double number() {
    if (value instanceof Double number && Double.isFinite(number)) {
      return number;
    }
    throw expected("a number");
  }

  double number(double fallback) {
    return isPresent() ? number() : fallback;
  }

  int whole() {
    if (value instanceof Double number && number >= 0 && number == number.intValue()) {
      return number.intValue();
    }
    throw expected("a whole number from 0 to " + Integer.MAX_VALUE);
  }

  int whole(int fallback) {
    return isPresent() ? whole() : fallback;
  }

  /** An array of as many numbers as the fallback has. */
  double[] numbers(double... fallback) {
    if (!isPresent()) {
      return fallback;
    }
    if (size() != fallback.length) {
      throw error("expected " + fallback.length + " numbers, but found " + size());
    }
    double[] numbers = new double[fallback.length];
    for (int index = 0; index < numbers.length; index++) {
      numbers[index] = at(index).number();
    }
    return numbers;
  }

  String text() {
    if (value instanceof String text) {
      return text;
    }
    throw expected("a string");
  }

  String text(String fallback) {
    return isPresent() ? text() : fallback;
  }

  /** This object's name, unless it has none or a blank one. */
  String name(String fallback) {
    return get("name").value instanceof String name && !name.isBlank() ? name.strip() : fallback;
  }

  boolean isTrue() {
    if (value == null || value instanceof Boolean) {
      return Objects.equals(value, true);
    }
    throw expected("true or false");
  }

  /** Such as "meshes[0].primitives[1]". */
  String place() {
    if (parent == null) {
      return "";
    }
    String above = parent.place();
    return above + (key instanceof Integer ? "[" + key + "]" : above.isEmpty() ? key : "." + key);
  }

  /** Puts the file and the place before a message. */
  String say(String message) {
    Json root = this;
    while (root.parent != null) {
      root = root.parent;
    }
    String line = root.key + ": " + (parent == null ? "" : place() + ": ") + message;
    return line.replaceAll("\\p{Cntrl}", " ");
  }

  WizEyeException error(String message) {
    return new WizEyeException(say(message));
  }

  WizEyeException expected(String what) {
    String found =
        switch (value) {
          case null -> "nothing";
          case Map<?, ?> _ -> "an object";
          case List<?> _ -> "an array";
          case String text ->
              '"' + (text.length() > 40 ? text.substring(0, 40) + "..." : text) + '"';
          case Double number when number == number.longValue() -> "" + number.longValue();
          default -> value.toString();
        };
    return error("expected " + what + ", but found " + found);
  }

  private Map<?, ?> members() {
    return switch (value) {
      case null -> Map.of();
      case Map<?, ?> members -> members;
      default -> throw expected("an object");
    };
  }

  private List<?> elements() {
    return switch (value) {
      case null -> List.of();
      case List<?> elements -> elements;
      default -> throw expected("an array");
    };
  }
}
