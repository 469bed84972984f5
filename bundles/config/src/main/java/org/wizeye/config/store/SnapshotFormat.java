package org.wizeye.config.store;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.CRC32;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.config.Drop;
import org.wizeye.config.HistoryEntry;
import org.wizeye.config.Revision;

/** A {@link State} as text; docs/config.md describes it. */
final class SnapshotFormat {
  private static final int VERSION = 1;
  private static final String TITLE = "WizEye snapshot ";

  private SnapshotFormat() {}

  static byte[] write(State state) {
    StringBuilder out = new StringBuilder();
    Fields.write(out, "state", state.schema(), state.change(), state.lastRevision());
    for (Installed installed : new TreeMap<>(state.active()).values()) {
      Revision one = installed.revision();
      Fields.write(
          out,
          "active",
          installed.parameters().size(),
          one.number(),
          one.name(),
          one.type(),
          one.version(),
          one.origin(),
          one.digest(),
          one.who(),
          one.when(),
          new TreeSet<>(one.permissions()));
      write(out, installed.parameters());
    }
    new TreeMap<>(state.siteDefaults())
        .forEach((operator, values) ->
            new TreeMap<>(values)
                .forEach((name, value) ->
                    Fields.write(out, "default", operator, name, Texts.of(value))));
    new TreeMap<>(state.drops())
        .forEach((file, drop) -> {
          Fields.write(
              out,
              "drop",
              drop.digests().size(),
              file,
              drop.fingerprint(),
              drop.refusal(),
              drop.sources());
          new TreeMap<>(drop.digests())
              .forEach((name, digest) -> Fields.write(out, "gave", name, digest));
        });
    state
        .redo()
        .ifPresent(redo -> {
          Fields.write(out, "redo", redo.actions().size(), redo.follows(), redo.who(), redo.when());
          new TreeMap<>(redo.actions())
              .forEach((name, action) -> Fields.write(out, "action", name, action));
        });
    String body = out.toString();
    return (TITLE + VERSION + "\n" + checksumLine(body) + "\n" + body)
        .getBytes(StandardCharsets.UTF_8);
  }

  private static void write(StringBuilder out, List<Parameter> parameters) {
    for (Parameter one : parameters) {
      Fields.write(
          out,
          "parameter",
          one.subParameters().size(),
          one.name(),
          one.kind(),
          Texts.of(one.defaultValue()),
          one.minimum(),
          one.maximum(),
          one.help(),
          one.choices());
      write(out, one.subParameters());
    }
  }

  private static String checksumLine(String body) {
    CRC32 sum = new CRC32();
    sum.update(body.getBytes(StandardCharsets.UTF_8));
    return "crc32\t".concat(HexFormat.of().toHexDigits((int) sum.getValue()));
  }

  /** Empty if the bytes are damaged. The file's name is for refusing a newer format. */
  static Optional<State> read(byte[] bytes, Path file) {
    String[] parts = new String(bytes, StandardCharsets.UTF_8).split("\n", 3);
    try {
      int version =
          parts[0].startsWith(TITLE) ? Integer.parseInt(parts[0].substring(TITLE.length())) : 0;
      if (version > VERSION) {
        throw new NewerVersion(file, "format " + version + ", not " + VERSION);
      }
      return version == VERSION && parts[1].equals(checksumLine(parts[2]))
          ? Optional.of(state(List.of(parts[2].split("\n")).iterator()))
          : Optional.empty();
    } catch (IllegalArgumentException
        | IndexOutOfBoundsException
        | NoSuchElementException
        | DateTimeException _) {
      return Optional.empty();
    }
  }

  private static State state(Iterator<String> lines) {
    Fields head = next(lines, "state");
    Map<String, Installed> active = new HashMap<>();
    Map<String, Map<String, Value>> defaults = new HashMap<>();
    Map<String, Drop> drops = new HashMap<>();
    Optional<Redo> redo = Optional.empty();
    while (lines.hasNext()) {
      Fields line = new Fields(lines.next());
      switch (line.text()) {
        case "active" -> {
          List<Parameter> parameters = parameters(lines, line.integer());
          Revision revision = revision(line);
          active.put(revision.name(), new Installed(revision, parameters));
        }
        case "default" ->
            defaults
                .computeIfAbsent(line.text(), _ -> new HashMap<>())
                .put(line.text(), Texts.value(line.text()));
        case "drop" -> {
          Map<String, String> digests = pairs(lines, "gave", line.integer());
          String file = line.text();
          String fingerprint = line.text();
          String refusal = line.text();
          drops.put(file, new Drop(line.rest(), fingerprint, digests, refusal));
        }
        case "redo" -> {
          Map<String, HistoryEntry.Action> actions = new HashMap<>();
          pairs(lines, "action", line.integer())
              .forEach((name, action) -> actions.put(name, HistoryEntry.Action.valueOf(action)));
          redo =
              Optional.of(new Redo(line.text(), actions, line.text(), Instant.parse(line.text())));
        }
        default -> throw new IllegalArgumentException("an unknown line");
      }
    }
    return new State(head.integer(), head.text(), head.integer(), active, defaults, drops, redo);
  }

  private static Fields next(Iterator<String> lines, String word) {
    Fields line = new Fields(lines.next());
    if (!line.text().equals(word)) {
      throw new IllegalArgumentException("expected " + word);
    }
    return line;
  }

  private static Revision revision(Fields line) {
    int number = line.integer();
    String name = line.text();
    String type = line.text();
    String version = line.text();
    String origin = line.text();
    String digest = line.text();
    String who = line.text();
    Instant when = Instant.parse(line.text());
    return new Revision(
        number, name, type, version, Set.copyOf(line.rest()), origin, digest, who, when);
  }

  private static List<Parameter> parameters(Iterator<String> lines, int count) {
    List<Parameter> parameters = new ArrayList<>();
    while (parameters.size() < count) {
      Fields line = next(lines, "parameter");
      List<Parameter> children = parameters(lines, line.integer());
      String name = line.text();
      ParameterKind kind = ParameterKind.valueOf(line.text());
      Value value = Texts.value(line.text());
      double minimum = line.number();
      double maximum = line.number();
      String help = line.text();
      parameters.add(
          new Parameter(name, kind, value, line.rest(), minimum, maximum, help, children));
    }
    return parameters;
  }

  private static Map<String, String> pairs(Iterator<String> lines, String word, int count) {
    Map<String, String> pairs = new HashMap<>();
    for (int index = 0; index < count; index++) {
      Fields line = next(lines, word);
      pairs.put(line.text(), line.text());
    }
    return pairs;
  }
}
