package org.wizeye.wizpl.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.antlr.v4.runtime.CharStreams;
import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.Token;
import org.wizeye.wizpl.grammar.WizPLLexer;

/** A token that knows its file, and which macros made it. */
public final class Word extends CommonToken {
  private final Origin origin;
  private final boolean afterSpace;
  private final Set<String> macros;

  Word(int type, String text, Origin origin, boolean afterSpace, Set<String> macros) {
    super(type, text);
    this.origin = origin;
    this.afterSpace = afterSpace;
    this.macros = macros;
  }

  /** The words of a text, with its line ends and a last word for its end. */
  static List<Word> split(String text, SourceFile file) {
    WizPLLexer lexer = new WizPLLexer(CharStreams.fromString(text));
    List<Word> words = new ArrayList<>();
    int end = 0;
    Token token;
    do {
      token = lexer.nextToken();
      Origin origin = new Origin(file, token.getLine(), token.getCharPositionInLine() + 1, "");
      words.add(
          new Word(
              token.getType(), token.getText(), origin, token.getStartIndex() > end, Set.of()));
      end = token.getStopIndex() + 1;
    } while (token.getType() != EOF);
    return words;
  }

  /** The words as they were written, with one space for each gap. */
  static String join(List<Word> words) {
    return words.stream()
        .map(word -> (word.afterSpace ? " " : "") + word.getText())
        .collect(Collectors.joining())
        .strip();
  }

  Origin origin() {
    return origin;
  }

  /** The place just after the word. */
  Origin end() {
    int length = origin.macro().isEmpty() ? text.codePointCount(0, text.length()) : 0;
    return new Origin(origin.file(), origin.line(), origin.column() + length, origin.macro());
  }

  boolean afterSpace() {
    return afterSpace;
  }

  /** The macros whose expansion it comes from, and which it therefore does not call again. */
  Set<String> macros() {
    return macros;
  }

  boolean is(int wanted) {
    return type == wanted;
  }

  /** Whether it is a name or a keyword; the preprocessor makes no difference. */
  boolean isIdentifier() {
    return !is(WizPLLexer.STRAY) && (Character.isLetter(text.charAt(0)) || text.charAt(0) == '_');
  }

  Word as(int otherType, String otherText) {
    return new Word(otherType, otherText, origin, afterSpace, macros);
  }
}
