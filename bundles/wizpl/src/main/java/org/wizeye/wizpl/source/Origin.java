package org.wizeye.wizpl.source;

import java.util.ArrayList;
import java.util.List;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.Token;

/**
 * A place in a source file. Lines and columns count from 1.
 *
 * @param macro for text that a macro put here, a note that says which; else empty
 */
public record Origin(SourceFile file, int line, int column, String macro) {
  /** The longest stretch of a line that an error shows on either side of its column. */
  private static final int CONTEXT = 100;

  public static Origin of(Token token) {
    return ((Word) token).origin();
  }

  public static Origin of(ParserRuleContext node) {
    return of(node.getStart());
  }

  /**
   * What a fault at run time starts with. An installation script's faults read like compile errors.
   */
  public String site() {
    return file.name() + ":" + line + (file.installs() ? ":" + column : "");
  }

  /** The file and line, as compile errors name them. */
  public String place() {
    return file.path() + ":" + line;
  }

  public Problem problem(String message) {
    return new Problem(this, message);
  }

  /** The message with its place, the source line, and how the text came to be there. */
  String report(String message) {
    int[] source = file.text().lines().skip(line - 1).findFirst().orElse("").codePoints().toArray();
    int at = Math.min(column - 1, source.length);
    int from = Math.max(0, at - CONTEXT);
    String shown = new String(source, from, Math.min(source.length, at + CONTEXT) - from);
    StringBuilder report = new StringBuilder(place() + ":" + column + ": " + message);
    report.append('\n').append(shown.replaceAll("[\\p{Cc}&&[^\t]]", "?")).append('\n');
    report.append(new String(source, from, at - from).replaceAll("[^\t]", " ")).append('^');
    if (!macro.isEmpty()) {
      report.append("\n  ").append(macro);
    }
    List<String> includers = new ArrayList<>();
    for (Origin outer = file.includedAt(); outer != null; outer = outer.file().includedAt()) {
      includers.add("\n  included from " + outer.place());
    }
    includers.stream().distinct().forEach(report::append);
    return report.toString();
  }
}
