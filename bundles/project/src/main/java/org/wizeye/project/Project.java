package org.wizeye.project;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.wizeye.api.WholeFile;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.importing.TextFile;
import org.wizeye.scene.importing.UniqueNames;

/**
 * A project file as its text. An edit changes only the characters of one value, so that comments,
 * layout and whatever this release does not understand are kept. Immutable.
 */
public final class Project {
  /** The newest version of the format. */
  public static final int FORMAT = 1;

  private final Path file;
  private final String text;
  private final byte[] bytes;
  final Node root;

  private Project(Path file, String text, byte[] bytes) {
    this.file = file;
    this.text = text;
    this.bytes = bytes;
    root = NodeReader.read(file, text);
    Node format = root.get("format");
    if (format.number() != FORMAT) {
      throw format.number() > FORMAT
          ? format.error("this project is from a newer WizEye; this one reads format " + FORMAT)
          : format.expected(String.valueOf(FORMAT));
    }
  }

  private Project(Path file, String text) {
    this(file, text, text.getBytes(StandardCharsets.UTF_8));
  }

  public static boolean isProject(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".wiz");
  }

  public static Project open(Path file) {
    try (InputStream stream = TextFile.open(file, "a project")) {
      byte[] plain = stream.readAllBytes();
      return new Project(
          file, TextFile.decode(plain, 0, plain.length, () -> {}), Files.readAllBytes(file));
    } catch (IOException failure) {
      throw WizEyeException.ofFile(file, "read", failure);
    }
  }

  /** A new project that renders some models as they are. It is not saved yet. */
  public static Project create(Path file, List<Path> models) {

    UniqueNames names = new UniqueNames();
    String entries =
        models.stream()
            .map(model ->
                "    %s: {\"file\": %s}"
                    .formatted(quoted(names.claim(stem(model))), quoted(relative(file, model))))
            .collect(Collectors.joining(",\n"));
    return new Project(
        file,
        """
        {
          "format": %d,
          "models": {
        %s
          },
          "policies": {
            "Main": {}
          },
          "passes": {
            "Main": {"operator": "Render", "policy": "Main", "outputs": [%s]}
          }
        }
        """
            .formatted(FORMAT, entries, quoted(stem(file) + ".png")));
  }

  /** A path as a project names it. */
  static String relative(Path project, Path file) {
    Path folder = project.toAbsolutePath().normalize().resolveSibling("");
    Path whole = file.toAbsolutePath().normalize();
    return (Objects.equals(folder.getRoot(), whole.getRoot()) ? folder.relativize(whole) : whole)
        .toString()
        .replace('\\', '/');
  }

  private static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
  }

  private static String quoted(String text) {
    return '"'
        + new String(
            com.fasterxml.jackson.core.io.JsonStringEncoder.getInstance().quoteAsString(text))
        + '"';
  }

  public Path file() {
    return file;
  }

  /** Writes it whole or not at all. Without an edit, the bytes are those that were read. */
  public void save() {
    WholeFile.write(file, bytes);
  }

  /**
   * Sets one value, and makes the objects on the way that are missing.
   *
   * @param address the name of a member at each step, or the number of an item
   */
  public Project with(List<String> address, Value value) {
    Node node = root;
    for (int step = 0; step < address.size(); step++) {
      String key = address.get(step);
      if (!node.isArray() && !node.members().containsKey(key)) {
        return insert(node, address.subList(step, address.size()), value);
      }
      node = node.isArray() ? node.items().get(Integer.parseInt(key)) : node.get(key);
      // A light may be just true, and any value null.
      if (!node.isPresent() || node.isFlag()) {
        return splice(
            node.start, node.end, nested(address.subList(step + 1, address.size()), value));
      }
    }
    return splice(node.start, node.end, json(value));
  }

  private Project insert(Node object, List<String> address, Value value) {
    String member =
        quoted(address.getFirst()) + ": " + nested(address.subList(1, address.size()), value);
    if (object.members().isEmpty()) {
      return splice(object.start + 1, object.start + 1, member);
    }
    Node last = List.copyOf(object.members().values()).getLast();
    // On a line of its own if the last member has one, and as far in.
    int lineStart = text.lastIndexOf('\n', last.start) + 1;
    String before = text.substring(lineStart, last.start);
    String gap =
        lineStart > object.start
            ? (text.contains("\r\n") ? "\r\n" : "\n")
                + before.substring(0, before.length() - before.stripLeading().length())
            : " ";
    return splice(last.end, last.end, "," + gap + member);
  }

  private Project splice(int start, int end, String replacement) {
    String changed = text.substring(0, start) + replacement + text.substring(end);
    return changed.equals(text) ? this : new Project(file, changed);
  }

  private static String nested(List<String> address, Value value) {
    return address.isEmpty()
        ? json(value)
        : "{"
            + quoted(address.getFirst())
            + ": "
            + nested(address.subList(1, address.size()), value)
            + "}";
  }

  private static String json(Value value) {
    return switch (value) {
      case Value.Scalar(double number) ->
          number == (long) number ? Long.toString((long) number) : Double.toString(number);
      case Value.Vector(double x, double y, double z) ->
          DoubleStream.of(x, y, z)
              .mapToObj(part -> json(Value.of(part)))
              .collect(Collectors.joining(", ", "[", "]"));
      case Value.Text(String words) -> quoted(words);
    };
  }
}
