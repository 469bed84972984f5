package org.wizeye.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * An operator that goes wrong fails its own frame, is named with its line, and leaves nothing
 * running.
 */
final class RunawayIT extends HomeCase {
  private static void assertNoWorkerIsLeft() {
    assertEquals(
        List.of(),
        Thread.getAllStackTraces().keySet().stream()
            .map(Thread::getName)
            .filter(name -> name.startsWith("wizeye-worker"))
            .toList());
  }

  private void assertFailsItsFrame(String words) throws IOException {
    Studio.Outcome outcome = attempt(sky(), "--use Wild --timeout 2");
    assertRefused(words, outcome);
    assertTrue(outcome.err().contains("(in operator Wild)"), outcome.err());
    assertFalse(Files.exists(folder.resolve("out.exr")));
    assertNoWorkerIsLeft();
    assertEquals(0.2, shown("Background"), 0.01);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          while (1) Ci += 1;   | Wild.epl:3: stopped after 2.0 s
          Ci = Deeper(0);      | Wild.epl:1: recursion is deeper
          Ci = 1 / TraceLevel; | Wild.epl:3:
          """)
  void inWizPl(String statement, String words) throws IOException {
    update(
            "Wild",
            "int Deeper(int n) { return Deeper(n + 1) + 1; }\nexport void Bkgr() {\n"
                + statement
                + "\n}")
        .succeeded();
    assertFailsItsFrame(words);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          while (true) context.colour().x++;             | Made.java:3: stopped after 2.0 s
          background(context);                           | Made.java:3: recursion without end
          context.colour().set(1 / context.traceLevel()); | Made.java:3: java.lang.ArithmeticException
          """)
  void inJava(String statement, String words) throws IOException {
    studio
        .run(
            "op",
            "install",
            JavaBundle.background("Wild", statement).write(folder.resolve("wild.jar")))
        .succeeded();
    assertFailsItsFrame(words);
  }

  @Test
  void otherFramesOfTheSequenceAreRenderedAndTheExitCodeTells() throws IOException {
    update("Moody", "export void Bkgr() { if (R_CurFrame == 2) error(\"not now\"); }").succeeded();
    Studio.Outcome outcome =
        studio.run(
            "render",
            sky().write(folder.resolve("a.gltf")),
            "-o",
            folder.resolve("#.png"),
            "--frames",
            "1-3",
            "--size",
            "8x8",
            "--use",
            "Moody");
    assertEquals(1, outcome.code());
    assertTrue(
        outcome.err().contains("frame 2 failed: Moody.epl:1: not now (in operator Moody)\n"),
        outcome.err());
    assertEquals(
        List.of(true, false, true),
        Stream.of(1, 2, 3).map(frame -> Files.exists(folder.resolve(frame + ".png"))).toList());
  }

  @Test
  void cancelEndsALoopThatHasAllTheTimeInTheWorld() throws IOException, InterruptedException {
    update(
            "Endless",
            "export void Bkgr() { if (s_img < 1 && t_img < 1) warning(\"looping\"); while (1) Ci += 1; }")
        .succeeded();
    try (Background render =
        animation(sky(), "--use", "Endless", "--timeout", "100000", "--filter", "box")) {
      assertEquals(1, render.cancel());
      assertEquals("cancelled", render.complaints().getLast());
    }
    assertNoWorkerIsLeft();
  }
}
