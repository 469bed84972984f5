package org.wizeye.config.store;

import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.wizeye.config.HistoryEntry;
import org.wizeye.config.Revision;

/** Operators, their revisions and their history. */
record RevisionTables(Sql sql) {
  /** The numbers of the active revisions, by name. */
  Map<String, Integer> active() throws SQLException {
    Map<String, Integer> active = new HashMap<>();
    sql.list(
            "SELECT name, active FROM operators WHERE active IS NOT NULL",
            row -> Map.entry(row.getString(1), row.getInt(2)))
        .forEach(entry -> active.put(entry.getKey(), entry.getValue()));
    return active;
  }

  Optional<Revision> find(int number) throws SQLException {
    return sql
        .list(
            "SELECT name, type, version, origin, digest, who, moment FROM revisions r JOIN operators o ON r.name_key = o.name_key WHERE revision = ?",
            row ->
                new Revision(
                    number,
                    row.getString(1),
                    row.getString(2),
                    row.getString(3),
                    permissions(number),
                    row.getString(4),
                    row.getString(5),
                    row.getString(6),
                    Instant.parse(row.getString(7))),
            number)
        .stream()
        .findFirst();
  }

  private Set<String> permissions(int number) throws SQLException {
    return Set.copyOf(
        sql.list(
            "SELECT permission FROM permissions WHERE revision = ?",
            row -> row.getString(1),
            number));
  }

  private Revision revision(int number) throws SQLException {
    return find(number).orElseThrow(() -> Diagnosis.damage("revision " + number + " is missing"));
  }

  Installed installed(int number) throws SQLException {
    return new Installed(revision(number), new ParameterTables(sql, number).read());
  }

  void add(Installed installed) throws SQLException {
    Revision one = installed.revision();
    sql.update(
        "INSERT INTO revisions (revision, name_key, type, version, origin, digest, who, moment) VALUES (?, ?, ?, ?, ?, ?, ?, ?)",
        one.number(),
        Texts.key(one.name()),
        one.type(),
        one.version(),
        one.origin(),
        one.digest(),
        one.who(),
        one.when());
    for (String permission : one.permissions()) {
      sql.update(
          "INSERT INTO permissions (revision, permission) VALUES (?, ?)", one.number(), permission);
    }
    new ParameterTables(sql, one.number()).write(installed.parameters());
  }

  /** Adds to a name's history, and makes the entry's revision the active one. */
  void note(String name, HistoryEntry entry) throws SQLException {
    String key = Texts.key(name);
    Optional<Integer> number = entry.active().map(Revision::number);
    int place =
        sql.one("SELECT COUNT(*) FROM history WHERE name_key = ?", row -> row.getInt(1), key);
    if (place == 0) {
      sql.update(
          "INSERT INTO operators (name_key, name, active) VALUES (?, ?, ?)", key, name, number);
    } else {
      sql.update("UPDATE operators SET active = ? WHERE name_key = ?", number, key);
    }
    sql.update(
        "INSERT INTO history (name_key, place, action, revision, who, moment) VALUES (?, ?, ?, ?, ?, ?)",
        key,
        place,
        entry.action(),
        number,
        entry.who(),
        entry.when());
  }

  List<HistoryEntry> history(String name) throws SQLException {
    return sql.list(
        "SELECT action, revision, who, moment FROM history WHERE name_key = ? ORDER BY place",
        row ->
            new HistoryEntry(
                HistoryEntry.Action.valueOf(row.getString(1)),
                row.getInt(2) == 0 ? Optional.empty() : Optional.of(revision(row.getInt(2))),
                row.getString(3),
                Instant.parse(row.getString(4))),
        Texts.key(name));
  }

  /** What each change that is not undone yet had displaced, oldest first. */
  List<Optional<Revision>> displaced(String name) throws SQLException {
    List<Optional<Revision>> displaced = new ArrayList<>();
    Optional<Revision> active = Optional.empty();
    for (HistoryEntry entry : history(name)) {
      if (entry.action() == HistoryEntry.Action.ROLLED_BACK) {
        displaced.removeLast();
      } else {
        displaced.add(active);
      }
      active = entry.active();
    }
    return displaced;
  }
}
