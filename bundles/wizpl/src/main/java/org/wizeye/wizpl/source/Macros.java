package org.wizeye.wizpl.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.wizeye.wizpl.grammar.WizPLLexer;

/** The macros that are defined, and their expansion, which follows C. */
final class Macros {
  private static final int MOST_WORDS = 500_000;
  private static final int DEEPEST = 200;

  /** The parameters are null for a macro that is written without parentheses. */
  private record Macro(String name, @Nullable List<String> parameters, List<Word> body) {}

  private final Map<String, Macro> defined = new HashMap<>();
  private int produced;

  boolean isDefined(String name) {
    return defined.containsKey(name);
  }

  void undefine(String name) {
    defined.remove(name);
  }

  void define(Word name, List<Word> rest) {
    List<String> parameters = null;
    List<Word> body = rest;
    if (!rest.isEmpty() && rest.getFirst().is(WizPLLexer.OPEN) && !rest.getFirst().afterSpace()) {
      Deque<Word> input = new ArrayDeque<>(rest);
      parameters = new ArrayList<>();
      for (List<Word> parameter : arguments(name, input, 0)) {
        if (parameter.size() != 1
            || !parameter.getFirst().isIdentifier()
            || parameters.contains(parameter.getFirst().getText())) {
          throw name.origin()
              .problem("the parameters of a macro must be different names, with commas between");
        }
        parameters.add(parameter.getFirst().getText());
      }
      body = List.copyOf(input);
    }
    Macro old = defined.put(name.getText(), new Macro(name.getText(), parameters, body));
    if (old != null
        && !(Objects.equals(old.parameters(), parameters)
            && Word.join(old.body()).equals(Word.join(body)))) {
      throw name.origin()
          .problem(name.getText() + " is already a macro with another meaning; #undef it first");
    }
  }

  List<Word> expand(List<Word> words) {
    return expand(words, 0);
  }

  private List<Word> expand(List<Word> words, int depth) {
    Deque<Word> input = new ArrayDeque<>(words);
    List<Word> output = new ArrayList<>();
    while (!input.isEmpty()) {
      Word word = input.remove();
      Macro macro = word.macros().contains(word.getText()) ? null : defined.get(word.getText());
      boolean called = !input.isEmpty() && input.element().is(WizPLLexer.OPEN);
      if (macro == null || (macro.parameters() != null && !called)) {
        output.add(word);
        continue;
      }
      if (depth + word.macros().size() > DEEPEST) {
        throw word.origin().problem("macros are nested more than " + DEEPEST + " deep");
      }
      List<Word> replacement = substitute(macro, word, bind(macro, word, input), depth);
      produced += replacement.size() + 1;
      if (produced > MOST_WORDS) {
        throw word.origin().problem("macros expand to more than " + MOST_WORDS + " words");
      }
      replacement.reversed().forEach(input::addFirst);
    }
    return output;
  }

  private static Map<String, List<Word>> bind(Macro macro, Word use, Deque<Word> input) {
    Map<String, List<Word>> bound = new HashMap<>();
    List<String> parameters = macro.parameters();
    if (parameters != null) {
      List<List<Word>> arguments = arguments(use, input, parameters.size());
      if (arguments.size() != parameters.size()) {
        throw use.origin()
            .problem(
                "the macro %s(%s) is given the wrong number of arguments"
                    .formatted(macro.name(), String.join(", ", parameters)));
      }
      for (int i = 0; i < parameters.size(); i++) {
        bound.put(parameters.get(i), arguments.get(i));
      }
    }
    return bound;
  }

  /** Takes a list in parentheses from the input. An empty one is one argument if one is wanted. */
  private static List<List<Word>> arguments(Word use, Deque<Word> input, int wanted) {
    input.remove();
    List<List<Word>> arguments = new ArrayList<>(List.of(new ArrayList<>()));
    int open = 0;
    for (Word word = input.poll(); word != null; word = input.poll()) {
      if (open == 0 && word.is(WizPLLexer.CLOSE)) {
        return wanted == 0 && arguments.equals(List.of(List.<Word>of())) ? List.of() : arguments;
      }
      open += word.is(WizPLLexer.OPEN) ? 1 : word.is(WizPLLexer.CLOSE) ? -1 : 0;
      if (open == 0 && word.is(WizPLLexer.COMMA)) {
        arguments.add(new ArrayList<>());
      } else {
        arguments.getLast().add(word);
      }
    }
    throw use.origin().problem("expected ')' to end the arguments of the macro " + use.getText());
  }

  private List<Word> substitute(Macro macro, Word use, Map<String, List<Word>> bound, int depth) {
    Set<String> hidden = new HashSet<>(use.macros());
    hidden.add(macro.name());
    List<Word> body = macro.body();
    List<Word> output = new ArrayList<>();
    Map<String, List<Word>> expanded = new HashMap<>();
    boolean pasting = false;
    boolean lastWasEmpty = true;
    int at = 0;
    while (at < body.size() && output.size() <= MOST_WORDS) {
      Word word = body.get(at++);
      if (word.is(WizPLLexer.PASTE)) {
        pasting = true;
        continue;
      }
      Word next = at < body.size() ? body.get(at) : word;
      List<Word> argument = bound.get(word.getText());
      List<Word> piece = List.of(placed(word, macro, use));
      if (word.is(WizPLLexer.HASH) && bound.containsKey(next.getText())) {
        String text =
            Word.join(bound.get(next.getText())).replace("\\", "\\\\").replace("\"", "\\\"");
        piece = List.of(piece.getFirst().as(WizPLLexer.STRING, '"' + text + '"'));
        at++;
      } else if (argument != null) {
        piece =
            pasting || next.is(WizPLLexer.PASTE)
                ? argument
                : expanded.computeIfAbsent(word.getText(), _ -> expand(argument, depth + 1));
      }
      boolean joins = pasting && !lastWasEmpty;
      for (Word part : piece) {
        output.add(hide(joins ? paste(output.removeLast(), part) : part, hidden));
        joins = false;
      }
      lastWasEmpty = piece.isEmpty() && (lastWasEmpty || !pasting);
      pasting = false;
    }
    return output;
  }

  /** A word of a macro's body, as if it were written where the macro is used. */
  private static Word placed(Word word, Macro macro, Word use) {
    Origin at = use.origin();
    String note = "in the macro " + macro.name() + ", from " + word.origin().place();
    Origin origin = new Origin(at.file(), at.line(), at.column(), note);
    return new Word(word.getType(), word.getText(), origin, word.afterSpace(), Set.of());
  }

  private static Word hide(Word word, Set<String> hidden) {
    Set<String> all = hidden;
    if (!hidden.containsAll(word.macros())) {
      all = new HashSet<>(hidden);
      all.addAll(word.macros());
    }
    return new Word(word.getType(), word.getText(), word.origin(), word.afterSpace(), all);
  }

  private Word paste(Word left, Word right) {
    String text = left.getText() + right.getText();
    produced += text.length();
    List<Word> words = Word.split(text, left.origin().file());
    if (words.size() != 2) {
      throw left.origin().problem("## makes " + text + ", which is not one word");
    }
    return left.as(words.getFirst().getType(), text);
  }
}
