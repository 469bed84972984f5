package org.wizeye.wizpl.source;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.CommonTokenStream;
import org.antlr.v4.runtime.ListTokenSource;
import org.antlr.v4.runtime.atn.PredictionMode;
import org.wizeye.wizpl.grammar.WizPLParser;

/** Sets up the generated parser on preprocessed words. */
public final class Parsing {
  /** A name that follows one of these is the program's own, and no loop. */
  private static final Set<Integer> BEFORE_OWN_NAME =
      Set.of(
          WizPLParser.TYPE,
          WizPLParser.PTR,
          WizPLParser.COMMA,
          WizPLParser.SCOPE,
          WizPLParser.PROPERTY,
          WizPLParser.EXPORT);

  private Parsing() {}

  /** The loops are the names of the built-in ones; the program may use them for itself. */
  public static WizPLParser parser(List<Word> words, Set<String> loops, Problems problems) {
    Set<String> keywords = new HashSet<>(loops);
    for (int i = 1; i < words.size(); i++) {
      if (BEFORE_OWN_NAME.contains(words.get(i - 1).getType())) {
        keywords.remove(words.get(i).getText());
      }
    }
    List<Word> marked =
        IntStream.range(0, words.size())
            .filter(i -> !isStorageClass(words, i))
            .mapToObj(words::get)
            .map(word ->
                word.as(
                    keywords.contains(word.getText()) ? WizPLParser.LOOP : word.getType(),
                    word.getText()))
            .toList();
    WizPLParser parser = new WizPLParser(new CommonTokenStream(new ListTokenSource(marked)));
    parser.getInterpreter().setPredictionMode(PredictionMode.SLL);
    parser.removeErrorListeners();
    parser.setErrorHandler(new SyntaxErrors(problems, loops));
    return parser;
  }

  /** RenderMan's uniform and varying mean nothing here, and are names unless a type follows. */
  private static boolean isStorageClass(List<Word> words, int index) {
    String text = words.get(index).getText();
    return (text.equals("uniform") || text.equals("varying"))
        && index + 1 < words.size()
        && words.get(index + 1).is(WizPLParser.TYPE);
  }
}
