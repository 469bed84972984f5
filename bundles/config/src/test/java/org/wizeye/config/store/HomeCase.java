package org.wizeye.config.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.api.Console;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.ParameterKind;
import org.wizeye.api.operator.Value;
import org.wizeye.config.NewRevision;
import org.wizeye.config.Revision;

/** A home in a folder with an awkward name, and bundles to put in it. */
abstract class HomeCase implements Console {
  static final List<Parameter> DECLARATIONS =
      List.of(
          Parameter.of("Gain", ParameterKind.FLOAT, Value.of(0.1), "How bright.").withRange(0, 8),
          new Parameter(
              "Look",
              ParameterKind.LABEL,
              Value.of(""),
              List.of(),
              Double.NEGATIVE_INFINITY,
              Double.POSITIVE_INFINITY,
              "Two\nlines.",
              List.of(
                  new Parameter(
                      "Mode",
                      ParameterKind.CHOICE,
                      Value.of("Soft"),
                      List.of("Soft", "", "Hard"),
                      0,
                      1,
                      "",
                      List.of(
                          Parameter.of(
                              "Tint", ParameterKind.COLOR, Value.of(1, -0.0, 1e-320), ""))),
                  Parameter.of("Map", ParameterKind.PATH, Value.of("C:\\maps\\é.png"), ""))),
          Parameter.of("On", ParameterKind.CHECK, Value.of(true), ""));

  final List<String> warnings = new CopyOnWriteArrayList<>();
  @TempDir Path scratch;
  Path folder;
  Path database;
  Path snapshotFile;
  DerbyHome home;

  @BeforeEach
  void openHome() {
    openHome("");
  }

  void openHome(String suffix) {
    // A JVM in the C locale cannot name a file with accents.
    boolean unicode = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));
    folder = scratch.resolve((unicode ? "chez Zoé" : "my home") + ";create=true 100%" + suffix);
    database = folder.resolve("data/config.orn");
    snapshotFile = folder.resolve("data/snapshot");
    home = another();
  }

  DerbyHome another() {
    DerbyHome other = new DerbyHome(folder);
    other.reportTo(this);
    return other;
  }

  static void copy(Path from, Path to) throws IOException {
    try (Stream<Path> files = Files.walk(from)) {
      for (Path file : files.toList()) {
        Files.copy(file, to.resolve(from.relativize(file)));
      }
    }
  }

  static void delete(Path root) throws IOException {
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.toList().reversed()) {
        Files.delete(file);
      }
    }
  }

  /** Runs a statement behind the home's back. */
  void execute(String statement) throws SQLException {
    new Derby()
        .session(
            database,
            false,
            sql ->
                sql.transaction(_ -> {
                  sql.update(statement);
                  return true;
                }));
  }

  static byte[] jar(String name, String version) {
    return (name + " " + version + "\n").repeat(20).getBytes(StandardCharsets.UTF_8);
  }

  static NewRevision bundle(String name, String version) {
    return new NewRevision(
        name,
        "MOP",
        version,
        Set.of("files", "native"),
        "/shaders/flat.iepl",
        DECLARATIONS,
        ByteBuffer.wrap(jar(name, version)));
  }

  Revision install(String name, String version) {
    return home.install(List.of(bundle(name, version)), Map.of()).getFirst();
  }

  /** Such as "INSTALLED 1". */
  List<String> history(String name) {
    return home.history(name).stream()
        .map(entry -> entry.action() + " " + entry.active().map(Revision::version).orElse("-"))
        .toList();
  }

  /** Compares the snapshot file with the tables, behind the home's back. */
  void assertInStep() throws SQLException {
    State stored = new Derby().session(database, false, sql -> new StateTables(sql).read());
    assertEquals(Optional.of(stored), new SnapshotFile(snapshotFile).read());
    assertFalse(home.needsRepair());
  }

  List<Path> files(Path parent, String start) throws IOException {
    try (Stream<Path> files = Files.list(parent)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(start))
          .sorted()
          .toList();
    }
  }

  @Override
  public void print(String text) {
    throw new AssertionError(text);
  }

  @Override
  public void warn(String message) {
    warnings.add(message);
  }
}
