package org.wizeye.config.store;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.wizeye.api.WizEyeException;
import org.wizeye.config.Home;

@Timeout(value = 5, unit = TimeUnit.MINUTES)
class SharingTest extends HomeCase {
  /** Loads the store and Derby afresh, as another framework would. */
  private static final class OwnLoader extends URLClassLoader {
    final Set<String> loaded = ConcurrentHashMap.newKeySet();

    OwnLoader() throws IOException {
      super(new URL[0], ClassLoader.getPlatformClassLoader());
      for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
        addURL(Path.of(entry).toUri().toURL());
      }
    }

    @Override
    protected Class<?> findClass(String name) throws ClassNotFoundException {
      loaded.add(name);
      return super.findClass(name);
    }

    <T> T make(Class<?> type, Path folder, Class<T> face) throws ReflectiveOperationException {
      var constructor = loadClass(type.getName()).getDeclaredConstructor(Path.class);
      constructor.setAccessible(true);
      return face.cast(constructor.newInstance(folder));
    }
  }

  private record Glance(Path folder) implements Callable<Object> {
    @Override
    public Object call() {
      Home home = new DerbyHome(folder);
      return home.needsRepair() + " " + home.bundle(home.snapshot().active().get("Flat")).length;
    }
  }

  private record Installer(Path folder) implements Runnable {
    @Override
    public void run() {
      DerbyHome home = new DerbyHome(folder);
      for (int round = 0; round < 3; round++) {
        home.install(List.of(bundle("Flat", "far" + round)), Map.of());
      }
      home.stop();
    }
  }

  @Test
  void classLoadersTakeTurnsAndLoadDerbyOnlyToChangeSomething() throws Exception {
    install("Flat", "1");
    try (OwnLoader loader = new OwnLoader()) {
      assertEquals(
          "false " + jar("Flat", "1").length,
          loader.make(Glance.class, folder, Callable.class).call());
      assertEquals(
          List.of(), loader.loaded.stream().filter(name -> name.startsWith("org.apache")).toList());
      FutureTask<Boolean> far =
          new FutureTask<>(loader.make(Installer.class, folder, Runnable.class), true);
      new Thread(far).start();
      for (int round = 0; round < 3; round++) {
        install("Flat", "near" + round);
      }
      far.get();
      assertTrue(loader.loaded.contains("org.apache.derby.jdbc.EmbeddedDriver"));
    }
    assertEquals(7, Set.copyOf(history("Flat")).size());
    assertInStep();
  }

  private void assertWaitsUntilInterrupted(Home waiter) throws Exception {
    FutureTask<String> task =
        new FutureTask<>(() -> {
          String message =
              assertThrows(WizEyeException.class, () -> waiter.exclusively(() -> true))
                  .getMessage();
          return Thread.currentThread().isInterrupted() + " " + message;
        });
    Thread thread = new Thread(task);
    thread.start();
    assertFalse(thread.join(Duration.ofMillis(100)));
    thread.interrupt();
    assertEquals("true interrupted while waiting for " + folder.resolve("data/lock"), task.get());
  }

  @Test
  void waitingForAnotherProcessCanBeInterrupted() throws Exception {
    try (Child child = new Child(folder, "lock")) {
      child.expect("ready");
      assertWaitsUntilInterrupted(home);
    }
    assertEquals("nested", home.exclusively(() -> home.exclusively(() -> "nested")));
  }

  @Test
  void threadsThatGiveUpDoNotFreeTheLockForOtherProcesses() throws Exception {
    try (Child child =
        home.exclusively(() -> {
          try {
            assertWaitsUntilInterrupted(home);
            assertWaitsUntilInterrupted(another());
            Child waiting = new Child(folder, "lock");
            Thread.sleep(1000);
            assertFalse(waiting.hasSpoken());
            return waiting;
          } catch (Exception failure) {
            throw new AssertionError(failure);
          }
        })) {
      child.expect("ready");
    }
  }

  @Test
  void anInterruptDoesNotBreakAChangeThatHasBegun() throws Exception {
    home.exclusively(() -> {
      Thread.currentThread().interrupt();
      return install("Flat", "1");
    });
    assertEquals(Set.of("Flat"), another().snapshot().active().keySet());
    assertTrue(Thread.interrupted());
    assertInStep();
    assertEquals(List.of(), warnings);
  }

  @Test
  void aDatabaseThatAnotherProgramHasOpenIsNotDamaged() throws Exception {
    install("Flat", "1");
    try (Child child = new Child(folder, "open")) {
      child.expect("ready");
      assertEquals(
          "the change is in force, and will be recorded later, since "
              + database
              + " cannot be used now: another program has it open",
          assertThrows(WizEyeException.class, () -> install("Flat", "2")).getMessage());
      assertThrows(WizEyeException.class, () -> install("Flat", "3"));
      assertEquals("2", home.snapshot().active().get("Flat").version());
      assertTrue(home.needsRepair());
    }
    assertEquals(List.of("INSTALLED 1", "INSTALLED 2"), history("Flat"));
    assertEquals(List.of(), warnings);
    assertInStep();
  }
}
