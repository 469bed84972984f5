package org.wizeye.wizpl.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.wizeye.api.Spelling;
import org.wizeye.api.WizEyeException;
import org.wizeye.wizpl.grammar.WizPLLexer;

/** Carries out the directives, and gives the words that are left. */
public final class Preprocessor {
  private static final int DEEPEST_INCLUDE = 32;
  private static final int MOST_INCLUDES = 1000;
  private static final List<String> DIRECTIVES =
      List.of(
          "define", "elif", "else", "endif", "endpart", "error", "if", "ifdef", "ifndef", "include",
          "part", "undef");

  /** An open {@code #if} or {@code #part}. */
  private static final class Region {
    final Word directive;
    boolean active;
    boolean decided;
    boolean hasElse;

    Region(Word directive, boolean active, boolean decided) {
      this.directive = directive;
      this.active = active;
      this.decided = decided;
    }

    String closer() {
      return directive.getText().equals("part") ? "endpart" : "endif";
    }
  }

  private final Set<String> selectedParts;
  private final Predicate<List<Word>> condition;
  private final Problems problems;
  private final Macros macros = new Macros();
  private final List<SourceFile> files = new ArrayList<>();
  private final Set<String> parts = new TreeSet<>();
  private final List<Word> output = new ArrayList<>();

  /**
   * The predicate evaluates the expression of an {@code #if}, which has only numbers left in it.
   */
  public Preprocessor(
      Set<String> selectedParts, Predicate<List<Word>> condition, Problems problems) {
    this.selectedParts = selectedParts;
    this.condition = condition;
    this.problems = problems;
  }

  /** The program's words, of which the last is the end of the file. */
  public List<Word> run(SourceFile main) {
    problems.attempt(() -> output.add(file(main, 0)));
    return output;
  }

  /** Every file that was read, the main one first. */
  public List<SourceFile> files() {
    return files;
  }

  /** The names of all parts, selected or not. */
  public Set<String> parts() {
    return parts;
  }

  /** Returns the end of the file. What it throws is too grave to go on after. */
  private Word file(SourceFile file, int depth) {
    files.add(file);
    List<Word> words = Word.split(file.text(), file);
    Deque<Region> regions = new ArrayDeque<>();
    List<Word> text = new ArrayList<>();
    int start = 0;
    for (int end = 0; end < words.size(); end++) {
      if (!words.get(end).is(WizPLLexer.NEWLINE) && end < words.size() - 1) {
        continue;
      }
      List<Word> line = words.subList(start, end);
      start = end + 1;
      if (!line.isEmpty() && line.getFirst().is(WizPLLexer.HASH)) {
        flush(text);
        if (line.size() > 1) {
          directive(line.get(1), line.subList(2, line.size()), regions, depth);
        }
      } else if (isActive(regions)) {
        text.addAll(line);
      }
    }
    flush(text);
    for (Region open : regions) {
      problems.add(
          open.directive
              .origin()
              .problem("this #" + open.directive.getText() + " has no #" + open.closer()));
    }
    return words.getLast();
  }

  private static boolean isActive(Deque<Region> regions) {
    return regions.isEmpty() || regions.element().active;
  }

  private void flush(List<Word> text) {
    for (Word word : macros.expand(text)) {
      if (word.is(WizPLLexer.OPEN_COMMENT)) {
        throw word.origin().problem("this comment has no */ to end it");
      } else if (word.is(WizPLLexer.OPEN_STRING)) {
        problems.add(word.origin().problem("this string has no \" to end it on its line"));
      } else if (word.getText().contains("\uFFFD")) {
        problems.add(word.origin().problem("this text is not UTF-8; save the file as UTF-8"));
      } else if (word.is(WizPLLexer.STRAY)
          || word.is(WizPLLexer.HASH)
          || word.is(WizPLLexer.PASTE)) {
        String advice =
            word.getText().matches("['`\u2018\u2019\u201C\u201D]")
                ? "; strings go between plain \" marks"
                : "";
        problems.add(
            word.origin()
                .problem(
                    "the character " + visible(word.getText()) + " does not belong here" + advice));
      }
      output.add(word);
    }
    text.clear();
  }

  private static String visible(String character) {
    return character.matches("\\p{C}") ? "U+%04X".formatted(character.codePointAt(0)) : character;
  }

  private void directive(Word name, List<Word> rest, Deque<Region> regions, int depth) {
    boolean active = isActive(regions);
    switch (name.getText()) {
      case "if", "ifdef", "ifndef", "part" -> {
        Region region = new Region(name, false, !active);
        regions.push(region);
        problems.attempt(() -> enter(region, name, rest));
      }
      case "elif", "else" ->
          problems.attempt(() -> {
            Region region = innermost(name, "endif", regions);
            if (region.hasElse) {
              throw name.origin().problem("expected #endif, as this #if has had its #else");
            }
            region.hasElse = name.getText().equals("else");
            if (region.hasElse && !rest.isEmpty()) {
              throw rest.getFirst()
                  .origin()
                  .problem("expected nothing after #else; #elif takes a condition");
            }
            enter(region, name, rest);
          });
      case "endif", "endpart" ->
          problems.attempt(() -> regions.remove(innermost(name, name.getText(), regions)));
      case "include" -> {
        if (active) {
          include(name, rest, depth);
        }
      }
      default -> {
        if (active) {
          problems.attempt(() -> simple(name, rest));
        }
      }
    }
  }

  private static Region innermost(Word name, String closer, Deque<Region> regions) {
    if (regions.isEmpty()) {
      throw name.origin()
          .problem("this #" + name.getText() + " has no #" + closer.substring(3) + " before it");
    }
    if (!regions.element().closer().equals(closer)) {
      throw name.origin()
          .problem("expected #" + regions.element().closer() + " before this #" + name.getText());
    }
    return regions.element();
  }

  private void enter(Region region, Word name, List<Word> rest) {
    region.active = false;
    if (name.getText().equals("part")) {
      rest.stream().filter(Word::isIdentifier).forEach(word -> parts.add(word.getText()));
    }
    if (!region.decided) {
      region.active = holds(name, rest);
      region.decided = region.active;
    }
  }

  private boolean holds(Word name, List<Word> rest) {
    return switch (name.getText()) {
      case "ifdef" -> macros.isDefined(operand(name, rest).getText());
      case "ifndef" -> !macros.isDefined(operand(name, rest).getText());
      case "part" -> {
        operand(name, rest);
        yield rest.stream().anyMatch(word -> selectedParts.contains(word.getText()));
      }
      case "else" -> true;
      default -> evaluate(name, rest);
    };
  }

  private static Word operand(Word name, List<Word> rest) {
    if (rest.isEmpty() || !rest.getFirst().isIdentifier()) {
      throw name.end().problem("expected a name after " + name.getText());
    }
    return rest.getFirst();
  }

  private boolean evaluate(Word name, List<Word> rest) {
    List<Word> words = new ArrayList<>();
    int at = 0;
    while (at < rest.size()) {
      Word word = rest.get(at++);
      if (word.getText().equals("defined")) {
        boolean bracketed = at < rest.size() && rest.get(at).is(WizPLLexer.OPEN);
        if (bracketed) {
          words.add(rest.get(at++));
        }
        Word macro = operand(word, rest.subList(at++, rest.size()));
        word = macro.as(WizPLLexer.INTEGER, macros.isDefined(macro.getText()) ? "1" : "0");
      }
      words.add(word);
    }
    List<Word> numbers = new ArrayList<>();
    for (Word word : macros.expand(words)) {
      numbers.add(word.isIdentifier() ? word.as(WizPLLexer.INTEGER, "0") : word);
    }
    Word last = rest.isEmpty() ? name : rest.getLast();
    numbers.add(new Word(Word.EOF, "<EOF>", last.end(), true, Set.of()));
    return condition.test(numbers);
  }

  private void simple(Word name, List<Word> rest) {
    switch (name.getText()) {
      case "define" -> macros.define(operand(name, rest), rest.subList(1, rest.size()));
      case "undef" -> macros.undefine(operand(name, rest).getText());
      case "error" -> throw name.origin().problem(("#error " + Word.join(rest)).strip());
      default ->
          throw name.origin()
              .problem(
                  "#"
                      + name.getText()
                      + " is not a directive"
                      + Spelling.advice(name.getText(), DIRECTIVES));
    }
  }

  private void include(Word name, List<Word> rest, int depth) {
    List<Word> words = macros.expand(rest);
    if (words.size() != 1 || !words.getFirst().is(WizPLLexer.STRING)) {
      throw name.end().problem("expected a file's name between \" marks after #include");
    }
    Origin origin = words.getFirst().origin();
    if (depth >= DEEPEST_INCLUDE || files.size() > MOST_INCLUDES) {
      throw origin.problem("there are too many #includes; does a file include itself?");
    }
    String quoted = words.getFirst().getText();
    SourceFile included;
    try {
      included = origin.file().include(quoted.substring(1, quoted.length() - 1), origin);
    } catch (WizEyeException e) {
      throw origin.problem(String.valueOf(e.getMessage()));
    }
    file(included, depth + 1);
  }
}
