package org.wizeye.wizpl.source;

import static org.wizeye.wizpl.grammar.WizPLParser.CASE;
import static org.wizeye.wizpl.grammar.WizPLParser.CLOSE;
import static org.wizeye.wizpl.grammar.WizPLParser.CLOSE_BRACE;
import static org.wizeye.wizpl.grammar.WizPLParser.CLOSE_BRACKET;
import static org.wizeye.wizpl.grammar.WizPLParser.COLON;
import static org.wizeye.wizpl.grammar.WizPLParser.ELSE;
import static org.wizeye.wizpl.grammar.WizPLParser.EXPORT;
import static org.wizeye.wizpl.grammar.WizPLParser.INTEGER;
import static org.wizeye.wizpl.grammar.WizPLParser.NAME;
import static org.wizeye.wizpl.grammar.WizPLParser.OPEN;
import static org.wizeye.wizpl.grammar.WizPLParser.OPEN_BRACE;
import static org.wizeye.wizpl.grammar.WizPLParser.PROPERTY;
import static org.wizeye.wizpl.grammar.WizPLParser.RETURN;
import static org.wizeye.wizpl.grammar.WizPLParser.SCOPE;
import static org.wizeye.wizpl.grammar.WizPLParser.SEMICOLON;
import static org.wizeye.wizpl.grammar.WizPLParser.TYPE;
import static org.wizeye.wizpl.grammar.WizPLParser.WHILE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.antlr.v4.runtime.DefaultErrorStrategy;
import org.antlr.v4.runtime.InputMismatchException;
import org.antlr.v4.runtime.NoViableAltException;
import org.antlr.v4.runtime.Parser;
import org.antlr.v4.runtime.ParserRuleContext;
import org.antlr.v4.runtime.RecognitionException;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.IntervalSet;
import org.wizeye.api.Spelling;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.grammar.WizPLParser.BlockContext;
import org.wizeye.wizpl.grammar.WizPLParser.InstallationContext;
import org.wizeye.wizpl.grammar.WizPLParser.ItemContext;
import org.wizeye.wizpl.grammar.WizPLParser.MemberContext;
import org.wizeye.wizpl.grammar.WizPLParser.PropertyContext;
import org.wizeye.wizpl.grammar.WizPLParser.SelectionContext;
import org.wizeye.wizpl.grammar.WizPLParser.StatementContext;

/** Says in WizPL's terms what was expected, and goes on at the next statement. */
final class SyntaxErrors extends DefaultErrorStrategy {
  private static final String DEFINITION = "a variable, a function or a property";

  /** Of the tokens that could come next, the first of these is the one worth naming. */
  private static final List<Map.Entry<Integer, String>> EXPECTATIONS =
      List.of(
          Map.entry(RETURN, "a statement"),
          Map.entry(INTEGER, "an expression"),
          Map.entry(CASE, "'case'"),
          Map.entry(PROPERTY, DEFINITION),
          Map.entry(TYPE, "a type"),
          Map.entry(NAME, "a name"),
          Map.entry(OPEN_BRACE, "'{'"),
          Map.entry(SEMICOLON, "';'"),
          Map.entry(CLOSE, "')'"),
          Map.entry(CLOSE_BRACKET, "']'"),
          Map.entry(CLOSE_BRACE, "'}'"),
          Map.entry(COLON, "':'"),
          Map.entry(OPEN, "'('"),
          Map.entry(WHILE, "'while'"),
          Map.entry(Token.EOF, "the end of the line"));

  private final Problems problems;
  private final Set<String> loops;
  private String lastPlace = "";

  SyntaxErrors(Problems problems, Set<String> loops) {
    this.problems = problems;
    this.loops = loops;
  }

  @Override
  public void reportError(Parser parser, RecognitionException error) {
    IntervalSet expected = error.getExpectedTokens();
    if (error instanceof NoViableAltException stuck && stuck.getDeadEndConfigs() != null) {
      expected = new IntervalSet();
      for (var configuration : stuck.getDeadEndConfigs()) {
        expected.addAll(parser.getATN().nextTokens(configuration.state));
      }
    }
    report(parser, (Word) error.getOffendingToken(), expected);
  }

  private void report(Parser parser, Word found, IntervalSet expected) {
    String wanted =
        EXPECTATIONS.stream()
            .filter(entry -> expected.contains(entry.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("an operator or ';'");
    if (expected.contains(CLOSE_BRACE) && (found.is(Token.EOF) || found.is(EXPORT))) {
      wanted = "'}'";
    }
    Word previous = (Word) parser.getTokenStream().get(Math.max(0, found.getTokenIndex() - 1));
    boolean cutShort =
        !previous.is(SEMICOLON) && !previous.is(CLOSE_BRACE) && !previous.is(OPEN_BRACE);
    Origin origin =
        found.is(Token.EOF) || (cutShort && startsLine(found, previous))
            ? previous.end()
            : found.origin();
    String what = found.is(Token.EOF) ? "the end" : "'" + found.getText() + "'";
    String message = "expected " + wanted + " before " + what;
    ParserRuleContext statement = statement(parser);
    Word first = statement.getParent() == null ? found : (Word) statement.getStart();
    if (first.is(NAME) && statement.getParent() != null) {
      int second = typeAfter(parser, first, 1);
      boolean definition = !(statement instanceof StatementContext);
      if ((second == NAME || second == TYPE)
          && found.getTokenIndex() == first.getTokenIndex() + 1
          && !startsLine(found, first)) {
        origin = first.origin();
        message = first.getText() + " is neither a type nor a keyword";
      } else if (definition
          && second != SCOPE
          && (second != OPEN || typeAfter(parser, first, 2) != TYPE)) {
        origin = first.origin(); // It is no function without a type, as the parser took it to be.
        message = "expected " + DEFINITION + " before '" + first.getText() + "'";
      }
    }
    if (!origin.place().equals(lastPlace)) { // More on one line is usually the same slip.
      problems.add(origin.problem(message + advice(parser, statement, first, found)));
    }
    lastPlace = origin.place();
  }

  /** The statement or definition that the parser is in, or else the list of them. */
  private static ParserRuleContext statement(Parser parser) {
    ParserRuleContext statement = parser.getContext();
    while (!isRecoveryPoint(statement)) {
      statement = statement.getParent();
    }
    return statement;
  }

  /** A statement that starts with a name and goes on wrongly may be a misspelt keyword or loop. */
  private String advice(Parser parser, ParserRuleContext statement, Word first, Word found) {
    Optional<String> habit = habit(parser, first, found, statement);
    if (habit.isPresent()) {
      return "; " + habit.get();
    }
    if (statement instanceof StatementContext
        && first.getType() == TYPE
        && typeAfter(parser, first, 1) == NAME
        && typeAfter(parser, first, 2) == OPEN) {
      return "; a function cannot be defined here";
    }
    if (first.getType() != NAME || first.getText().length() < 3) {
      return "";
    }
    List<String> known = new ArrayList<>();
    if (found.is(OPEN_BRACE)) {
      known.addAll(loops);
      known.addAll(List.of("switch", "while"));
    } else if (found.getTokenIndex() <= first.getTokenIndex() + 1
        && typeAfter(parser, first, 1) != OPEN) {
      known.addAll(List.of("const", "export", "property", "return"));
      Arrays.stream(ValueType.values()).forEach(type -> known.add(type.word()));
    }
    return Spelling.nearest(first.getText(), known)
        .map(near -> "; did you mean " + near + "?")
        .orElse("");
  }

  private static Optional<String> habit(
      Parser parser, Token first, Word found, ParserRuleContext statement) {
    TokenStream tokens = parser.getTokenStream();
    List<Token> words =
        IntStream.rangeClosed(first.getTokenIndex(), found.getTokenIndex())
            .mapToObj(tokens::get)
            .toList();
    if (words.isEmpty() || found.is(Token.EOF)) {
      return Optional.empty();
    }
    Token next = tokens.LT(Math.max(1, found.getTokenIndex() + 2 - tokens.index()));
    return Habits.ofSyntax(
        words,
        next,
        statement instanceof StatementContext || statement instanceof InstallationContext);
  }

  private static int typeAfter(Parser parser, Token token, int distance) {
    TokenStream tokens = parser.getTokenStream();
    int ahead = token.getTokenIndex() + distance - tokens.index();
    return tokens.LA(ahead >= 0 ? ahead + 1 : ahead);
  }

  private static boolean startsLine(Word word, Word previous) {
    return !word.origin().place().equals(previous.origin().place());
  }

  private static boolean isRecoveryPoint(ParserRuleContext node) {
    return node instanceof StatementContext
        || node instanceof ItemContext
        || node instanceof MemberContext
        || node.getParent() == null;
  }

  @Override
  public Token recoverInline(Parser parser) {
    Word found = (Word) parser.getCurrentToken();
    Word previous = (Word) parser.getTokenStream().get(Math.max(0, found.getTokenIndex() - 1));
    IntervalSet expected = parser.getExpectedTokens();
    boolean unclosed = expected.contains(CLOSE_BRACE) && found.is(EXPORT);
    if (unclosed
        || (expected.contains(SEMICOLON) && startsLine(found, previous) && !found.is(OPEN_BRACE))) {
      report(parser, found, expected); // Go on as if it were there.
      return previous;
    }
    throw new InputMismatchException(parser);
  }

  @Override
  public void recover(Parser parser, RecognitionException error) {
    if (!isRecoveryPoint(parser.getContext())) {
      throw error;
    }
    skipStatement(parser.getTokenStream(), parser.getContext().getStart().getTokenIndex());
  }

  /** In a list of statements or definitions, steps over what cannot start one. */
  @Override
  public void sync(Parser parser) {
    ParserRuleContext node = parser.getContext();
    if (node instanceof BlockContext
        || node instanceof SelectionContext
        || node instanceof PropertyContext
        || node.getParent() == null) {
      TokenStream tokens = parser.getTokenStream();
      IntervalSet expected = parser.getExpectedTokens();
      while (!expected.contains(tokens.LA(1))
          && tokens.LA(1) != Token.EOF
          && tokens.LA(1) != EXPORT) {
        Word found = (Word) tokens.LT(1);
        report(parser, found, expected);
        skipStatement(tokens, tokens.index());
      }
    }
  }

  /** Moves past the statement that starts at a token, by at least one token. */
  private static void skipStatement(TokenStream tokens, int start) {
    int failed = tokens.index();
    int open = 0;
    tokens.seek(start);
    while (tokens.LA(1) != Token.EOF) {
      int type = tokens.LA(1);
      if (type == CLOSE_BRACE && open == 0 && tokens.index() > start) {
        return;
      }
      open += type == OPEN_BRACE ? 1 : type == CLOSE_BRACE ? -1 : 0;
      tokens.consume();
      boolean ended = open <= 0 && (type == SEMICOLON || type == CLOSE_BRACE);
      if (ended && tokens.index() > failed && tokens.LA(1) != ELSE) {
        return;
      }
    }
  }
}
