package org.wizeye.updates.live;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Tells when files have changed, and when whoever was writing them has finished. */
final class Settling {
  private static final Path PROCESSES = Path.of("/proc");

  private String lastSeen = "";
  private List<Path> awaited = List.of();

  /** Of the files' sizes, times and identities; a missing file counts too. */
  static String fingerprint(Collection<Path> files) {
    StringBuilder facts = new StringBuilder();
    for (Path file : new TreeSet<>(files)) {
      try {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        facts.append(attributes.size()).append(' ').append(attributes.lastModifiedTime());
      } catch (IOException _) {
        facts.append("missing");
      }
      facts.append('\n');
    }
    return Digests.of(facts.toString().getBytes(StandardCharsets.UTF_8));
  }

  /** Whether the files are as they were at the last call, and none is open for writing. */
  boolean settled(Collection<Path> files) {
    String before = lastSeen;
    List<Path> all = Stream.concat(files.stream(), awaited.stream()).toList();
    lastSeen = fingerprint(all);
    return lastSeen.equals(before) && !beingWritten(all);
  }

  /**
   * Whether files that a compilation turned out to read were at rest. If not, {@link #settled}
   * waits for them too.
   */
  boolean wereAtRest(Collection<Path> files) {
    awaited = beingWritten(files) ? List.copyOf(files) : List.of();
    return awaited.isEmpty();
  }

  /**
   * Half of a script may compile, so a stalled copy must not pass for a finished one. Linux shows
   * which files this user's processes have open; elsewhere only the sizes and times tell.
   */
  private static boolean beingWritten(Collection<Path> files) {
    Set<Path> real = new HashSet<>();
    for (Path file : files) {
      try {
        real.add(file.toRealPath());
      } catch (IOException _) {
        // Nobody writes a file that is not there.
      }
    }
    return entries(PROCESSES).stream()
        .filter(process -> Character.isDigit(String.valueOf(process.getFileName()).charAt(0)))
        .flatMap(process -> entries(process.resolve("fd")).stream())
        .anyMatch(descriptor -> writes(descriptor, real));
  }

  private static boolean writes(Path descriptor, Set<Path> files) {
    try {
      return files.contains(Files.readSymbolicLink(descriptor))
          && Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
              .contains(PosixFilePermission.OWNER_WRITE);
    } catch (IOException _) {
      return false; // It was closed just now.
    }
  }

  /** A folder's entries, sorted; none if it cannot be read. */
  static List<Path> entries(Path folder) {
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    } catch (IOException | UncheckedIOException _) {
      return List.of();
    }
  }
}
