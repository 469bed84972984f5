package org.wizeye.wizpl.random;

import java.util.List;
import java.util.stream.Collectors;
import org.wizeye.wizpl.random.Expression.Binary;

/** Prints expressions with no parentheses but those that they need, which tests the precedence. */
record ExpressionPrinter(Listing listing) {
  // The binary operators have their places among these.
  private static final int COMMA = 1;
  private static final int ASSIGNMENT = 2;
  private static final int CHOICE = 3;
  private static final int PREFIX = 15;
  private static final int POSTFIX = 17;

  String whole(Expression expression) {
    return print(expression, COMMA);
  }

  /** For a place where a comma would start the next item. */
  String item(Expression expression) {
    return print(expression, ASSIGNMENT);
  }

  private String print(Expression expression, int loosest) {
    listing.place(expression);
    String text = bare(expression);
    return precedence(expression) < loosest ? "(" + text + ")" : text;
  }

  private static int precedence(Expression expression) {
    return switch (expression) {
      case Expression.Comma _ -> COMMA;
      case Expression.Assign _ -> ASSIGNMENT;
      case Expression.Choice _ -> CHOICE;
      case Binary binary -> binary.operator().precedence;
      case Expression.Prefixed _, Expression.Cast _ -> PREFIX;
      case Expression.Step step when step.prefix() -> PREFIX;
      default -> POSTFIX;
    };
  }

  private String bare(Expression expression) {
    return switch (expression) {
      case Expression.Literal literal -> literal.text();
      case Expression.Use use -> use.spelling();
      case Expression.Element element -> indexed(element.array(), List.of(element.index()));
      case Expression.Component component -> indexed(component.whole(), component.indices());
      case Expression.Length length -> call("arraylength", List.of(length.array()));
      case Expression.Prefixed(char symbol, Expression operand) -> {
        String text = print(operand, PREFIX);
        yield symbol + (text.charAt(0) == symbol ? " " : "") + text;
      }
      case Binary binary -> binary(binary);
      case Expression.Choice choice ->
          print(choice.condition(), CHOICE + 1)
              + " ? "
              + whole(choice.whenTrue())
              + " : "
              + print(choice.whenFalse(), CHOICE);
      // Three numbers in one pair of parentheses would be a triple.
      case Expression.Comma comma -> item(comma.first()) + ", " + item(comma.second());
      case Expression.Assign assign ->
          whole(assign.target())
              + " "
              + assign.operator().map(operator -> operator.symbol).orElse("")
              + "= "
              + item(assign.value());
      case Expression.Step(Expression target, Operator operator, boolean prefix) ->
          prefix
              ? operator.symbol.repeat(2) + whole(target)
              : whole(target) + operator.symbol.repeat(2);
      case Expression.Cast cast -> "(" + cast.typeName() + ") " + print(cast.operand(), PREFIX);
      case Expression.Construct construct -> call(construct.typeName(), construct.parts());
      case Expression.CallFunction call -> call(call.spelling(), call.arguments());
      case Expression.CallPure call -> call(call.builtin().name(), call.arguments());
      case Expression.Bump bump -> call("bump", List.of(bump.target()));
      case Expression.Seen seen -> call("seen", List.of(Expression.of(seen.tag()), seen.operand()));
    };
  }

  private String binary(Binary binary) {
    Operator operator = binary.operator();
    if (operator == Operator.DOT) {
      return print(binary.left(), POSTFIX) + " . " + print(binary.right(), PREFIX);
    }
    boolean looksLikeCross = operator == Operator.BIT_XOR && endsInTriple(binary.left());
    return print(binary.left(), looksLikeCross ? POSTFIX : operator.precedence)
        + " "
        + operator.symbol
        + " "
        + print(binary.right(), operator.precedence + 1);
  }

  /** In {@code a == b ^ 1}, the triple b makes the {@code ^} a cross product. */
  private static boolean endsInTriple(Expression expression) {
    return expression instanceof Binary binary
        && binary.operator() != Operator.DOT
        && (binary.right().sort() == Sort.TRIPLE
            || (precedence(binary.right()) > precedence(binary) && endsInTriple(binary.right())));
  }

  private String indexed(Expression indexed, List<Expression> indices) {
    return print(indexed, POSTFIX)
        + indices.stream().map(index -> "[" + whole(index) + "]").collect(Collectors.joining());
  }

  private String call(String name, List<Expression> arguments) {
    return arguments.stream().map(this::item).collect(Collectors.joining(", ", name + "(", ")"));
  }
}
