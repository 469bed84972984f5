package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A command that runs in the studio while the test goes on. Closing it cancels it. */
final class Background implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofMinutes(1);

  private final List<String> lines = new ArrayList<>();
  private final FutureTask<Integer> command;
  private final Thread thread;

  /** Returns once the command has said its first line, and so has taken its own standard error. */
  Background(Studio studio, Object... words) throws InterruptedException {
    PrintStream err = System.err;
    System.setErr(
        new PrintStream(OutputStream.nullOutputStream()) {
          @Override
          public void println(String line) {
            synchronized (lines) {
              lines.add(line);
              lines.notifyAll();
            }
          }
        });
    command = new FutureTask<>(() -> studio.execute(words));
    thread = Thread.ofPlatform().daemon().start(command);
    try {
      await(0, "");
    } finally {
      System.setErr(err);
    }
  }

  /** How many lines it has said. */
  int mark() {
    synchronized (lines) {
      return lines.size();
    }
  }

  /** Waits for a line with some words, from a mark on, and returns the mark after it. */
  int await(int from, String words) throws InterruptedException {
    Instant deadline = Instant.now().plus(PATIENCE);
    synchronized (lines) {
      for (int index = from; ; index++) {
        while (index >= lines.size()) {
          assertTrue(
              Instant.now().isBefore(deadline) && !command.isDone(),
              () ->
                  "no \""
                      + words
                      + "\" in "
                      + lines.subList(Math.max(0, lines.size() - 9), lines.size()));
          lines.wait(100);
        }
        if (lines.get(index).contains(words)) {
          return index + 1;
        }
      }
    }
  }

  /** Waits for a whole frame that starts after now, and returns its file. */
  Path nextFrame() throws InterruptedException {
    return fileAt(await(await(mark(), "wrote "), "wrote "));
  }

  /** The file of the "wrote" line just before a mark. */
  Path fileAt(int mark) {
    synchronized (lines) {
      return Path.of(lines.get(mark - 1).replaceFirst("wrote (.*) \\(.*", "$1"));
    }
  }

  /** What it has said, apart from the files that it wrote and the swaps that it saw. */
  List<String> complaints() {
    synchronized (lines) {
      return lines.stream()
          .filter(line ->
              !line.matches(
                  "wrote .*|.* is now .*|the update of .*|watching .*|(rendering|frame \\d+) \\[.*"))
          .toList();
    }
  }

  /** Cancels the command and gives its exit code. */
  int cancel() {
    thread.interrupt();
    try {
      return command.get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException | ExecutionException | TimeoutException failure) {
      throw new AssertionError("the command did not end", failure);
    }
  }

  @Override
  public void close() {
    cancel();
  }
}
