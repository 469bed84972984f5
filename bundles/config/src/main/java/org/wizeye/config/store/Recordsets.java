package org.wizeye.config.store;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.wizeye.api.operator.Value;

/** A home's saved recordsets. */
public final class Recordsets {
  /**
   * A recordset as it was saved.
   *
   * @param stamp differs after every save; "" if there is no such set
   */
  public record Saved(String stamp, List<Map<String, Value>> rows) {
    static final Saved ABSENT = new Saved("", List.of());
  }

  private record Head(String stamp, int rows) {}

  private record Field(int row, String name, Value value) {}

  private final DerbyHome home;

  Recordsets(DerbyHome home) {
    this.home = home;
  }

  public Saved load(String name) {
    String key = Texts.key(name);
    return home.query(
        Saved.ABSENT,
        sql -> {
          Head head = head(sql, key);
          List<Map<String, Value>> rows =
              Stream.<Map<String, Value>>generate(HashMap::new).limit(head.rows()).toList();
          for (Field field :
              sql.list(
                  "SELECT place, name, content FROM record_fields WHERE name_key = ?",
                  row -> new Field(row.getInt(1), row.getString(2), Texts.value(row.getString(3))),
                  key)) {
            rows.get(field.row()).put(field.name(), field.value());
          }
          return new Saved(head.stamp(), rows);
        });
  }

  /**
   * Replaces a set if it still has the stamp; one without rows is removed.
   *
   * @return the new stamp; empty if someone else has saved the set meanwhile
   */
  public Optional<String> save(String name, String stamp, List<Map<String, Value>> rows) {
    String key = Texts.key(name);
    return home.transact(sql -> {
      if (!head(sql, key).stamp().equals(stamp)) {
        return Optional.empty();
      }
      sql.update("DELETE FROM recordsets WHERE name_key = ?", key);
      sql.update("DELETE FROM record_fields WHERE name_key = ?", key);
      if (rows.isEmpty()) {
        return Optional.of("");
      }
      String next = UUID.randomUUID().toString();
      sql.update(
          "INSERT INTO recordsets (name_key, name, stamp, row_count) VALUES (?, ?, ?, ?)",
          key,
          name,
          next,
          rows.size());
      for (int place = 0; place < rows.size(); place++) {
        for (var field : rows.get(place).entrySet()) {
          sql.update(
              "INSERT INTO record_fields (name_key, place, name, content) VALUES (?, ?, ?, ?)",
              key,
              place,
              field.getKey(),
              field.getValue());
        }
      }
      return Optional.of(next);
    });
  }

  private static Head head(Sql sql, String key) throws SQLException {
    return sql
        .list(
            "SELECT stamp, row_count FROM recordsets WHERE name_key = ?",
            row -> new Head(row.getString(1), row.getInt(2)),
            key)
        .stream()
        .findFirst()
        .orElse(new Head("", 0));
  }
}
