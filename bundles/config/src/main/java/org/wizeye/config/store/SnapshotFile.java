package org.wizeye.config.store;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.wizeye.api.WholeFile;
import org.wizeye.api.WizEyeException;
import org.wizeye.config.Snapshot;

/** The snapshot on disk, which is parsed again only when it has changed. */
final class SnapshotFile {
  /** Covers the checksum and the change's identifier. */
  private static final int HEAD_BYTES = 96;

  private final Path file;
  private String mark = "";
  private Optional<State> state = Optional.empty();
  private Snapshot lastGood = Snapshot.EMPTY;

  SnapshotFile(Path file) {
    this.file = file;
  }

  Path path() {
    return file;
  }

  /** Empty if the file is missing or damaged. */
  synchronized Optional<State> read() {
    try {
      String now = mark();
      if (!now.equals(mark)) {
        state =
            now.isEmpty() ? Optional.empty() : SnapshotFormat.read(Files.readAllBytes(file), file);
        mark = now;
        if (state.isPresent()) {
          Snapshot fresh = state.get().snapshot();
          lastGood = fresh.equals(lastGood) ? lastGood : fresh;
        }
      }
      return state;
    } catch (NoSuchFileException _) {
      return Optional.empty();
    } catch (IOException failure) {
      throw WizEyeException.ofFile(file, "read", failure);
    }
  }

  /** What the file held when it could last be read. */
  synchronized Snapshot lastGood() {
    return lastGood;
  }

  /** Times alone would miss two changes within one tick of a coarse file system. */
  private String mark() throws IOException {
    if (!Files.isDirectory(file.resolveSibling(""))) {
      return "";
    }
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      return "";
    }
    try (InputStream in = Files.newInputStream(file)) {
      return String.join(
          " ",
          Long.toString(attributes.size()),
          Long.toString(attributes.lastModifiedTime().to(TimeUnit.NANOSECONDS)),
          new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1));
    }
  }

  void write(State next) {
    WholeFile.write(file, SnapshotFormat.write(next));
  }
}
