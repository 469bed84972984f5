package org.wizeye.wizpl.source;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.wizeye.api.WizEyeException;

/** Collects a program's errors, so that one run reports several. */
public final class Problems {
  private static final int MOST_SHOWN = 20;

  private final List<Problem> found = new ArrayList<>();

  public void add(Problem problem) {
    found.add(problem);
  }

  /** Runs a check, and notes its problem if it has one. */
  public void attempt(Runnable check) {
    try {
      check.run();
    } catch (Problem problem) {
      add(problem);
    }
  }

  public int count() {
    return found.size();
  }

  /** Fails with all the errors so far, if there are any, file by file in the order of the text. */
  public void stopIfAny() {
    if (found.isEmpty()) {
      return;
    }
    List<SourceFile> files =
        found.stream().map(problem -> problem.origin().file()).distinct().toList();
    String report =
        found.stream()
            .sorted(
                Comparator.comparingInt((Problem problem) -> files.indexOf(problem.origin().file()))
                    .thenComparingInt(problem -> problem.origin().line())
                    .thenComparingInt(problem -> problem.origin().column()))
            .limit(MOST_SHOWN)
            .map(problem -> problem.origin().report(String.valueOf(problem.getMessage())))
            .distinct()
            .collect(Collectors.joining("\n"));
    int more = found.size() - MOST_SHOWN;
    throw new WizEyeException(more > 0 ? report + "\nand " + more + " more" : report);
  }
}
