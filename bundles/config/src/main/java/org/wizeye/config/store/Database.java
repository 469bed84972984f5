package org.wizeye.config.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.SQLException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.wizeye.api.WizEyeException;

/** Opens config.orn and keeps it in step with the snapshot. The caller holds the home's lock. */
final class Database {
  private final Path folder;
  private final SnapshotFile snapshot;
  private final Schema schema;
  private final Consumer<String> warnings;
  private final Derby derby = new Derby();

  Database(Path folder, SnapshotFile snapshot, Schema schema, Consumer<String> warnings) {
    this.folder = folder;
    this.snapshot = snapshot;
    this.schema = schema;
    this.warnings = warnings;
  }

  /**
   * The state to base a change on. Derby is opened only if there is something to mend or migrate.
   */
  State state() {
    Optional<State> state = snapshot.read();
    if (state.isPresent()
        && state.get().redo().isEmpty()
        && state.get().schema() == schema.version()
        && Files.isDirectory(folder)) {
      return state.get();
    }
    if (!Files.exists(folder) && !Files.exists(snapshot.path())) {
      return State.EMPTY;
    }
    transact(_ -> true);
    return snapshot.read().orElseThrow();
  }

  /** Puts a change in force, then into Derby. */
  State commit(State before, State after) {
    snapshot.write(after);
    try {
      transact(_ -> true);
    } catch (NewerVersion refusal) {
      snapshot.write(before);
      throw refusal;
    } catch (WizEyeException failure) {
      throw new WizEyeException(
          "the change is in force, and will be recorded later, since " + failure.getMessage(),
          failure);
    }
    return snapshot.read().orElse(after);
  }

  /** Repairs, then does some work in one transaction. */
  <T> T transact(Sql.Work<T> work) {
    snapshot.read().ifPresent(state -> schema.refuseNewer(folder, state.schema()));
    try {
      if (!Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
        replace(Optional.empty());
      }
      try {
        return attempt(work);
      } catch (SQLException failure) {
        if (Diagnosis.isNewer(failure)) {
          throw new NewerVersion(folder, "with a later Derby");
        }
        Diagnosis.checkAccess(folder);
        if (!Diagnosis.isDamage(failure)) {
          throw failure;
        }
        replace(Optional.of(Diagnosis.reason(failure)));
        return attempt(work);
      }
    } catch (SQLException failure) {
      throw new WizEyeException(
          folder + " cannot be used now: " + Diagnosis.reason(failure), failure);
    } catch (IOException failure) {
      throw WizEyeException.ofFile(folder, "write", failure);
    }
  }

  private <T> T attempt(Sql.Work<T> work) throws SQLException {
    Diagnosis.checkFiles(folder);
    return derby.session(
        folder,
        false,
        sql -> {
          StateTables tables = new StateTables(sql);
          schema.migrate(sql, folder, tables.schema());
          Optional<State> found = snapshot.read();
          State agreed =
              sql.transaction(_ -> found.isPresent() ? tables.follow(found.get()) : tables.read());
          if (found.isEmpty()) {
            setSnapshotAside();
            snapshot.write(agreed);
            warnings.accept(
                snapshot.path()
                    + " was missing or damaged, and has been made again from config.orn");
          } else if (!agreed.equals(found.get())) {
            snapshot.write(agreed);
          }
          return sql.transaction(work);
        });
  }

  /**
   * Puts an empty database in place. It is made first, and under another name: a kill then leaves
   * no half of one, and a machine that cannot make one gets no good one set aside.
   */
  private void replace(Optional<String> damage) throws SQLException, IOException {
    Path fresh = folder.resolveSibling("config.orn.new");
    deleteTree(fresh);
    derby.session(fresh, true, sql -> schema.migrate(sql, folder, 0));
    Optional<State> found = snapshot.read();
    boolean first =
        found.isEmpty()
            ? !Files.exists(snapshot.path())
            : found.get().redo().filter(redo -> redo.follows().isEmpty()).isPresent();
    if (found.isEmpty()) {
      setSnapshotAside();
    }
    if (found.flatMap(State::redo).isEmpty()) {
      // Until the new database is filled, this shows others that a repair is under way.
      snapshot.write(found.orElse(State.EMPTY).pending(Redo.recovery()));
    }
    String remade =
        found.isPresent()
            ? "a new one has the active operators and site defaults"
            : "an empty one takes its place";
    if (damage.isPresent()) {
      Path aside = setAside(folder);
      warnings.accept(
          folder
              + " is damaged ("
              + damage.get()
              + "), so it is kept as "
              + aside.getFileName()
              + ", and "
              + remade);
    } else if (!first) {
      warnings.accept(folder + " is missing; " + remade);
    }
    Files.move(fresh, folder, StandardCopyOption.ATOMIC_MOVE);
  }

  private void setSnapshotAside() {
    try {
      if (Files.exists(snapshot.path())) {
        setAside(snapshot.path());
      }
    } catch (IOException failure) {
      throw WizEyeException.ofFile(snapshot.path(), "write", failure);
    }
  }

  private static Path setAside(Path file) throws IOException {
    String time =
        DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss.SSS'Z'", Locale.ROOT)
            .format(Instant.now().atOffset(ZoneOffset.UTC));
    return Files.move(file, file.resolveSibling(file.getFileName() + ".damaged-" + time));
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.toList().reversed()) {
          Files.delete(file);
        }
      }
    }
  }

  void stop() {
    derby.stop();
  }
}
