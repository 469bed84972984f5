package org.wizeye.config.store;

import java.io.IOException;
import java.nio.channels.ClosedByInterruptException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLockInterruptionException;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.wizeye.api.WizEyeException;

/**
 * Keeps out other threads, other class loaders and other processes.
 *
 * <p>POSIX drops a process's lock when it closes any channel to that file, so only one thread of a
 * JVM may even open the lock file. That thread holds a shared lock on a second file, the gate,
 * which means nothing to other processes but which the JVM grants once, whatever the class loader.
 */
final class HomeLock {
  private static final int POLL_MILLISECONDS = 3;

  private final ReentrantLock threads = new ReentrantLock(true);
  private final Path gateFile;
  private final Path lockFile;

  HomeLock(Path data) {
    gateFile = data.resolve("gate");
    lockFile = data.resolve("lock");
  }

  <T> T holding(Supplier<T> work) {
    if (threads.isHeldByCurrentThread()) {
      return work.get();
    }
    try {
      threads.lockInterruptibly();
      try (FileChannel gate = open(gateFile, StandardOpenOption.CREATE)) {
        while (!pass(gate)) {
          Thread.sleep(POLL_MILLISECONDS);
        }
        try (FileChannel lock = open(lockFile, StandardOpenOption.CREATE);
            var _ = lock.lock()) {
          return work.get();
        }
      } finally {
        threads.unlock();
      }
    } catch (InterruptedException
        | FileLockInterruptionException
        | ClosedByInterruptException stop) {
      Thread.currentThread().interrupt();
      throw new WizEyeException("interrupted while waiting for " + lockFile, stop);
    } catch (IOException failure) {
      throw WizEyeException.ofFile(lockFile, "lock", failure);
    }
  }

  /** Whether something is so while no one else has the lock. Never waits, and creates nothing. */
  boolean whileIdle(BooleanSupplier question) {
    if (threads.isHeldByCurrentThread()) {
      return question.getAsBoolean();
    }
    try (FileChannel gate = open(gateFile, StandardOpenOption.READ)) {
      if (!pass(gate)) {
        return false;
      }
      try (FileChannel lock = open(lockFile, StandardOpenOption.READ)) {
        return lock.tryLock(0, Long.MAX_VALUE, true) != null && question.getAsBoolean();
      }
    } catch (NoSuchFileException _) {
      return question.getAsBoolean() && !(Files.exists(gateFile) && Files.exists(lockFile));
    } catch (IOException _) {
      return false; // Whoever cannot take the lock can mend nothing either.
    }
  }

  private static FileChannel open(Path file, StandardOpenOption option) throws IOException {
    return FileChannel.open(file, option, StandardOpenOption.READ, StandardOpenOption.WRITE);
  }

  /** Closing the channel gives the gate up. */
  private static boolean pass(FileChannel gate) throws IOException {
    try {
      return gate.tryLock(0, Long.MAX_VALUE, true) != null;
    } catch (OverlappingFileLockException _) {
      return false;
    }
  }
}
