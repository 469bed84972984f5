package org.wizeye.baseline;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.wizeye.api.WizEyeException;

/**
 * An API as text that diffs well. The first line has the bundle's version. Each other is one node
 * of bnd's tree, indented by its depth: its kind, its name, and what adding and removing it count
 * as, such as {@code method length() +minor -major}.
 */
final class ApiText {
  private static final String HEADING = "bundle ";
  private static final Pattern NODE = Pattern.compile("((?:  )*)(\\w+) (.*) \\+(\\w+) -(\\w+)");

  private ApiText() {}

  static String write(Api api) {
    StringBuilder text = new StringBuilder(HEADING + api.version() + "\n");
    api.packages().forEach(one -> write(one, "", text));
    return text.toString();
  }

  private static void write(Tree node, String indent, StringBuilder text) {
    // A constant's value is a name, and may hold line breaks.
    String name = node.getName().replace("\\", "\\\\").replace("\n", "\\n").replace("\r", "\\r");
    text.append(
        "%s%s %s +%s -%s\n"
            .formatted(
                indent, word(node.getType()), name, word(node.ifAdded()), word(node.ifRemoved())));
    for (Tree child : node.getChildren()) {
      write(child, indent + "  ", text);
    }
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  static Api read(Path file) throws Exception {
    Deque<String> lines = new ArrayDeque<>(Files.readAllLines(file));
    int count = lines.size();
    try {
      Version version =
          new Version(Objects.requireNonNullElse(lines.poll(), "").replace(HEADING, ""));
      List<Tree> packages = new ArrayList<>();
      for (Tree.Data data : nodes(lines, "")) {
        packages.add(new DiffPluginImpl().deserialize(data));
      }
      return new Api(version, packages);
    } catch (IllegalArgumentException damage) {
      throw new WizEyeException(
          file + ":" + (count - lines.size()) + ": this is no line of a baseline", damage);
    }
  }

  /** Takes the nodes at one depth off the front of the lines. */
  private static Tree.Data[] nodes(Deque<String> lines, String indent) {
    List<Tree.Data> nodes = new ArrayList<>();
    while (!lines.isEmpty() && lines.getFirst().startsWith(indent)) {
      Matcher line = NODE.matcher(lines.removeFirst());
      if (!line.matches() || !line.group(1).equals(indent)) {
        throw new IllegalArgumentException();
      }
      Tree.Data node = new Tree.Data();
      node.type = Type.valueOf(line.group(2).toUpperCase(Locale.ROOT));
      node.name = line.group(3).translateEscapes();
      node.add = Delta.valueOf(line.group(4).toUpperCase(Locale.ROOT));
      node.rem = Delta.valueOf(line.group(5).toUpperCase(Locale.ROOT));
      node.children = nodes(lines, indent + "  ");
      nodes.add(node);
    }
    return nodes.toArray(Tree.Data[]::new);
  }
}
