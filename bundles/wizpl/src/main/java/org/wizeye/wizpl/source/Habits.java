package org.wizeye.wizpl.source;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.wizeye.wizpl.grammar.WizPLParser;

/** What to say about words and marks that other languages have and WizPL has not. */
public final class Habits {
  private static final String BY_POINTER =
      "WizPL has no pointers; a parameter such as float ptr x takes the variable itself";

  private Habits() {}

  /** The end of a message about a name that is not declared. */
  public static Optional<String> ofName(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "true", "false", "TRUE", "FALSE" -> "write 1 for true and 0 for false";
          case "NULL", "null" -> "write 0 for no handle, and \"\" for no text";
          case "M_PI", "pi" -> "write PI";
          case "dot" -> "the dot product is a . b";
          case "cross" -> "the cross product is a ^ b";
          case "lerp" -> "write mix(a, b, amount)";
          case "saturate" -> "write clamp(x, 0, 1)";
          case "print", "println", "puts" -> "write printf";
          case "sprintf" -> "format returns what printf would print";
          case "strcmp" -> "== compares strings";
          case "strcat" -> "concat joins strings";
          case "vec3", "float3" -> "write vector or color";
          case "len" ->
              "write length for a vector, strlen for a string, and arraylength for an array";
          case "Cs", "Os" ->
              "a surface's colour and opacity are parameters, such as FindColorGuiVar(\"Color\") in Prepare";
          default -> null;
        });
  }

  /** The same for a word that starts a statement, a definition or a parameter. */
  private static Optional<String> ofFirstWord(String word) {
    return Optional.ofNullable(
        switch (word) {
          case "double", "half" -> "write float, which has 64 bits";
          case "bool", "boolean", "long", "short", "unsigned" -> "write int";
          case "char" -> "write string for text, and int for a character's code";
          case "vec3", "float3" -> "write vector or color";
          case "mat4" -> "write matrix";
          case "var", "let", "auto" -> "a variable starts with its type, such as float";
          case "def", "function", "func" ->
              "a function starts with its result's type, such as void";
          case "static" -> "declare a global";
          case "extern" ->
              "leave out extern; every function sees the globals and built-in variables";
          case "struct", "class" -> "a property groups variables and functions";
          case "enum", "typedef" -> "write const int or #define";
          case "goto" -> "leave with break, continue or return";
          case "elif", "elseif" -> "write else if";
          case "output", "out", "inout" ->
              "a parameter that the function sets is written float ptr x";
          case "illuminance" -> "the loops over lights are foreach(Light) and forlsamples";
          case "surface", "light", "displacement", "volume", "shader" ->
              "an operator exports functions such as export void Process(), and its installation script gives its type and parameters";
          default -> null;
        });
  }

  /**
   * The end of a syntax error's message.
   *
   * @param words the statement or definition, from its start to the word that does not fit
   * @param next the word after that
   * @param inFunction whether it is a statement
   */
  static Optional<String> ofSyntax(List<Token> words, Token next, boolean inFunction) {
    Token first = words.getFirst();
    Token found = words.getLast();
    boolean atHead = words.size() <= 2 || found.getType() == WizPLParser.OPEN_BRACE;
    return (atHead ? ofFirstWord(first.getText()) : Optional.<String>empty())
        .or(() -> inFunction ? Optional.empty() : ofDefinition(words, next))
        .or(() -> words.size() < 2 ? Optional.empty() : ofPair(words, next));
  }

  private static Optional<String> ofDefinition(List<Token> words, Token next) {
    int first = words.getFirst().getType();
    Token found = words.getLast();
    int opens = count(words, WizPLParser.OPEN);
    if (opens > count(words, WizPLParser.CLOSE) && isHead(words)) {
      return ofParameter(found, next);
    }
    if (first == WizPLParser.EXPORT && opens == 0) {
      return Optional.of(
          found.getType() == WizPLParser.DOT
              ? "a virtual function is defined without its type's name and the dot"
              : "only functions are exported");
    }
    if (first == WizPLParser.TYPE && words.size() == 2 && found.getType() == WizPLParser.EXPORT) {
      return Optional.of("export comes before the type");
    }
    boolean statement =
        switch (first) {
          case WizPLParser.IF,
              WizPLParser.FOR,
              WizPLParser.WHILE,
              WizPLParser.LOOP,
              WizPLParser.RETURN ->
              true;
          case WizPLParser.NAME ->
              opens > 0
                  || Set.of(WizPLParser.ASSIGN, WizPLParser.UPDATE, WizPLParser.OPEN)
                      .contains((words.size() == 1 ? next : found).getType());
          default -> false;
        };
    if (statement) {
      return Optional.of("a statement belongs inside a function");
    }
    return first == WizPLParser.CLOSE_BRACE ? Optional.of("it closes nothing") : Optional.empty();
  }

  /** Whether the words start a function's head, and not a call or a global's initialiser. */
  private static boolean isHead(List<Token> words) {
    return words.getFirst().getType() != WizPLParser.NAME
        && words.stream()
            .takeWhile(word -> word.getType() != WizPLParser.OPEN)
            .noneMatch(word -> word.getType() == WizPLParser.ASSIGN);
  }

  private static Optional<String> ofParameter(Token found, Token next) {
    if (found.getType() == WizPLParser.NAME) {
      boolean alone = next.getType() == WizPLParser.COMMA || next.getType() == WizPLParser.CLOSE;
      return ofFirstWord(found.getText())
          .or(() -> Optional.ofNullable(alone ? "each parameter needs a type" : null));
    }
    return Optional.ofNullable(
        switch (found.getText()) {
          case "=" -> "a parameter has no default value; define the function again without it";
          case "ptr" -> "ptr comes after the type";
          default -> null;
        });
  }

  private static Optional<String> ofPair(List<Token> words, Token next) {
    Token found = words.getLast();
    Token previous = words.get(words.size() - 2);
    boolean afterType = previous.getType() == WizPLParser.TYPE;
    String text = found.getText();
    if (afterType
        && found.getType() != WizPLParser.NAME
        && text.matches("[a-z]+")
        && words.size() == 2) {
      return Optional.of(text + " is a reserved word");
    }
    if (words.getFirst().getType() == WizPLParser.FOR
        && count(words, WizPLParser.SEMICOLON) == 0
        && count(words, WizPLParser.COMMA) > 0) {
      return Optional.of("semicolons separate the three parts of a for");
    }
    if (previous.getText().equals("sizeof")
        || (words.size() > 3 && words.get(words.size() - 4).getText().equals("sizeof"))) {
      return Optional.of("there is no sizeof; arraylength counts an array's elements");
    }
    return Optional.ofNullable(
        switch (text) {
          case "*" ->
              afterType
                  ? BY_POINTER
                  : previous.getText().equals("*") ? "pow raises to a power" : null;
          case "&" ->
              afterType
                      || previous.getType() == WizPLParser.OPEN
                      || previous.getType() == WizPLParser.COMMA
                  ? BY_POINTER
                  : null;
          case "[" -> afterType ? "an array's length comes after its name" : null;
          case "and" -> "write &&";
          case "or" -> "write ||";
          case "in" ->
              words.getFirst().getType() == WizPLParser.LOOP
                  ? "a loop has no variable of its own, as in foreach(Light)"
                  : null;
          case ":" -> next.getType() == WizPLParser.ASSIGN ? "= assigns" : null;
          default ->
              found.getType() == WizPLParser.INTEGER
                      && previous.getType() == WizPLParser.COMMA
                      && words.size() > 2
                      && words.get(words.size() - 3).getType() == WizPLParser.INTEGER
                  ? "a number's fraction comes after a point"
                  : null;
        });
  }

  private static int count(List<Token> words, int type) {
    return (int) words.stream().filter(word -> word.getType() == type).count();
  }
}
