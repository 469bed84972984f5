package org.wizeye.config.store;

import java.time.Instant;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Value;
import org.wizeye.config.Drop;
import org.wizeye.config.HistoryEntry;
import org.wizeye.config.NewRevision;
import org.wizeye.config.Revision;

/** The changes that show in the snapshot. The caller holds the home's lock. */
record Changes(Database database, Jars jars) {
  List<Revision> install(List<NewRevision> bundles, Map<String, Optional<Drop>> drops) {
    Set<String> names = new HashSet<>();
    for (NewRevision bundle : bundles) {
      if (!names.add(bundle.name())) {
        throw new WizEyeException(bundle.name() + " cannot be installed twice at once");
      }
    }
    State before = database.state();
    State after = before;
    String who = Machine.who();
    Instant when = Instant.now();
    Map<String, HistoryEntry.Action> actions = new HashMap<>();
    for (NewRevision bundle : bundles) {
      Revision revision =
          new Revision(
              after.lastRevision() + 1,
              bundle.name(),
              bundle.type(),
              bundle.version(),
              bundle.permissions(),
              bundle.origin(),
              jars.store(bundle.jar()),
              who,
              when);
      Installed active = before.active().get(bundle.name());
      if (active == null || !same(active.revision(), revision)) {
        after =
            after.with(bundle.name(), Optional.of(new Installed(revision, bundle.parameters())));
        actions.put(bundle.name(), HistoryEntry.Action.INSTALLED);
      }
    }
    for (var drop : drops.entrySet()) {
      after = after.withDrop(drop.getKey(), drop.getValue());
    }
    Map<String, Revision> active =
        commit(before, after, new Redo(before.change(), actions, who, when)).snapshot().active();
    return bundles.stream()
        .map(bundle -> Objects.requireNonNull(active.get(bundle.name())))
        .toList();
  }

  private static boolean same(Revision one, Revision other) {
    return one.digest().equals(other.digest())
        && one.origin().equals(other.origin())
        && one.permissions().equals(other.permissions());
  }

  Optional<Revision> rollBack(String name) {
    Optional<Installed> target =
        database.transact(sql -> {
          RevisionTables revisions = new RevisionTables(sql);
          List<Optional<Revision>> displaced = revisions.displaced(name);
          if (displaced.isEmpty()) {
            throw nothingToUndo(name);
          }
          Optional<Revision> last = displaced.getLast();
          return last.isEmpty()
              ? Optional.empty()
              : Optional.of(revisions.installed(last.get().number()));
        });
    Optional<Revision> revision = target.map(Installed::revision);
    revision.ifPresent(jars::load); // A jar that is lost must not displace a good one.
    activate(name, target, HistoryEntry.Action.ROLLED_BACK);
    return revision;
  }

  static WizEyeException nothingToUndo(String name) {
    return new WizEyeException(name + " has no install or removal to roll back");
  }

  State remove(String name) {
    return activate(name, Optional.empty(), HistoryEntry.Action.REMOVED);
  }

  State siteDefault(String operator, String parameter, Optional<Value> value) {
    State before = database.state();
    return commit(
        before,
        before.withDefault(operator, parameter, value),
        Redo.after(before.change(), Map.of()));
  }

  private State activate(String name, Optional<Installed> target, HistoryEntry.Action action) {
    State before = database.state();
    return commit(
        before, before.with(name, target), Redo.after(before.change(), Map.of(name, action)));
  }

  private State commit(State before, State after, Redo redo) {
    return after.equals(before) ? before : database.commit(before, after.pending(redo));
  }
}
