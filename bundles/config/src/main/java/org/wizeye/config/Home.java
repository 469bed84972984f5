package org.wizeye.config;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.osgi.annotation.versioning.ProviderType;
import org.wizeye.api.Console;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.Value;

/**
 * One home's store. Safe for any number of threads and processes; a kill at any moment leaves each
 * change whole or absent. Failures are {@code WizEyeException}s of one line.
 *
 * <p>Only {@link #snapshot}, {@link #bundle} and the folders are quick, since they never open
 * Derby.
 */
@ProviderType
public interface Home {
  /**
   * The framework property that names the folder. Without it: WIZEYE_HOME, else the user's data
   * folder.
   */
  String FOLDER = "wizeye.home";

  Path folder();

  /** Where jars are dropped. */
  default Path jarFolder() {
    return folder().resolve("operators");
  }

  /** Where installation scripts are dropped. */
  default Path scriptFolder() {
    return folder().resolve("scripts/update");
  }

  /** If it holds a certificate, only bundles that one of them vouches for are accepted. */
  default Path trustFolder() {
    return folder().resolve("trusted");
  }

  /**
   * What is in force. It is the same object until something changes, and cheap enough to ask for
   * every few milliseconds. It waits for no lock, and creates nothing.
   */
  Snapshot snapshot();

  /** A stored jar, checked against its digest. */
  byte[] bundle(Revision revision);

  /**
   * Whether {@link #repair} has work that shows without opening Derby: config.orn or the snapshot
   * is missing beside the other, the snapshot is unreadable, or a killed process left a change half
   * done.
   */
  boolean needsRepair();

  /**
   * Brings config.orn and the snapshot into step. A missing database is made again from the
   * snapshot, and a damaged one is first set aside; either way all {@link Drop}s are forgotten, so
   * that the folders are read again. Every method that opens Derby does this first.
   */
  void repair();

  /** Runs some work while no other thread or process can change the home. Calls nest. */
  <T> T exclusively(Supplier<T> work);

  /**
   * Makes some bundles active, all or none, and notes drops. The snapshot has the change before
   * Derby is opened, and Derby has it on return. A bundle that is active already, with the same
   * origin and permissions, makes no new revision.
   *
   * @param drops by file; an empty value forgets the drop
   * @return the active revision of each
   */
  List<Revision> install(List<NewRevision> bundles, Map<String, Optional<Drop>> drops);

  /** What {@link #rollBack} would make active. */
  Optional<Revision> before(String name);

  /**
   * Undoes a name's last install or removal that is not undone yet, and returns what is then
   * active. Fails if there is nothing to undo.
   */
  Optional<Revision> rollBack(String name);

  /** Leaves a name without an active revision. Its history, defaults and presets stay. */
  void remove(String name);

  /** Oldest first. */
  List<HistoryEntry> history(String name);

  /** The declarations that a revision was installed with. */
  List<Parameter> parameters(Revision revision);

  /** Overrides a parameter's default for the whole site, or with an empty value stops doing so. */
  void siteDefault(String operator, String parameter, Optional<Value> value);

  /** An operator's presets, by name. */
  Map<String, Map<String, Value>> presets(String operator);

  /** Replaces a preset; one without values is removed. */
  void preset(String operator, String name, Map<String, Value> values);

  /** Messages about repairs go here from now on. */
  void reportTo(Console console);
}
