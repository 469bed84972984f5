package org.wizeye.config.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;
import org.wizeye.config.Drop;
import org.wizeye.config.Revision;
import org.wizeye.config.Snapshot;

class VersionTest extends HomeCase {
  private static final String ADD =
      "ALTER TABLE operators ADD COLUMN rating INT;\nUPDATE operators SET rating = 5;";

  private DerbyHome later(String... steps) {
    List<Supplier<String>> all = new ArrayList<>(Schema.current().steps());
    Stream.of(steps).forEach(step -> all.add(() -> step));
    DerbyHome later = new DerbyHome(folder, Optional.of(new Schema(all)));
    later.reportTo(this);
    return later;
  }

  private static String fixture(String name) throws IOException {
    try (InputStream in = VersionTest.class.getResourceAsStream(name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void stepsRunInOrderAndKeepTheDataAndAnOlderBuildThenRefuses() throws Exception {
    Revision flat = install("Flat", "1");
    DerbyHome later = later(ADD, "UPDATE operators SET rating = rating * 2;");
    later.repair();
    assertEquals(DECLARATIONS, later.parameters(flat));
    int rating =
        later.transact(sql -> sql.one("SELECT rating FROM operators", row -> row.getInt(1)));
    assertEquals(10, rating);

    String refusal =
        database
            + " was written by a newer WizEye (schema "
            + (Schema.current().version() + 2)
            + ", not "
            + Schema.current().version()
            + "), so update WizEye or use another home";
    Map<Path, Long> untouched = times();
    assertEquals(
        refusal, assertThrows(WizEyeException.class, () -> install("Flat", "2")).getMessage());
    assertEquals(refusal, assertThrows(WizEyeException.class, home::repair).getMessage());
    assertEquals(untouched, times());
    assertEquals(Map.of("Flat", flat), home.snapshot().active());
  }

  private Map<Path, Long> times() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.collect(Collectors.toMap(file -> file, file -> file.toFile().lastModified()));
    }
  }

  @Test
  void aFailingStepLeavesTheOldSchemaWhole() throws Exception {
    install("Flat", "1");
    DerbyHome later =
        later(ADD + "\nDELETE FROM history;\nDROP TABLE presets;\nDELETE FROM nowhere;");
    String message = assertThrows(WizEyeException.class, () -> later.remove("Flat")).getMessage();
    assertTrue(message.startsWith(database + " cannot be brought to schema "), message);
    assertEquals(List.of("INSTALLED 1"), history("Flat"));
    assertEquals(Map.of(), home.presets("Flat"));
    assertInStep();
    later(ADD).repair(); // It could not add the column twice.
    assertEquals(List.of(), warnings);
  }

  @Test
  void whatIsNewerIsRefusedEvenIfTheOtherFileIsNot() throws Exception {
    install("Flat", "1");
    String text = Files.readString(snapshotFile);
    execute("UPDATE store SET schema_version = 99");
    assertThrows(NewerVersion.class, () -> install("Flat", "2"));
    assertEquals(text, Files.readString(snapshotFile));

    Files.writeString(snapshotFile, "WizEye snapshot 99\nwho knows");
    Map<Path, Long> untouched = times();
    assertThrows(NewerVersion.class, home::snapshot);
    assertThrows(NewerVersion.class, home::repair);
    assertThrows(NewerVersion.class, () -> home.remove("Flat"));
    assertEquals(untouched, times());
    assertEquals(List.of(), warnings);
  }

  /** The fixtures are never changed: every later build must open them. */
  @Test
  void aHomeOfTheFirstVersionOpens() throws Exception {
    String dump = fixture("home-1.sql");
    Files.createDirectories(database.getParent());
    new Derby()
        .session(database, true, sql -> new Schema(List.of(() -> dump)).migrate(sql, database, 0));
    Files.writeString(snapshotFile, fixture("home-1.snapshot"));
    Snapshot snapshot = home.snapshot();
    assertEquals(Map.of("Flat", Map.of("Gain", Value.of(2))), snapshot.siteDefaults());
    assertEquals(
        Map.of("operators/a.jar", new Drop(List.of("/a"), "1", Map.of("Flat", "d"), "no")),
        snapshot.drops());
    assertTrue(home.needsRepair(), "its last install is still a redo record");
    assertEquals(List.of("INSTALLED 1", "INSTALLED 2", "INSTALLED 3"), history("Flat"));
    assertEquals(snapshot, home.snapshot());
    assertEquals(DECLARATIONS, home.parameters(snapshot.active().get("Flat")));
    assertEquals(DECLARATIONS, home.parameters(home.before("Flat").orElseThrow()));
    assertEquals(Map.of("Warm", Map.of("Tint", Value.of(1, 0.5, 0))), home.presets("Flat"));
    assertEquals(
        List.of(Map.of("Host", Value.of("alpha"))), home.recordsets().load("Workers").rows());
    assertEquals(List.of(), warnings);
    assertInStep();
  }
}
