package org.wizeye.wizpl;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.wizeye.api.language.Language;
import org.wizeye.api.language.ScriptOperator;
import org.wizeye.script.CompiledOperator;
import org.wizeye.script.verification.CodeVerifier;
import org.wizeye.types.core.CoreLibrary;
import org.wizeye.wizpl.random.TooMuchWork;
import org.wizeye.wizpl.random.Trial;

/**
 * Random programs must do the same with the optimiser, without it, and in a plain evaluator. {@code
 * -Dwizeye.random.first=SEED} and {@code -Dwizeye.random.count=N} choose other programs.
 */
final class RandomProgramsTest {
  private static final long FIRST = Long.getLong("wizeye.random.first", 1);
  private static final int COUNT = Integer.getInteger("wizeye.random.count", 300);
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final int ENTRIES_SHOWN = 8;
  private static final Language LANGUAGE =
      new Language(Workshop.LANGUAGE.types(), List.of(new CoreLibrary(), Trial.LIBRARY));

  @TempDir Path folder;

  @Test
  void compiledProgramsDoWhatTheEvaluatorDoes() throws IOException {
    int compared = 0;
    for (long seed = FIRST; seed < FIRST + COUNT; seed++) {
      Trial trial = new Trial(seed);
      Optional<List<String>> expected = evaluate(seed, trial);
      if (expected.isPresent()) {
        compare(seed, trial, expected.get(), false);
        compare(seed, trial, expected.get(), true);
        compared++;
      }
    }
    assertTrue(compared >= 0.9 * COUNT, "the evaluator finished only " + compared + " programs");
  }

  /** Agreement would mean little if programs stopped at once, or never met the hard cases. */
  @Test
  void programsReachTheHardCasesAndMostlyFinish() {
    List<String> log = new ArrayList<>();
    LongStream.rangeClosed(1, 200)
        .forEach(seed -> evaluate(seed, new Trial(seed)).ifPresent(log::addAll));
    for (String wanted :
        List.of(
            "seen .*: NaN",
            "seen .*: -0\\.0",
            "seen .*: -Infinity",
            "seen .*: -2147483648",
            "fault .*: division by zero",
            "fault .*: index -\\d+ is outside .*",
            "fault .*: index \\d+ is outside .*",
            "fault .* ended without returning a value",
            "left rounds early",
            "sequence 1 .*")) {
      assertTrue(log.stream().anyMatch(entry -> entry.matches(wanted)), wanted);
    }
    long faults = log.stream().filter(entry -> entry.startsWith("fault")).count();
    long calls = log.stream().filter(entry -> entry.matches("(Prepare|.*work\\d+)\\[.*")).count();
    assertTrue(faults < calls / 3, faults + " faults in " + calls + " calls");
  }

  private static Optional<List<String>> evaluate(long seed, Trial trial) {
    try {
      return Optional.of(trial.evaluate());
    } catch (TooMuchWork _) {
      return Optional.empty();
    } catch (RuntimeException e) {
      throw failure(seed, "evaluator", trial, e);
    }
  }

  private void compare(long seed, Trial trial, List<String> expected, boolean optimise)
      throws IOException {
    Path source = Files.writeString(folder.resolve("random.epl"), trial.source());
    try {
      ScriptOperator operator = new WizPlCompiler(optimise).compile(source, "Tool", LANGUAGE);
      assertEquals(Optional.empty(), CodeVerifier.fault(((CompiledOperator) operator).code()));
      assertSameLog(
          expected,
          assertTimeoutPreemptively(
              PATIENCE, () -> trial.run(operator.link(LANGUAGE.libraries()))));
    } catch (RuntimeException | AssertionError | LinkageError e) {
      throw failure(seed, optimise ? "optimiser on" : "optimiser off", trial, e);
    }
  }

  private static void assertSameLog(List<String> expected, List<String> actual) {
    for (int i = 0; i < Math.max(expected.size(), actual.size()); i++) {
      int same = i;
      assertEquals(
          entry(expected, i),
          entry(actual, i),
          () ->
              "after\n"
                  + String.join("\n", expected.subList(Math.max(0, same - ENTRIES_SHOWN), same))
                  + "\n");
    }
  }

  private static String entry(List<String> log, int index) {
    return index < log.size() ? log.get(index) : "the end";
  }

  private static AssertionError failure(long seed, String run, Trial trial, Throwable cause) {
    return new AssertionError(
        "seed %d, %s: %s\n%s".formatted(seed, run, cause, numbered(trial.source())), cause);
  }

  private static String numbered(String source) {
    List<String> lines = source.lines().toList();
    return IntStream.range(0, lines.size())
        .mapToObj(i -> "%4d  %s".formatted(i + 1, lines.get(i)))
        .collect(Collectors.joining("\n"));
  }
}
