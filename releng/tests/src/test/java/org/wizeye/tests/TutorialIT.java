package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Types the commands of docs/tutorial.md into one shell, as its reader would. */
final class TutorialIT {
  private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);
  private static final String STATUS = "the command ended with ";
  private static final int PATIENCE_SECONDS = 180;

  @TempDir Path folder;
  @TempDir Path home;
  private final BlockingQueue<String> printed = new LinkedBlockingQueue<>();

  /** A command, and lines that it must print in this order. */
  private record Step(String command, List<String> lines) {}

  private static List<Step> steps() throws IOException {
    List<Step> steps = new ArrayList<>();
    BLOCK
        .matcher(Files.readString(Studio.ROOT.resolve("docs/tutorial.md")))
        .results()
        .flatMap(block -> block.group(1).lines())
        .forEach(line -> {
          if (line.startsWith("$ ")) {
            steps.add(new Step(line.substring(2), new ArrayList<>()));
          } else {
            steps.getLast().lines().add(line);
          }
        });
    return steps;
  }

  @Test
  void everyCommandGivesWhatThePageSays() throws IOException, InterruptedException {
    Files.copy(
        Studio.ROOT.resolve("examples/wizards-desk.glb"), folder.resolve("wizards-desk.glb"));
    ProcessBuilder builder =
        new ProcessBuilder("bash").directory(folder.toFile()).redirectErrorStream(true);
    builder.environment().put("WIZEYE_HOME", home.toString());
    builder.environment().merge("PATH", Studio.ROOT.toString(), (old, root) -> root + ":" + old);
    Process shell = builder.start();
    BufferedReader output = shell.inputReader(StandardCharsets.UTF_8);
    Thread.ofVirtual().start(() -> output.lines().forEach(printed::add));
    try (Writer keys = shell.outputWriter(StandardCharsets.UTF_8)) {
      for (Step step : steps()) {
        type(step, keys);
      }
      type(new Step("wait", List.of()), keys);
    } finally {
      shell.descendants().forEach(ProcessHandle::destroyForcibly);
      shell.destroyForcibly().waitFor();
    }
    Map.of("red.png", 16, "green.png", 8, "blue.png", 0, "blue-plaster.png", 0)
        .forEach(this::assertStrongest);
  }

  /** Waits for the command's end and for its lines, which a job in the background prints later. */
  private void type(Step step, Writer keys) throws IOException, InterruptedException {
    keys.write(step.command() + "\necho " + STATUS + "$?\n");
    keys.flush();
    Deque<String> awaited = new ArrayDeque<>(step.lines());
    boolean fromAJob = !step.command().contains("wizeye") || step.command().endsWith("&");
    StringBuilder seen = new StringBuilder("$ " + step.command() + "\n");
    boolean ended = false;
    while (!ended || (fromAJob && !awaited.isEmpty())) {
      String line = printed.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
      assertNotNull(line, seen + "and then nothing; the page has " + awaited);
      seen.append(line).append('\n');
      if (line.startsWith(STATUS)) {
        assertEquals(STATUS + 0, line, seen.toString());
        ended = true;
      } else if (!awaited.isEmpty()
          && line.matches(Pattern.quote(awaited.getFirst()).replace("…", "\\E.*\\Q"))) {
        awaited.removeFirst();
      }
    }
    assertEquals(List.of(), List.copyOf(awaited), seen.toString());
  }

  /** The page names each picture after its colour. The channel is a shift within 0xRRGGBB. */
  private void assertStrongest(String file, int channel) {
    BufferedImage image;
    try {
      image = ImageIO.read(folder.resolve(file).toFile());
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
    int[] pixels =
        image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    long coloured =
        IntStream.of(pixels)
            .filter(pixel ->
                IntStream.of(0, 8, 16)
                    .filter(other -> other != channel)
                    .allMatch(other -> (pixel >> channel & 255) > 2 * (pixel >> other & 255) + 8))
            .count();
    assertTrue(coloured > pixels.length / 20, file + " has " + coloured + " pixels of its colour");
  }
}
