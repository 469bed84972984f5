package org.wizeye.config.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.EOFException;
import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;
import org.wizeye.config.Drop;
import org.wizeye.config.HistoryEntry;
import org.wizeye.config.Home;
import org.wizeye.config.Revision;
import org.wizeye.config.Snapshot;

class DamageTest extends HomeCase {
  @TempDir static Path original;
  private Snapshot before;

  @BeforeAll
  static void fillAHome() {
    Home home = new DerbyHome(original);
    home.install(List.of(bundle("Flat", "1")), Map.of());
    home.install(
        List.of(bundle("Flat", "2")),
        Map.of(
            "operators/a.jar",
            Optional.of(new Drop(List.of("/a"), "1", Map.of("Flat", "d"), "no"))));
    home.siteDefault("Flat", "Gain", Optional.of(Value.of(2)));
  }

  @BeforeEach
  void copyIt() throws IOException {
    copy(original, folder);
    before = home.snapshot();
  }

  private static void truncate(List<Path> files, long size) throws IOException {
    for (Path file : files) {
      try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
        channel.truncate(size);
      }
    }
  }

  private List<Path> logs(String ending) throws IOException {
    return files(database.resolve("log"), "log").stream()
        .filter(file -> file.toString().endsWith(ending))
        .toList();
  }

  private void damage(String how) throws Exception {
    List<Path> segments = files(database.resolve("seg0"), "c");
    Path table =
        database
            .resolve("seg0")
            .resolve(
                new Derby()
                    .<String>session(
                        database,
                        false,
                        sql ->
                            sql.one(
                                "SELECT conglomeratenumber FROM sys.sysconglomerates c JOIN sys.systables t ON c.tableid = t.tableid WHERE tablename = 'HISTORY' AND NOT isindex",
                                row -> "c" + Long.toHexString(row.getLong(1)) + ".dat")));
    switch (how) {
      case "garbage properties" ->
          Files.writeString(database.resolve("service.properties"), "\0\1garbage\\u12");
      case "empty properties" -> Files.writeString(database.resolve("service.properties"), "");
      case "no properties" -> Files.delete(database.resolve("service.properties"));
      case "short segments" -> truncate(segments, 100);
      case "no segments" -> delete(database.resolve("seg0"));
      case "short table" -> truncate(List.of(table), 4096);
      case "no table" -> Files.delete(table);
      case "scratched table" -> {
        byte[] bytes = Files.readAllBytes(table);
        bytes[bytes.length - 100] ^= 1;
        Files.write(table, bytes);
      }
      case "dropped table" -> execute("DROP TABLE history");
      case "no log" -> delete(database.resolve("log"));
      case "empty log" -> truncate(logs(".dat"), 0);
      case "short log" -> truncate(logs(".dat"), 100);
      case "short log control" -> truncate(logs(".ctrl"), 5);
      case "plain file" -> {
        delete(database);
        Files.writeString(database, "not a database");
      }
      default -> throw new IllegalArgumentException(how);
    }
  }

  private void assertRecovered() throws SQLException {
    assertEquals(new Snapshot(before.active(), before.siteDefaults(), Map.of()), home.snapshot());
    assertEquals(1, warnings.size(), warnings.toString());
    assertEquals(1, warnings.getFirst().lines().count());
    assertInStep();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "garbage properties",
        "empty properties",
        "no properties",
        "short segments",
        "no segments",
        "short table",
        "no table",
        "scratched table",
        "dropped table",
        "no log",
        "empty log",
        "plain file"
      })
  void aDamagedDatabaseIsSetAside(String how) throws Exception {
    damage(how);
    assertEquals(List.of("RECOVERED 2"), history("Flat"));
    assertRecovered();
    List<Path> aside = files(folder.resolve("data"), "config.orn.damaged-");
    assertEquals(1, aside.size());
    assertTrue(warnings.getFirst().contains("kept as " + aside.getFirst().getFileName()));
    assertTrue(Files.isRegularFile(aside.getFirst()) || !files(aside.getFirst(), "").isEmpty());
  }

  @ParameterizedTest
  @ValueSource(strings = {"short log", "short log control"})
  void damageThatDerbyMendsCostsNothing(String how) throws Exception {
    damage(how);
    install("Flat", "3");
    home.repair();
    assertEquals(List.of("INSTALLED 1", "INSTALLED 2", "INSTALLED 3"), history("Flat"));
    assertEquals(List.of(), warnings);
    assertInStep();
  }

  @Test
  void repairFindsDamageThatNothingHasReadYet() throws Exception {
    damage("scratched table");
    home.repair();
    assertRecovered();
  }

  @Test
  void anInstallThatMeetsDamageStillSucceeds() throws Exception {
    damage("short segments");
    assertEquals(3, install("Fog", "1").number());
    assertEquals(List.of("INSTALLED 1"), history("Fog"));
    assertEquals(Set.of("Flat", "Fog"), home.snapshot().active().keySet());
    assertInStep();
  }

  @Test
  void aMissingDatabaseIsMadeFromTheSnapshot() throws Exception {
    delete(database);
    assertTrue(home.needsRepair());
    home.repair();
    assertRecovered();
    assertEquals(DECLARATIONS, home.parameters(before.active().get("Flat")));
    assertEquals(3, install("Flat", "3").number());
  }

  @ParameterizedTest
  @ValueSource(strings = {"missing", "empty", "cut", "altered"})
  void theSnapshotIsMadeFromTheDatabase(String how) throws Exception {
    String text = Files.readString(snapshotFile);
    switch (how) {
      case "missing" -> Files.delete(snapshotFile);
      case "empty" -> Files.writeString(snapshotFile, "");
      case "cut" -> Files.writeString(snapshotFile, text.substring(0, text.indexOf("\ndrop") + 1));
      default -> Files.writeString(snapshotFile, text.replace("float:2.0", "float:3.0"));
    }
    assertSame(before, home.snapshot());
    assertTrue(another().needsRepair());
    another().repair();
    assertEquals(text, Files.readString(snapshotFile));
    assertEquals(1, warnings.size());
  }

  @Test
  void whenBothAreDamagedBothAreKept() throws Exception {
    damage("plain file");
    Files.writeString(snapshotFile, "nonsense");
    home.repair();
    assertEquals(Snapshot.EMPTY, home.snapshot());
    assertEquals(
        "nonsense",
        Files.readString(files(folder.resolve("data"), "snapshot.damaged-").getFirst()));
    assertEquals(1, warnings.size());
    assertInStep();
  }

  @Test
  void aChangeOnTopOfASnapshotFromABackupLosesNoRevision() throws Exception {
    byte[] backup = Files.readAllBytes(snapshotFile);
    Revision third = install("Flat", "3");
    Files.write(snapshotFile, backup);
    assertEquals(4, install("Flat", "4").number());
    assertInStep();
    assertEquals(Optional.of(third), home.rollBack("Flat"));
  }

  @Test
  void aRecordThatDerbyHasAlreadyIsNotAppliedTwice() throws Exception {
    install("Flat", "3");
    State done = new SnapshotFile(snapshotFile).read().orElseThrow();
    Redo redo = Redo.after("earlier", Map.of("Flat", HistoryEntry.Action.INSTALLED));
    new SnapshotFile(snapshotFile)
        .write(
            new State(
                1,
                done.change(),
                3,
                done.active(),
                done.siteDefaults(),
                done.drops(),
                Optional.of(redo)));
    assertTrue(home.needsRepair());
    assertEquals(List.of("INSTALLED 1", "INSTALLED 2", "INSTALLED 3"), history("Flat"));
    assertEquals(before.drops(), home.snapshot().drops());
    assertInStep();
  }

  @Test
  void aDatabaseThatThisUserMayNotReadIsLeft() throws Exception {
    File properties = database.resolve("service.properties").toFile();
    assumeFalse(!properties.setReadable(false) || properties.canRead(), "root reads everything");
    assertTrue(
        assertThrows(WizEyeException.class, home::repair)
            .getMessage()
            .endsWith("permission denied"));
    assertEquals(List.of(), files(folder.resolve("data"), "config.orn."));
  }

  @Test
  void failuresOfTheMachineAreNotDamage() {
    IOException full = new IOException("No space left on device");
    full.setStackTrace(
        new StackTraceElement[] {
          new StackTraceElement("java.io.RandomAccessFile", "writeBytes0", null, -2)
        });
    for (Throwable cause :
        List.of(
            full, new OutOfMemoryError(), new InterruptedException(), new NoClassDefFoundError())) {
      assertFalse(Diagnosis.isDamage(new SQLException("", "XJ040", cause)), cause.toString());
    }
    assertTrue(Diagnosis.isDamage(new SQLException("", "XJ040", new EOFException())));
  }
}
