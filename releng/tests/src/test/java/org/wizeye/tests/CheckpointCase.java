package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.osgi.framework.BundleException;

/**
 * What the tests of long renders share. The material Ticking prints a line for every sample, so a
 * test can stop a render at an exact place.
 */
abstract class CheckpointCase extends TemplateCase {
  /** It uses all that a checkpoint holds: elements, ids, pixel values and dropped samples. */
  static final String TICKING =
      """
      int Value, Element;
      export void Prepare() {
          Value = AddPxValue(0.5, 2);
          Element = AddRenderElement(CurSurface.Num == 1 ? "zenith" : "apex");
      }
      export void Process() {
          printf("%63s\\n", "tick");
          color slow;
          if (!GetPxValue(Value, slow)) {
              slow = CurSurface.Num + 0.1 * random();
              SetPxValue(Value, slow);
          }
          Ci = slow * (random() < 0.002 ? 1 / 0.0 : R_CurFrame * random());
          SetElementColor(Element, Ci * 2);
          SetGBufferID(CurSurface.Num);
      }\
      """;

  static final String ADAPTIVE = " --set Render.Adaptive=both --set Render.PreSamples=2";

  /** The pixels of a picture, whose last buckets are not whole. */
  static final int PIXELS = 56 * 40;

  Path out;
  Path checkpoint;

  @BeforeEach
  void writeScene() throws IOException {
    out = folder.resolve("out/a.exr");
    checkpoint = folder.resolve("out/a.exr.checkpoint");
    writeScene(0.5);
  }

  void writeScene(double half) throws IOException {
    new TestScene()
        .mesh(Shape.wall(9, 0), "'name':'back'")
        .mesh(Shape.wall(half, 1), "'name':'front'")
        .parallel(1, 3)
        .write(folder.resolve("scene.gltf"));
  }

  /** Later options win over the usual ones. FOLDER stands for the test's. */
  List<String> command(String options) {
    String usual =
        Stream.of("-o FOLDER/out/a.exr", "--samples 4", "--threads 1")
            .filter(option -> !options.contains(option.substring(0, option.indexOf(' ') + 1)))
            .collect(Collectors.joining(" "));
    return words(
        "render FOLDER/scene.gltf --size 56x40 --method classic --use Ticking --set Render.GBuffer=1 "
            + usual
            + " "
            + options);
  }

  List<String> words(String line) {
    return Stream.of(line.split(" +"))
        .map(word -> word.replace("FOLDER", folder.toString()))
        .toList();
  }

  Studio.Outcome run(String options) {
    return studio.run(command(options).toArray());
  }

  static long ticks(Studio.Outcome outcome) {
    return outcome.succeeded().out().lines().count();
  }

  /** Renders with a checkpoint after every bucket, and cancels at a sample. */
  void cancelAt(long tick, String options) throws BundleException {
    Thread caller = Thread.currentThread();
    AtomicLong ticks = new AtomicLong();
    PrintStream results = System.out;
    PrintStream messages = System.err;
    System.setErr(new PrintStream(OutputStream.nullOutputStream()));
    System.setOut(
        new PrintStream(OutputStream.nullOutputStream()) {
          @Override
          public void print(String text) {
            if (ticks.incrementAndGet() == tick) {
              caller.interrupt();
              while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
              }
            }
          }
        });
    try {
      assertEquals(1, studio.execute(command(options + " --checkpoint 1e-9").toArray()));
    } finally {
      System.setOut(results);
      System.setErr(messages);
      var _ = Thread.interrupted();
    }
    assertTrue(ticks.get() >= tick, "the render ended after " + ticks + " samples");
  }

  List<String> files() throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("out"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  /** Reads a file, and deletes it. */
  static byte[] take(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Files.delete(file);
    return bytes;
  }
}
