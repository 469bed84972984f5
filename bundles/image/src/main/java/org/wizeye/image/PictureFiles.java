package org.wizeye.image;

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
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.concurrent.ThreadLocalRandom;
import org.wizeye.api.WizEyeException;

/** Writes pictures, in the format that the file's extension names. */
public final class PictureFiles {
  private enum Format {
    PNG,
    EXR;

    String extension() {
      return "." + name().toLowerCase(Locale.ROOT);
    }
  }

  private PictureFiles() {}

  /**
   * Makes the file's folder and proves that a picture can be written there, or throws a
   * WizEyeException. An existing file is not touched.
   */
  public static void check(Path file) {
    var _ = format(file);
    try {
      Files.delete(Files.createFile(temporaryBeside(prepare(file))));
    } catch (IOException e) {
      throw WizEyeException.ofFile(file, "write", e);
    }
  }

  /**
   * Writes the file whole or not at all. The same arguments give the same bytes.
   *
   * @param display used for PNG; EXR holds the picture's values untouched
   * @param metadata at most 128 texts, whose names are 1 to 31 printable ASCII characters
   */
  public static void write(
      Picture picture, Display display, Map<String, String> metadata, Path file) {
    Format format = format(file);
    try {
      SortedMap<String, String> texts = Metadata.sorted(metadata);
      Path target = prepare(file);
      Path temporary = temporaryBeside(target);
      try {
        try (FileChannel out =
            FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          switch (format) {
            case PNG -> PngWriter.write(picture, display, texts, out);
            case EXR -> ExrWriter.write(picture, texts, out);
          }
          out.force(false);
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } finally {
        Files.deleteIfExists(temporary);
      }
    } catch (IOException e) {
      throw WizEyeException.ofFile(file, "write", e);
    } catch (LinkageError e) {
      throw WizEyeException.ofFile(file, "write", Failures.ofLibrary(e));
    }
  }

  static void writeFully(ByteBuffer bytes, WritableByteChannel out) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }

  private static Format format(Path file) {
    List<String> extensions = new ArrayList<>();
    for (Format format : Format.values()) {
      if (file.toString().toLowerCase(Locale.ROOT).endsWith(format.extension())) {
        return format;
      }
      extensions.add(format.extension());
    }
    throw new WizEyeException(
        file + ": cannot write it: the name must end in " + String.join(" or ", extensions));
  }

  /** Makes the folder, and returns the file to replace, which for a link is what it points to. */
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
    Failures.requireOrdinaryFile(existing);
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
