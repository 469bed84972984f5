package org.wizeye.api;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes files so that they appear whole or not at all. Missing folders are made, and a link is
 * followed. A failure is a {@link WizEyeException} that names the file.
 */
public final class WholeFile {
  /** Produces a file's bytes. */
  @FunctionalInterface
  public interface Content {
    void writeTo(WritableByteChannel out) throws IOException;
  }

  private WholeFile() {}

  /** Proves that the file can be written, without touching it if it exists. */
  public static void check(Path file) {
    try {
      Files.delete(Files.createFile(temporaryBeside(prepare(file))));
    } catch (IOException failure) {
      throw WizEyeException.ofFile(file, "write", failure);
    }
  }

  public static void write(Path file, byte[] bytes) {
    write(file, out -> writeFully(ByteBuffer.wrap(bytes), out));
  }

  public static void write(Path file, Content content) {
    try {
      Path target = prepare(file);
      Path temporary = temporaryBeside(target);
      try {
        try (FileChannel out =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          content.writeTo(out);
          out.force(false);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException failure) {
      throw WizEyeException.ofFile(file, "write", failure);
    }
  }

  public static void writeFully(ByteBuffer bytes, WritableByteChannel out) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }

  /** Makes the folder, and returns the file to replace. */
  private static Path prepare(Path file) throws IOException {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    if (folder != null && !Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    BasicFileAttributes existing;
    try {
      existing = Files.readAttributes(absolute, BasicFileAttributes.class);
    } catch (NoSuchFileException _) {
      return absolute;
    }
    if (!existing.isRegularFile()) {
      throw new IOException(
          existing.isDirectory() ? "it is a folder" : "it is not an ordinary file");
    }
    if (!Files.isWritable(absolute)) {
      throw new AccessDeniedException(file.toString());
    }
    return absolute.toRealPath();
  }

  /** Not Files.createTempFile, whose files only their owner may read. */
  private static Path temporaryBeside(Path target) {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    return target.resolveSibling(".wizeye-" + unique + ".part");
  }
}
