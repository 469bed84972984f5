package org.wizeye.config.store;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.wizeye.config.Drop;
import org.wizeye.config.NewRevision;

/** Another process on a home. It says "ready", waits for a line, works, and says "done". */
final class Child implements AutoCloseable {
  final Process process;
  private final BufferedReader output;

  Child(Path home, String... words) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Xmx128m",
                "-cp",
                System.getProperty("java.class.path"),
                Child.class.getName(),
                home.toString()));
    command.addAll(List.of(words));
    process = new ProcessBuilder(command).redirectErrorStream(true).start();
    output = process.inputReader(StandardCharsets.UTF_8);
  }

  void expect(String line) throws IOException {
    assertEquals(line, output.readLine());
  }

  boolean hasSpoken() throws IOException {
    return output.ready();
  }

  void go() throws IOException {
    process.getOutputStream().write('\n');
    process.getOutputStream().flush();
  }

  /** A clock that does not depend on how busy the machine is. */
  long processorMilliseconds() {
    return process.info().totalCpuDuration().orElseThrow().toMillis();
  }

  /** SIGKILL. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }

  private static void pause(String word) {
    System.out.println(word);
    try {
      if (System.in.read() < 0) {
        System.exit(1);
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public static void main(String[] words) throws Exception {
    Path folder = Path.of(words[0]);
    DerbyHome home = new DerbyHome(folder);
    switch (words[1]) {
      case "install" -> {
        List<NewRevision> bundles =
            Stream.of(words).skip(3).map(name -> HomeCase.bundle(name, words[2])).toList();
        pause("ready");
        home.install(
            bundles,
            Map.of("operators/a.jar", Optional.of(new Drop(List.of(), words[2], Map.of(), ""))));
      }
      case "lock" ->
          home.exclusively(() -> {
            pause("ready");
            return true;
          });
      case "open" ->
          new Derby()
              .session(
                  folder.resolve("data/config.orn"),
                  false,
                  _ -> {
                    pause("ready");
                    return true;
                  });
      default -> throw new IllegalArgumentException(words[1]);
    }
    pause("done");
  }
}
