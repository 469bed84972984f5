package org.wizeye.config.store;

import java.sql.SQLException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wizeye.config.Drop;
import org.wizeye.config.HistoryEntry;
import org.wizeye.config.Revision;

/** The database's copy of a {@link State}. */
record StateTables(Sql sql) {
  private record Head(int schema, String change, int lastRevision) {}

  private Head head() throws SQLException {
    return sql.one(
        "SELECT schema_version, change_id, last_revision FROM store",
        row -> new Head(row.getInt(1), row.getString(2), row.getInt(3)));
  }

  /** The one query that every schema must answer. */
  int schema() throws SQLException {
    return sql.one("SELECT schema_version FROM store", row -> row.getInt(1));
  }

  State read() throws SQLException {
    Head head = head();
    RevisionTables revisions = new RevisionTables(sql);
    Map<String, Installed> active = new HashMap<>();
    for (var entry : revisions.active().entrySet()) {
      active.put(entry.getKey(), revisions.installed(entry.getValue()));
    }
    SettingTables settings = new SettingTables(sql);
    return new State(
        head.schema(),
        head.change(),
        head.lastRevision(),
        active,
        settings.siteDefaults(),
        settings.drops(),
        Optional.empty());
  }

  /**
   * Makes the tables agree with a state, and returns what both then hold. Doing it again changes
   * nothing.
   */
  State follow(State state) throws SQLException {
    Head head = head();
    if (head.change().equals(state.change())) {
      return state.settled(head.schema());
    }
    Redo redo = state.redo().orElseGet(Redo::recovery);
    if (!redo.follows().equals(head.change())) {
      return recover(state, redo, head);
    }
    RevisionTables revisions = new RevisionTables(sql);
    for (var action : redo.actions().entrySet()) {
      Optional<Installed> active = Optional.ofNullable(state.active().get(action.getKey()));
      if (action.getValue() == HistoryEntry.Action.INSTALLED) {
        revisions.add(active.orElseThrow());
      }
      revisions.note(
          action.getKey(),
          new HistoryEntry(
              action.getValue(), active.map(Installed::revision), redo.who(), redo.when()));
    }
    finish(state, state.drops(), state.lastRevision());
    return state.settled(head.schema());
  }

  /**
   * For a database that is new, or when either file has come from a backup. What is in force stays
   * so; what the database had in its place is one rollback away.
   */
  private State recover(State state, Redo redo, Head head) throws SQLException {
    RevisionTables revisions = new RevisionTables(sql);
    Map<String, Integer> stored = revisions.active();
    for (String name : stored.keySet()) {
      if (!state.active().containsKey(name)) {
        revisions.note(
            name,
            new HistoryEntry(
                HistoryEntry.Action.REMOVED, Optional.empty(), redo.who(), redo.when()));
      }
    }
    int last = Math.max(head.lastRevision(), state.lastRevision());
    for (Installed installed : state.active().values()) {
      Optional<Revision> holder = revisions.find(installed.revision().number());
      Installed kept = installed;
      if (!holder.equals(Optional.of(installed.revision()))) {
        kept = holder.isPresent() ? installed.numbered(++last) : installed;
        revisions.add(kept);
      }
      Revision revision = kept.revision();
      if (stored.getOrDefault(revision.name(), 0) != revision.number()) {
        boolean fresh = redo.actions().get(revision.name()) == HistoryEntry.Action.INSTALLED;
        HistoryEntry.Action action =
            fresh ? HistoryEntry.Action.INSTALLED : HistoryEntry.Action.RECOVERED;
        revisions.note(
            revision.name(),
            new HistoryEntry(action, Optional.of(revision), redo.who(), redo.when()));
      }
    }
    // Under a new identifier, so that the old snapshot, with its drops, never passes for this one.
    finish(state.pending(redo), Map.of(), last);
    return read();
  }

  private void finish(State state, Map<String, Drop> drops, int lastRevision) throws SQLException {
    SettingTables settings = new SettingTables(sql);
    settings.replaceSiteDefaults(state.siteDefaults());
    settings.replaceDrops(drops);
    sql.update("UPDATE store SET change_id = ?, last_revision = ?", state.change(), lastRevision);
  }

  /** Reads every table and index, since Derby notices damage only in the pages that it reads. */
  boolean verify() throws SQLException {
    List<String> tables =
        sql.list(
            "SELECT tablename FROM sys.systables WHERE tabletype = 'T'", row -> row.getString(1));
    for (String table : tables) {
      sql.one("VALUES SYSCS_UTIL.SYSCS_CHECK_TABLE('APP', ?)", row -> row.getInt(1), table);
    }
    return true;
  }
}
