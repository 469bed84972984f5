package org.wizeye.kernel.checkpoint;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32C;

/** The image files that a pass has read. Their bytes are looked at only for a checkpoint. */
public final class InputFiles {
  private static final String MISSING = "missing";

  /** By file: its size and time when it was read. */
  private final Map<Path, String> stamps = new ConcurrentHashMap<>();

  /** Those that operators have saved, and will save again when the pass is resumed. */
  private final Set<Path> made = ConcurrentHashMap.newKeySet();

  private record Version(Path file, String stamp) {}

  private final Map<Version, String> digests = new ConcurrentHashMap<>();

  public void startPass() {
    stamps.clear();
    made.clear();
  }

  private static Optional<Path> path(String name) {
    try {
      return Optional.of(Path.of(name).toAbsolutePath().normalize());
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
  }

  /** A file is about to be read; it may be missing. */
  public void read(String name) {
    path(name).ifPresent(file -> stamps.computeIfAbsent(file, InputFiles::stamp));
  }

  public void made(String name) {
    path(name).ifPresent(made::add);
  }

  private static String stamp(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return attributes.isRegularFile()
          ? attributes.size() + " " + attributes.lastModifiedTime()
          : MISSING;
    } catch (IOException _) {
      return MISSING;
    }
  }

  public List<String> names() {
    return stamps.keySet().stream()
        .filter(file -> !made.contains(file))
        .map(Path::toString)
        .sorted()
        .toList();
  }

  /** Of the bytes that the pass has read. If those are gone, it matches no file's. */
  public String digest(String name) {
    return path(name)
        .map(file ->
            digests.computeIfAbsent(
                new Version(
                    file, Objects.requireNonNullElseGet(stamps.get(file), () -> stamp(file))),
                InputFiles::digest))
        .orElse(MISSING);
  }

  /** A checksum, since gigabytes may have to be read while the user waits for Ctrl+C. */
  private static String digest(Version version) {
    if (version.stamp().equals(MISSING)) {
      return MISSING;
    }
    CRC32C sum = new CRC32C();
    long size = 0;
    // Not a channel, which an interrupt would close.
    try (InputStream in = new FileInputStream(version.file().toFile())) {
      byte[] block = new byte[1 << 18];
      for (int count = in.read(block); count > 0; count = in.read(block)) {
        sum.update(block, 0, count);
        size += count;
      }
    } catch (IOException _) {
      return "unreadable";
    }
    return stamp(version.file()).equals(version.stamp())
        ? size + " " + Long.toHexString(sum.getValue())
        : "changed while rendering";
  }
}
