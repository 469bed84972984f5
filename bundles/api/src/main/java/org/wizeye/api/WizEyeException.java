package org.wizeye.api;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A failure whose message is fit to show a user as it stands, without a stack trace. */
public class WizEyeException extends RuntimeException {
  public WizEyeException(String message) {
    super(message);
  }

  public WizEyeException(String message, @Nullable Throwable cause) {
    super(message, cause);
  }

  /** Says in plain words why a file could not be read or written; the verb is "read" or "write". */
  public static WizEyeException ofFile(Path file, String verb, IOException cause) {
    String reason =
        switch (cause) {
          case NoSuchFileException _ -> "no such file";
          case AccessDeniedException _ -> "permission denied";
          case FileAlreadyExistsException taken -> taken.getFile() + " is in the way";
          case FileSystemException system when system.getReason() != null -> system.getReason();
          default -> Objects.requireNonNullElse(cause.getMessage(), cause.toString());
        };
    return new PlacedException(file + ": cannot " + verb + " it: " + reason, cause);
  }
}
