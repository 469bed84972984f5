package org.wizeye.updates.live;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.wizeye.api.Console;
import org.wizeye.api.WizEyeException;
import org.wizeye.config.Drop;
import org.wizeye.config.Home;
import org.wizeye.config.NewRevision;
import org.wizeye.config.Revision;
import org.wizeye.updates.inspection.JarInspector;

/**
 * Installs what is dropped into the home's folders, and removes what came from a file that has
 * gone. Any process may do it; the snapshot's drops tell the others that it is done.
 */
final class DropFolders {
  private static final Duration PAUSE = Duration.ofMillis(60);
  private static final int DEEPEST_FOLDER = 8;

  private final Home home;
  private final Examiner examiner;
  private final ActiveUpdates active;
  private final Map<String, Settling> settling = new HashMap<>();

  DropFolders(Home home, Examiner examiner, ActiveUpdates active) {
    this.home = home;
    this.examiner = examiner;
    this.active = active;
  }

  /** Takes what has changed and is at rest, for a process that has only just started. */
  void takeAll(Console console) {
    if (takeSettled(console)) {
      LockSupport.parkNanos(PAUSE.toNanos());
      takeSettled(console);
    }
  }

  /** Takes what has changed and was the same at the last call. Returns whether more is waiting. */
  synchronized boolean takeSettled(Console console) {
    boolean waiting = false;
    for (String key : keys()) {
      if (!changed(key)) {
        settling.remove(key);
        continue;
      }
      Settling files = settling.computeIfAbsent(key, _ -> new Settling());
      if (files.settled(Stream.concat(Stream.of(file(key)), known(key).stream()).toList())) {
        home.exclusively(() -> changed(key) && take(key, files, console));
      } else {
        waiting = true;
      }
    }
    return waiting;
  }

  /** Of the files that are there or were; jars first, since a script may need a type from one. */
  private Set<String> keys() {
    Set<String> keys = new TreeSet<>(home.snapshot().drops().keySet());
    addKeys(home.jarFolder(), ".jar", keys);
    addKeys(home.scriptFolder(), ".iepl", keys);
    return keys;
  }

  private void addKeys(Path folder, String extension, Set<String> keys) {
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> files = Files.walk(folder, DEEPEST_FOLDER, FileVisitOption.FOLLOW_LINKS)) {
      files
          .filter(file -> Examiner.endsIn(file, extension) && Files.isRegularFile(file))
          .map(file -> home.folder().relativize(file).toString().replace(File.separatorChar, '/'))
          .filter(key -> !key.contains("/.")) // Copying programs and editors hide their scratch so.
          .forEach(keys::add);
    } catch (IOException | UncheckedIOException _) {
      // Something is being moved; the next round will see it.
    }
  }

  private Path file(String key) {
    return home.folder().resolve(key).toAbsolutePath().normalize();
  }

  private List<Path> known(String key) {
    Drop drop = home.snapshot().drops().get(key);
    return drop == null ? List.of() : drop.sources().stream().map(Path::of).toList();
  }

  private boolean changed(String key) {
    Drop drop = home.snapshot().drops().get(key);
    if (drop == null) {
      return Files.exists(file(key));
    }
    Collection<Path> watched =
        drop.refusal().isEmpty() ? known(key) : Settling.suspects(file(key), known(key));
    return !Settling.fingerprint(watched).equals(drop.fingerprint());
  }

  /** Returns whether the home was changed. */
  private boolean take(String key, Settling files, Console console) {
    Path file = file(key);
    Drop last = home.snapshot().drops().get(key);
    Map<String, String> given = last == null ? Map.of() : last.digests();
    if (!Files.exists(file)) {
      withdraw(given, Set.of(), key);
      home.install(List.of(), Map.of(key, Optional.empty()));
      return true;
    }
    List<Path> known = known(key);
    Set<Path> suspects = Settling.suspects(file, known);
    String before = Settling.fingerprint(suspects);
    List<NewRevision> passed;
    Parcel parcel;
    try {
      parcel = examiner.read(file, console);
      if (!files.wereAtRest(parcel.sources())) {
        return false;
      }
      if (!parcel.jars().stream().allMatch(jar -> JarInspector.isWhole(Parcel.bytes(jar)))) {
        throw new WizEyeException(
            "it is not a whole jar; if it is still being copied, it will be read again");
      }
      passed = examiner.examine(parcel, Set.of(), console);
    } catch (WizEyeException refusal) {
      String reason =
          String.valueOf(refusal.getMessage())
              .lines()
              .findFirst()
              .orElse("")
              .replace(file + ": ", "");
      home.install(
          List.of(), Map.of(key, Optional.of(new Drop(texts(known), before, given, reason))));
      return true;
    }
    String fingerprint = Settling.fingerprint(parcel.sources());
    if (!Settling.fingerprint(Settling.suspects(file, known)).equals(before)) {
      return false; // It changed while it was read.
    }
    Map<String, String> digests = new HashMap<>();
    passed.forEach(one -> digests.put(one.name(), Digests.of(Parcel.bytes(one.jar()))));
    // What the file gave before is not forced back over a rollback, a removal or a later install.
    List<NewRevision> changed =
        passed.stream()
            .filter(one -> !Objects.equals(digests.get(one.name()), given.get(one.name())))
            .toList();
    withdraw(given, digests.keySet(), key);
    home.install(
        changed,
        Map.of(key, Optional.of(new Drop(texts(parcel.sources()), fingerprint, digests, ""))));
    active.load(console);
    return true;
  }

  /**
   * Removes the names that a file gave and gives no more, unless something else has taken them
   * over.
   */
  private void withdraw(Map<String, String> given, Set<String> stillGiven, String key) {
    for (String name : given.keySet()) {
      Revision revision = home.snapshot().active().get(name);
      if (!stillGiven.contains(name)
          && revision != null
          && revision.origin().equals(file(key).toString())) {
        home.remove(name);
      }
    }
  }

  private static List<String> texts(List<Path> files) {
    return files.stream().map(Path::toString).toList();
  }
}
