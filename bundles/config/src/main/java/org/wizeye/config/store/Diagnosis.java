package org.wizeye.config.store;

import java.io.EOFException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ClosedChannelException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;

/** Tells a damaged database from one that merely cannot be used now. */
final class Diagnosis {
  private static final String OURS = "WZ001";

  /** Starts of SQL states: storage, booting, a Java exception within Derby, a missing table. */
  private static final List<String> DAMAGE =
      List.of(OURS, "XS", "XB", "XJ001", "XJ004", "XJ040", "40XD", "42X05", "42Y07");

  /** Open elsewhere; interrupted; the log is full; read-only. */
  private static final List<String> PASSING =
      List.of("XSDB6", "XSDB7", "XSDB8", "08000", "XSDG9", "XSLA4", "25502", "40XD1");

  /** The files are those of a later Derby. */
  private static final List<String> NEWER = List.of("XSLAN", "XSLAP");

  private Diagnosis() {}

  static SQLException damage(String reason) {
    return new SQLException(reason, OURS);
  }

  /** Without its log, Derby cannot undo what a killed process left half written. */
  static void checkFiles(Path database) throws SQLException {
    if (!Files.isDirectory(database)) {
      throw damage("it is not a folder");
    }
    String[] logs = database.resolve("log").toFile().list((_, name) -> name.endsWith(".dat"));
    if (logs == null || logs.length == 0) {
      throw damage("its log is missing");
    }
  }

  static boolean isNewer(SQLException failure) {
    return hasState(failure, NEWER);
  }

  /** As against a fault of the statement that met it. */
  static boolean isInStorage(SQLException failure) {
    return hasState(failure, List.of("XSD", "XSL"));
  }

  static boolean isDamage(SQLException failure) {
    return hasState(failure, DAMAGE)
        && !hasState(failure, PASSING)
        && causes(failure).noneMatch(Diagnosis::comesFromTheMachine);
  }

  /** An input or output error that a system call gave says nothing about the files' content. */
  private static boolean comesFromTheMachine(Throwable cause) {
    return switch (cause) {
      case VirtualMachineError _,
          LinkageError _,
          InterruptedException _,
          ClosedChannelException _ ->
          true;
      case EOFException _, FileNotFoundException _, NoSuchFileException _ -> false;
      case FileSystemException _ -> true;
      case IOException _ ->
          Arrays.stream(cause.getStackTrace()).limit(1).anyMatch(StackTraceElement::isNativeMethod);
      default -> false;
    };
  }

  /** Fails unless this user may read and write all of the database. */
  static void checkAccess(Path database) {
    try (Stream<Path> files = Files.walk(database)) {
      Optional<Path> closed =
          files.filter(file -> !Files.isReadable(file) || !Files.isWritable(file)).findFirst();
      if (closed.isPresent()) {
        throw WizEyeException.ofFile(closed.get(), "use", new AccessDeniedException(""));
      }
    } catch (IOException failure) {
      throw WizEyeException.ofFile(database, "read", failure);
    } catch (UncheckedIOException failure) {
      throw WizEyeException.ofFile(database, "read", Objects.requireNonNull(failure.getCause()));
    }
  }

  /** The deepest cause, in one line. */
  static String reason(SQLException failure) {
    if (hasState(failure, List.of("XSDB6"))) {
      return "another program has it open";
    }
    Throwable deepest = causes(failure).toList().getLast();
    String message = Objects.requireNonNullElse(deepest.getMessage(), deepest.toString());
    return message.lines().findFirst().orElse("").strip().replaceFirst("\\.$", "");
  }

  private static boolean hasState(SQLException failure, List<String> starts) {
    return causes(failure)
        .anyMatch(cause ->
            cause instanceof SQLException sql
                && starts.stream().anyMatch(String.valueOf(sql.getSQLState())::startsWith));
  }

  private static Stream<Throwable> causes(SQLException failure) {
    List<Throwable> causes = new ArrayList<>();
    failure.forEach(causes::add);
    return causes.stream();
  }
}
