package org.wizeye.config.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.wizeye.api.WizEyeException;

/**
 * The steps that lead from an empty database to today's tables.
 *
 * @param steps SQL scripts; the first makes schema 1
 */
record Schema(List<Supplier<String>> steps) {
  static Schema current() {
    return new Schema(List.of(() -> resource("schema-1.sql")));
  }

  int version() {
    return steps.size();
  }

  void refuseNewer(Path database, int found) {
    if (found > version()) {
      throw new NewerVersion(database, "schema " + found + ", not " + version());
    }
  }

  /** Takes each step after a version, each in a transaction of its own. */
  int migrate(Sql sql, Path database, int from) throws SQLException {
    refuseNewer(database, from);
    for (int next = from + 1; next <= version(); next++) {
      try {
        take(sql, next);
      } catch (SQLException failure) {
        if (Diagnosis.isInStorage(failure)) {
          throw failure;
        }
        throw new WizEyeException(
            database + " cannot be brought to schema " + next + ": " + Diagnosis.reason(failure),
            failure);
      }
    }
    return version();
  }

  private void take(Sql sql, int step) throws SQLException {
    sql.transaction(_ -> {
      for (String statement : steps.get(step - 1).get().split(";\\s*(\n|$)", -1)) {
        if (!statement.isBlank()) {
          sql.update(statement);
        }
      }
      sql.update("UPDATE store SET schema_version = ?", step);
      return step;
    });
  }

  private static String resource(String name) {
    try (InputStream in = Objects.requireNonNull(Schema.class.getResourceAsStream(name))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
