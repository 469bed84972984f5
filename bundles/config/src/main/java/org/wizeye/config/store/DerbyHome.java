package org.wizeye.config.store;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.wizeye.api.Console;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.operator.Parameter;
import org.wizeye.api.operator.Value;
import org.wizeye.config.Drop;
import org.wizeye.config.HistoryEntry;
import org.wizeye.config.Home;
import org.wizeye.config.NewRevision;
import org.wizeye.config.Revision;
import org.wizeye.config.Snapshot;

/** The home of this framework. Until something needs Derby, it only reads small files. */
@Component(service = {Home.class, DerbyHome.class})
public final class DerbyHome implements Home {
  private final Path folder;
  private final Path data;
  private final Path databaseFolder;
  private final SnapshotFile snapshotFile;
  private final Jars jars;
  private final HomeLock lock;
  private final Optional<Schema> schema;
  private volatile @Nullable Database database;
  private volatile @Nullable Console console;

  @Activate
  public DerbyHome(BundleContext context) {
    this(locate(context.getProperty(FOLDER)));
  }

  public DerbyHome(Path folder) {
    this(folder, Optional.empty());
  }

  /** With other steps than today's. */
  DerbyHome(Path folder, Optional<Schema> schema) {
    this.folder = folder.toAbsolutePath();
    this.schema = schema;
    data = this.folder.resolve("data");
    databaseFolder = data.resolve("config.orn");
    snapshotFile = new SnapshotFile(data.resolve("snapshot"));
    jars = new Jars(data.resolve("bundles"));
    lock = new HomeLock(data);
  }

  private static Path locate(@Nullable String named) {
    return named != null && !named.isEmpty()
        ? Path.of(named)
        : Machine.home(
            System.getenv(),
            System.getProperty("os.name"),
            Path.of(System.getProperty("user.home")));
  }

  @Deactivate
  void stop() {
    Database opened = database;
    if (opened != null) {
      opened.stop();
    }
  }

  @Override
  public Path folder() {
    return folder;
  }

  @Override
  public Snapshot snapshot() {
    return snapshotFile.read().isEmpty() && isUnused() ? Snapshot.EMPTY : snapshotFile.lastGood();
  }

  @Override
  public byte[] bundle(Revision revision) {
    return jars.load(revision);
  }

  private boolean isUnused() {
    return !Files.exists(snapshotFile.path()) && !Files.exists(databaseFolder);
  }

  @Override
  public boolean needsRepair() {
    return looksBroken() && lock.whileIdle(this::looksBroken);
  }

  private boolean looksBroken() {
    Optional<State> state = snapshotFile.read();
    return state.isEmpty()
        ? !isUnused()
        : state.get().redo().isPresent() || !Files.isDirectory(databaseFolder);
  }

  @Override
  public void repair() {
    query(
        false,
        sql -> {
          sweep(data);
          sweep(jars.folder());
          return new StateTables(sql).verify();
        });
  }

  /** Removes the halves of files that killed processes were writing. */
  private static void sweep(Path folder) {
    File[] halves =
        folder
            .toFile()
            .listFiles((_, name) -> name.startsWith(".wizeye-") && name.endsWith(".part"));
    for (int index = 0; halves != null && index < halves.length; index++) {
      var _ = halves[index].delete();
    }
  }

  @Override
  public <T> T exclusively(Supplier<T> work) {
    for (Path needed : List.of(data, jarFolder(), scriptFolder())) {
      try {
        if (!Files.isDirectory(needed)) {
          Files.createDirectories(needed);
        }
      } catch (IOException failure) {
        throw WizEyeException.ofFile(needed, "create", failure);
      }
    }
    return lock.holding(work);
  }

  /**
   * Works under the lock, and on a thread of its own: an interrupt would close Derby's files, or
   * stop a change between the snapshot and the database. The caller keeps its interrupt.
   */
  private <T> T withDatabase(Function<Database, T> work) {
    return exclusively(() -> {
      Database opened =
          database != null
              ? database
              : new Database(
                  databaseFolder, snapshotFile, schema.orElseGet(Schema::current), this::warn);
      database = opened;
      try {
        return CompletableFuture.supplyAsync(() -> work.apply(opened), DerbyHome::startThread)
            .join();
      } catch (CompletionException wrapped) {
        switch (wrapped.getCause()) {
          case RuntimeException failure -> throw failure;
          case Error failure -> throw failure;
          case null, default -> throw wrapped;
        }
      }
    });
  }

  private static void startThread(Runnable task) {
    Thread thread = new Thread(task, "config.orn");
    thread.setContextClassLoader(DerbyHome.class.getClassLoader());
    thread.start();
  }

  public Recordsets recordsets() {
    return new Recordsets(this);
  }

  <T> T transact(Sql.Work<T> work) {
    return withDatabase(opened -> opened.transact(work));
  }

  /** Does not make a store only to find it empty. */
  <T> T query(T ifUnused, Sql.Work<T> work) {
    return isUnused() ? ifUnused : transact(work);
  }

  @Override
  public List<Revision> install(List<NewRevision> bundles, Map<String, Optional<Drop>> drops) {
    return withDatabase(opened -> new Changes(opened, jars).install(bundles, drops));
  }

  @Override
  public Optional<Revision> before(String name) {
    List<Optional<Revision>> displaced =
        query(List.of(), sql -> new RevisionTables(sql).displaced(name));
    return displaced.isEmpty() ? Optional.empty() : displaced.getLast();
  }

  @Override
  public Optional<Revision> rollBack(String name) {
    if (isUnused()) {
      throw Changes.nothingToUndo(name);
    }
    return withDatabase(opened -> new Changes(opened, jars).rollBack(name));
  }

  @Override
  public void remove(String name) {
    withDatabase(opened -> new Changes(opened, jars).remove(name));
  }

  @Override
  public List<HistoryEntry> history(String name) {
    return List.copyOf(query(List.of(), sql -> new RevisionTables(sql).history(name)));
  }

  @Override
  public List<Parameter> parameters(Revision revision) {
    Optional<List<Parameter>> found =
        query(
            Optional.empty(),
            sql ->
                new RevisionTables(sql).find(revision.number()).equals(Optional.of(revision))
                    ? Optional.of(new ParameterTables(sql, revision.number()).read())
                    : Optional.empty());
    return found.orElseThrow(() ->
        new WizEyeException(
            databaseFolder + " has no " + revision.name() + " " + revision.label()));
  }

  @Override
  public void siteDefault(String operator, String parameter, Optional<Value> value) {
    withDatabase(opened -> new Changes(opened, jars).siteDefault(operator, parameter, value));
  }

  @Override
  public Map<String, Map<String, Value>> presets(String operator) {
    return query(Map.of(), sql -> new SettingTables(sql).presets(operator));
  }

  @Override
  public void preset(String operator, String name, Map<String, Value> values) {
    transact(sql -> {
      new SettingTables(sql).replacePreset(operator, name, values);
      return true;
    });
  }

  @Override
  public void reportTo(Console listener) {
    console = listener;
  }

  private void warn(String message) {
    Console listener = console;
    if (listener == null) {
      System.err.println("Warning: " + message);
    } else {
      listener.warn(message);
    }
  }
}
