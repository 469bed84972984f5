package org.wizeye.config.store;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Types;
import java.time.DateTimeException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.wizeye.api.operator.Value;

/** Statements on one connection, with all values bound as parameters. */
final class Sql {
  /** Something to do in one transaction. */
  @FunctionalInterface
  interface Work<T> {
    T in(Sql sql) throws SQLException;
  }

  /** Reads the current row. */
  @FunctionalInterface
  interface Row<T> {
    T from(ResultSet row) throws SQLException;
  }

  private final Connection connection;

  Sql(Connection connection) {
    this.connection = connection;
  }

  <T> T transaction(Work<T> work) throws SQLException {
    T result = work.in(this);
    connection.commit();
    return result;
  }

  /** An empty Optional is a null integer. */
  void update(String statement, Object... values) throws SQLException {
    try (PreparedStatement prepared = connection.prepareStatement(statement)) {
      bind(prepared, values);
      prepared.executeUpdate();
    }
  }

  <T> List<T> list(String query, Row<T> reader, Object... values) throws SQLException {
    try (PreparedStatement prepared = connection.prepareStatement(query)) {
      bind(prepared, values);
      try (ResultSet rows = prepared.executeQuery()) {
        List<T> found = new ArrayList<>();
        while (rows.next()) {
          found.add(reader.from(rows));
        }
        return found;
      } catch (IllegalArgumentException | IndexOutOfBoundsException | DateTimeException nonsense) {
        throw Diagnosis.damage("a row makes no sense: " + nonsense.getMessage());
      }
    }
  }

  /** A query whose one row must be there. */
  <T> T one(String query, Row<T> reader, Object... values) throws SQLException {
    List<T> found = list(query, reader, values);
    if (found.size() != 1) {
      throw Diagnosis.damage(found.size() + " rows where there should be one");
    }
    return found.getFirst();
  }

  /** Reads rows of a group's name, a name and a value. */
  Map<String, Map<String, Value>> groupedValues(String query, Object... values)
      throws SQLException {
    record Setting(String group, String name, Value value) {}
    Map<String, Map<String, Value>> groups = new TreeMap<>();
    Row<Setting> reader =
        row -> new Setting(row.getString(1), row.getString(2), Texts.value(row.getString(3)));
    for (Setting one : list(query, reader, values)) {
      groups.computeIfAbsent(one.group(), _ -> new TreeMap<>()).put(one.name(), one.value());
    }
    return groups;
  }

  private static void bind(PreparedStatement prepared, Object[] values) throws SQLException {
    for (int index = 0; index < values.length; index++) {
      Object value =
          values[index] instanceof Optional<?> maybe ? maybe.orElse(null) : values[index];
      switch (value) {
        case null -> prepared.setNull(index + 1, Types.INTEGER);
        case Integer number -> prepared.setInt(index + 1, number);
        case Value content -> prepared.setString(index + 1, Texts.of(content));
        default -> prepared.setString(index + 1, value.toString());
      }
    }
  }
}
