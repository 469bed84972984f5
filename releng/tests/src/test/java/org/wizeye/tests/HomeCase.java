package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;

/**
 * What the tests of updates share. Each leaves the studio's home without updates, and uses its own
 * names.
 */
abstract class HomeCase extends ProductCase {
  @AfterEach
  void emptyTheHome() throws IOException {
    for (String name : List.of("trusted", "operators", "scripts/update")) {
      Path place = studio.home().resolve(name);
      try (Stream<Path> files =
          Files.isDirectory(place) ? Files.walk(place).skip(1) : Stream.of()) {
        for (Path file : files.toList().reversed()) {
          Files.delete(file);
        }
      }
    }
    for (String line : studio.run("op", "list").succeeded().out().lines().toList()) {
      if (line.contains("+")) {
        studio.run("op", "remove", line.split(" +", -1)[1]).succeeded();
      }
    }
  }

  /** A scene of which the camera sees nothing but the background. */
  static TestScene sky() {
    return new TestScene().mesh(Shape.wall(1, 9), "").parallel(1, 3).sun();
  }

  static String flat(Object grey) {
    return "export void Bkgr() { Ci = " + grey + "; Oi = 1; }";
  }

  /** Writes NAME.epl and NAME.iepl for an ROP, with more statements for its installation. */
  static Path script(Path place, String name, String source, String more) throws IOException {
    Files.createDirectories(place);
    Files.writeString(place.resolve(name + ".epl"), source);
    return Files.writeString(
        place.resolve(name + ".iepl"),
        "AddROP(\"" + name + "\");" + more + "SetOPText(\"" + name + ".epl\");");
  }

  Studio.Outcome update(String name, String source) throws IOException {
    return studio.run("op", "install", script(folder, name, source, ""));
  }

  double shown(String name) throws IOException {
    return render(sky(), "--samples 1 --use " + name).mean().x;
  }

  /** Renders frame after frame until it is closed. */
  Background animation(TestScene scene, String... options)
      throws IOException, InterruptedException {
    List<Object> words =
        new ArrayList<>(
            List.of(
                "render",
                scene.write(folder.resolve("shot.gltf")),
                "-o",
                folder.resolve("frames/#######.exr")));
    words.addAll(
        List.of("--frames", "1-9999999", "--size", "48x32", "--samples", 32, "--threads", 2));
    words.addAll(List.of(options));
    return new Background(studio, words.toArray());
  }

  /** The one value that all of a frame has. */
  double whole(Path frame) {
    double[] values = Arrays.stream(studio.read(frame).values()).distinct().toArray();
    assertEquals(1, values.length, () -> frame + " is mixed: " + Arrays.toString(values));
    return values[0];
  }

  /** Starts ./wizeye on the studio's home. */
  Process process(Object... words) throws IOException {
    return processAt(studio.home(), words);
  }

  static Process processAt(Path home, Object... words) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(Studio.ROOT.resolve("wizeye")), Stream.of(words))
                .map(String::valueOf)
                .toList());
    builder.environment().put("WIZEYE_HOME", home.toString());
    builder.environment().put("WIZEYE_JAVA_OPTIONS", "-XX:TieredStopAtLevel=1");
    return builder.redirectErrorStream(true).start();
  }

  static String succeeded(Process process) throws IOException, InterruptedException {
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }

  static void assertRefused(String words, Studio.Outcome outcome) {
    assertEquals(1, outcome.code(), outcome.err());
    assertEquals(1, outcome.err().lines().count(), outcome.err());
    assertTrue(outcome.err().contains(words), outcome.err());
  }
}
