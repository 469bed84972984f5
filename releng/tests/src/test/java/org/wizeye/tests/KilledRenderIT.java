package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.osgi.framework.BundleException;

/** A real process that signals end. It stands still when the test stops reading what it prints. */
final class KilledRenderIT extends CheckpointCase {
  private static final int TICK_BYTES = 64;

  private Process startUntil(long ticks, String options) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(Studio.ROOT.resolve("wizeye").toString()),
                        command(options).stream())
                    .toList())
            .redirectError(folder.resolve("messages").toFile());
    builder.environment().put("WIZEYE_HOME", studio.home().toString());
    Process process = builder.start();
    process.getInputStream().skipNBytes(TICK_BYTES * ticks);
    return process;
  }

  @Test
  @Timeout(120)
  void killedThenTerminatedThenResumedEqualsUninterrupted()
      throws IOException, BundleException, InterruptedException {
    install("AddMOP(\"Ticking\");", TICKING).uninstall();
    installJar(folder.resolve("operator0.jar"));
    String options = "-o FOLDER/out/a.exr -o FOLDER/out/a.png --samples 16" + ADAPTIVE;
    long whole = ticks(run(options));
    byte[] layers = take(out);
    byte[] shown = take(folder.resolve("out/a.png"));

    Process killed = startUntil(2000, options + " --checkpoint 1e-9");
    assertEquals(137, killed.destroyForcibly().waitFor());
    byte[] timed = Files.readAllBytes(checkpoint);

    Process terminated = startUntil(10_000, options + " --resume");
    try {
      Thread.sleep(1100); // A second's work is the least that an interrupt saves.
      terminated.toHandle().destroy();
      while (terminated.isAlive() && Arrays.equals(timed, Files.readAllBytes(checkpoint))) {
        Thread.sleep(20);
      }
      terminated.getInputStream().transferTo(OutputStream.nullOutputStream());
      assertEquals(143, terminated.waitFor());
    } finally {
      terminated.destroyForcibly();
    }
    String said = Files.readString(folder.resolve("messages"));
    assertTrue(said.matches("(?s)resuming .* of the pre-pass\n.*kept .*"), said);

    Studio.Outcome rest = run(options + " --resume --threads 2");
    assertTrue(rest.err().contains("of the second pass"), rest.err());
    assertTrue(ticks(rest) < whole - 2 * PIXELS);
    assertArrayEquals(layers, Files.readAllBytes(out));
    assertArrayEquals(shown, Files.readAllBytes(folder.resolve("out/a.png")));
    assertFalse(Files.exists(checkpoint));
  }
}
