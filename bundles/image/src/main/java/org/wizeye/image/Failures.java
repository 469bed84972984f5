package org.wizeye.image;

import java.io.IOException;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import org.wizeye.api.WizEyeException;

/** Reasons why an image cannot be read or written. The caller adds the file's name. */
final class Failures {
  private Failures() {}

  static void requireOrdinaryFile(BasicFileAttributes attributes) throws IOException {
    if (!attributes.isRegularFile()) {
      throw new IOException(
          attributes.isDirectory() ? "it is a folder" : "it is not an ordinary file");
    }
  }

  static IOException ofLibrary(LinkageError cause) {
    return new IOException(
        "the library for this format does not load on this system (" + detail(cause) + ")", cause);
  }

  static IOException damaged(String format, Throwable cause) {
    return new IOException(
        "this "
            + format
            + " image is truncated, damaged or of an unknown kind ("
            + detail(cause)
            + ")",
        cause);
  }

  /** What a library said, on one line. */
  private static String detail(Throwable cause) {
    return switch (cause) {
      case java.io.EOFException _, java.nio.BufferUnderflowException _ -> "it ends too soon";
      case RuntimeException _ -> "its parts do not agree";
      default -> oneLine(Objects.requireNonNullElse(cause.getMessage(), "it cannot be decoded"));
    };
  }

  static String oneLine(String text) {
    return text.replaceAll("[\\s\\p{Cntrl}]+", " ").strip();
  }

  static WizEyeException freed() {
    return new WizEyeException("this image has been freed");
  }
}
