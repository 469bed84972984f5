package org.wizeye.config.store;

import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.wizeye.api.operator.Value;
import org.wizeye.config.Drop;

/** Site defaults, presets and drops. */
record SettingTables(Sql sql) {
  Map<String, Map<String, Value>> siteDefaults() throws SQLException {
    return sql.groupedValues("SELECT operator, name, content FROM site_defaults");
  }

  void replaceSiteDefaults(Map<String, Map<String, Value>> defaults) throws SQLException {
    if (defaults.equals(siteDefaults())) {
      return;
    }
    sql.update("DELETE FROM site_defaults");
    for (var operator : defaults.entrySet()) {
      for (var value : operator.getValue().entrySet()) {
        sql.update(
            "INSERT INTO site_defaults (operator, name, content) VALUES (?, ?, ?)",
            operator.getKey(),
            value.getKey(),
            value.getValue());
      }
    }
  }

  Map<String, Map<String, Value>> presets(String operator) throws SQLException {
    return sql.groupedValues(
        "SELECT preset, name, content FROM presets WHERE operator_key = ?", Texts.key(operator));
  }

  void replacePreset(String operator, String preset, Map<String, Value> values)
      throws SQLException {
    String operatorKey = Texts.key(operator);
    String presetKey = Texts.key(preset);
    sql.update(
        "DELETE FROM presets WHERE operator_key = ? AND preset_key = ?", operatorKey, presetKey);
    for (var value : values.entrySet()) {
      sql.update(
          "INSERT INTO presets (operator_key, preset_key, operator, preset, name, content) VALUES (?, ?, ?, ?, ?, ?)",
          operatorKey,
          presetKey,
          operator,
          preset,
          value.getKey(),
          value.getValue());
    }
  }

  Map<String, Drop> drops() throws SQLException {
    return toMap(
        sql.list(
            "SELECT place, path, fingerprint, refusal FROM drops",
            row ->
                Map.entry(
                    row.getString(2),
                    new Drop(
                        sources(row.getInt(1)),
                        row.getString(3),
                        digests(row.getInt(1)),
                        row.getString(4)))));
  }

  private List<String> sources(int drop) throws SQLException {
    return sql.list(
        "SELECT path FROM drop_sources WHERE drop_place = ? ORDER BY place",
        row -> row.getString(1),
        drop);
  }

  private Map<String, String> digests(int drop) throws SQLException {
    return toMap(
        sql.list(
            "SELECT name, digest FROM drop_digests WHERE drop_place = ?",
            row -> Map.entry(row.getString(1), row.getString(2)),
            drop));
  }

  private static <T> Map<String, T> toMap(List<Map.Entry<String, T>> entries) {
    return entries.stream().collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
  }

  void replaceDrops(Map<String, Drop> drops) throws SQLException {
    if (drops.equals(drops())) {
      return;
    }
    sql.update("DELETE FROM drops");
    sql.update("DELETE FROM drop_sources");
    sql.update("DELETE FROM drop_digests");
    int place = 0;
    for (var entry : drops.entrySet()) {
      Drop drop = entry.getValue();
      place++;
      sql.update(
          "INSERT INTO drops (place, path, fingerprint, refusal) VALUES (?, ?, ?, ?)",
          place,
          entry.getKey(),
          drop.fingerprint(),
          drop.refusal());
      for (int index = 0; index < drop.sources().size(); index++) {
        sql.update(
            "INSERT INTO drop_sources (drop_place, place, path) VALUES (?, ?, ?)",
            place,
            index,
            drop.sources().get(index));
      }
      for (var digest : drop.digests().entrySet()) {
        sql.update(
            "INSERT INTO drop_digests (drop_place, name, digest) VALUES (?, ?, ?)",
            place,
            digest.getKey(),
            digest.getValue());
      }
    }
  }
}
