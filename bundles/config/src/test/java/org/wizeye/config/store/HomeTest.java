package org.wizeye.config.store;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;
import org.wizeye.config.Drop;
import org.wizeye.config.HistoryEntry;
import org.wizeye.config.Home;
import org.wizeye.config.NewRevision;
import org.wizeye.config.Revision;
import org.wizeye.config.Snapshot;

class HomeTest extends HomeCase {
  private static final Drop DROP =
      new Drop(List.of("/b.epl", "/a.iepl"), "12:34", Map.of("Flat", "abc"), "");

  @Test
  void readingAnUnusedHomeCreatesNothing() {
    assertSame(Snapshot.EMPTY, home.snapshot());
    assertFalse(home.needsRepair());
    home.repair();
    assertEquals(List.of(), home.history("Flat"));
    assertEquals(Map.of(), home.presets("Flat"));
    assertEquals(Optional.empty(), home.before("Flat"));
    assertThrows(WizEyeException.class, () -> home.rollBack("Flat"));
    assertFalse(Files.exists(folder));
  }

  @Test
  void anInstallReachesEveryHomeOnTheFolder() throws Exception {
    Home other = another();
    assertSame(Snapshot.EMPTY, other.snapshot());
    Instant start = Instant.now();
    List<Revision> made =
        home.install(
            List.of(bundle("Flat", "1"), bundle("Fog", "2")),
            Map.of("operators/a.jar", Optional.of(DROP)));
    Revision flat = made.getFirst();
    assertEquals(List.of(1, 2), made.stream().map(Revision::number).toList());
    assertEquals(
        new Snapshot(
            Map.of("Flat", flat, "Fog", made.get(1)), Map.of(), Map.of("operators/a.jar", DROP)),
        other.snapshot());
    assertTrue(flat.who().startsWith(System.getProperty("user.name") + "@"));
    assertFalse(flat.when().isBefore(start) || flat.when().isAfter(Instant.now()));
    assertArrayEquals(jar("Flat", "1"), other.bundle(flat));
    assertEquals(DECLARATIONS, other.parameters(flat));
    assertEquals(
        List.of(
            new HistoryEntry(
                HistoryEntry.Action.INSTALLED, Optional.of(flat), flat.who(), flat.when())),
        other.history("Flat"));
    assertTrue(Files.exists(database.resolve("service.properties")));
    assertTrue(Files.isDirectory(home.jarFolder()) && Files.isDirectory(home.scriptFolder()));
    assertFalse(Files.exists(Path.of("derby.log")));
    assertNull(System.getProperty("derby.system.home"));
    assertInStep();

    Snapshot seen = other.snapshot();
    assertEquals(flat, install("Flat", "1"));
    home.preset("Flat", "Warm", Map.of("Gain", Value.of(2)));
    home.repair();
    assertSame(seen, other.snapshot());
    home.install(List.of(), Map.of("operators/a.jar", Optional.empty()));
    assertEquals(Map.of(), other.snapshot().drops());
    assertInStep();
    assertEquals(List.of(), warnings);
  }

  @Test
  void anotherOriginOrOtherPermissionsMakeANewRevision() {
    NewRevision first = bundle("Flat", "1");
    home.install(List.of(first), Map.of());
    NewRevision moved =
        new NewRevision("Flat", "MOP", "1", first.permissions(), "/else", List.of(), first.jar());
    NewRevision limited =
        new NewRevision("Flat", "MOP", "1", Set.of(), "/else", List.of(), first.jar());
    assertEquals(2, home.install(List.of(moved), Map.of()).getFirst().number());
    assertEquals(3, home.install(List.of(limited), Map.of()).getFirst().number());
    assertThrows(
        WizEyeException.class,
        () -> home.install(List.of(bundle("Fog", "1"), first, moved), Map.of()));
    assertEquals(Set.of("Flat"), home.snapshot().active().keySet());
  }

  @Test
  void rollingBackUndoesOneChangeAtATime() throws Exception {
    Revision a = install("Flat", "A");
    Revision b = install("Flat", "B");
    install("Flat", "C");
    assertEquals(Optional.of(b), home.before("Flat"));
    assertEquals(Optional.of(b), home.rollBack("Flat"));
    assertEquals(Optional.of(a), home.rollBack("Flat"));
    Revision d = install("Flat", "D");
    assertEquals(4, d.number());
    home.remove("Flat");
    home.remove("Flat");
    assertEquals(Map.of(), home.snapshot().active());
    assertEquals(Optional.of(d), home.rollBack("Flat"));
    assertEquals(Optional.of(a), home.rollBack("Flat"));
    assertEquals(Map.of("Flat", a), home.snapshot().active());
    assertInStep();
    assertEquals(Optional.empty(), home.rollBack("Flat"));
    assertEquals(
        "Flat has no install or removal to roll back",
        assertThrows(WizEyeException.class, () -> home.rollBack("Flat")).getMessage());
    assertEquals(
        "INSTALLED A, INSTALLED B, INSTALLED C, ROLLED_BACK B, ROLLED_BACK A, INSTALLED D, REMOVED -, ROLLED_BACK D, ROLLED_BACK A, ROLLED_BACK -",
        String.join(", ", history("Flat")));
    assertEquals(DECLARATIONS, home.parameters(b));
  }

  @Test
  void aDamagedJarIsRefusedUntilItIsInstalledAgain() throws Exception {
    Revision old = install("Flat", "1");
    Revision good = install("Flat", "2");
    Files.writeString(folder.resolve("data/bundles/" + old.digest() + ".jar"), "scratched");
    assertTrue(
        assertThrows(WizEyeException.class, () -> home.bundle(old))
            .getMessage()
            .endsWith("is damaged; install Flat 1 again"));
    assertThrows(WizEyeException.class, () -> home.rollBack("Flat"));
    assertEquals(Map.of("Flat", good), home.snapshot().active());
    install("Flat", "1");
    assertArrayEquals(jar("Flat", "1"), home.bundle(old));
  }

  @Test
  void defaultsAndPresetsAreReplacedAndOutliveTheirOperator() throws Exception {
    home.preset("Flat", "Warm", Map.of("Gain", Value.of(2), "Mode", Value.of("Hard")));
    assertInStep();
    install("Flat", "1");
    home.preset("Flat", "Warm", Map.of("Tint", Value.of(1, 0.5, 0)));
    home.preset("Flat", "Cold", Map.of("Gain", Value.of(1)));
    home.preset("Flat", "Cold", Map.of());
    home.siteDefault("Flat", "Gain", Optional.of(Value.of(3)));
    home.siteDefault("Fog", "Depth", Optional.of(Value.of(4)));
    home.siteDefault("Fog", "Depth", Optional.empty());
    home.remove("Flat");
    assertEquals(Map.of("Warm", Map.of("Tint", Value.of(1, 0.5, 0))), another().presets("Flat"));
    assertEquals(Map.of("Flat", Map.of("Gain", Value.of(3))), another().snapshot().siteDefaults());
    assertInStep();
    assertEquals(List.of(), warnings);
  }

  @Test
  void namesMayBeAnything() throws Exception {
    List<String> names =
        List.of(
            "",
            "a",
            "a ",
            "A",
            "'); DROP TABLE store; --",
            "\t\r\n\\0041\0é🙂",
            "\ud800",
            "?",
            "long".repeat(20_000));
    for (String name : names) {
      Revision revision = install(name, name);
      home.siteDefault(name, name, Optional.of(Value.of(name)));
      home.preset(name, name, Map.of(name, Value.of(name)));
      assertEquals(revision, another().snapshot().active().get(name));
      assertEquals(List.of("INSTALLED " + name), history(name));
      assertEquals(Map.of(name, Map.of(name, Value.of(name))), home.presets(name));
    }
    assertEquals(names.size(), home.snapshot().siteDefaults().size());
    assertInStep();
  }

  @Test
  void theFolderFollowsThePlatform() {
    Path user = scratch.resolve("user");
    String data = scratch.resolve("data").toString();
    assertEquals(
        Path.of("here"),
        Machine.home(Map.of("WIZEYE_HOME", "here", "XDG_DATA_HOME", data), "Linux", user));
    assertEquals(
        Path.of(data, "wizeye"),
        Machine.home(Map.of("WIZEYE_HOME", "", "XDG_DATA_HOME", data), "Linux", user));
    assertEquals(
        user.resolve(".local/share/wizeye"),
        Machine.home(Map.of("XDG_DATA_HOME", "relative"), "Linux", user));
    assertEquals(
        user.resolve("Library/Application Support/WizEye"),
        Machine.home(Map.of(), "Mac OS X", user));
    assertEquals(
        Path.of(data, "WizEye"), Machine.home(Map.of("APPDATA", data), "Windows 11", user));
  }
}
