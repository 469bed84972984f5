package org.wizeye.wizpl.check;

import java.util.List;
import java.util.Optional;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.tree.ParseTree;
import org.antlr.v4.runtime.tree.TerminalNode;
import org.jspecify.annotations.Nullable;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.grammar.WizPLParser.ArgumentsContext;
import org.wizeye.wizpl.grammar.WizPLParser.AssignmentContext;
import org.wizeye.wizpl.grammar.WizPLParser.BinaryContext;
import org.wizeye.wizpl.grammar.WizPLParser.CastContext;
import org.wizeye.wizpl.grammar.WizPLParser.ConstructedContext;
import org.wizeye.wizpl.grammar.WizPLParser.ExpressionContext;
import org.wizeye.wizpl.grammar.WizPLParser.GroupedContext;
import org.wizeye.wizpl.grammar.WizPLParser.LiteralContext;
import org.wizeye.wizpl.grammar.WizPLParser.NameContext;
import org.wizeye.wizpl.grammar.WizPLParser.NamedContext;
import org.wizeye.wizpl.grammar.WizPLParser.PostfixedContext;
import org.wizeye.wizpl.grammar.WizPLParser.PrefixedContext;
import org.wizeye.wizpl.grammar.WizPLParser.PrimaryContext;
import org.wizeye.wizpl.grammar.WizPLParser.UnaryContext;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.source.Problem;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/**
 * Gives expressions their types. The type that is wanted is handed down as a hint, for built-ins
 * that differ in their results alone; it is void where nothing is wanted.
 */
record ExpressionChecker(Names names) {
  static Type type(TerminalNode word) {
    return Type.of(ValueType.named(word.getText()).orElseThrow());
  }

  Term condition(ExpressionContext node) {
    return Conversions.condition(expression(node, Type.VOID), Origin.of(node));
  }

  /** A value of the given type. */
  Term value(AssignmentContext node, Type type) {
    return Conversions.to(type, assignment(node, type), Origin.of(node));
  }

  Term expression(ExpressionContext node, Type wanted) {
    List<Term> terms = node.assignment().stream().map(part -> assignment(part, wanted)).toList();
    if (terms.size() == 1) {
      return terms.getFirst();
    }
    if (terms.getLast().type().isArray()) {
      throw wholeArray(Origin.of(node));
    }
    return new Term.Sequence(terms.getLast().type(), terms);
  }

  private static Problem wholeArray(Origin origin) {
    return origin.problem("an array can only be indexed or passed to a function");
  }

  Term assignment(AssignmentContext node, Type wanted) {
    if (node.ASSIGN() != null) {
      bareName(node.binary()).ifPresent(name -> names.requireDeclared(name, Origin.of(node)));
    }
    Term left =
        new Operands(this, node.binary(), node.getChildCount() == 1 ? wanted : Type.VOID).climb(0);
    Origin origin = Origin.of(node);
    if (node.QUESTION() != null) {
      Term whenTrue = expression(node.expression(), wanted);
      return choice(
          Conversions.condition(left, origin),
          whenTrue,
          assignment(node.assignment(), wanted),
          origin);
    }
    if (node.operator == null) {
      return left;
    }
    if (left.type().isArray()) {
      throw wholeArray(origin);
    }
    Conversions.writable(left, origin);
    if (node.ASSIGN() != null) {
      return new Term.Assign(left.type(), left, value(node.assignment(), left.type()));
    }
    String symbol = node.operator.getText().replace("=", "");
    return update(
        left, symbol, assignment(node.assignment(), left.type()), false, Origin.of(node.operator));
  }

  private static Term choice(Term condition, Term whenTrue, Term whenFalse, Origin origin) {
    Type type =
        Conversions.common(whenTrue.type(), whenFalse.type())
            .orElseThrow(() ->
                origin.problem(
                    "'?' cannot choose between "
                        + whenTrue.type().withArticle()
                        + " and "
                        + whenFalse.type().withArticle()));
    return type.equals(Type.VOID)
        ? new Term.Choice(type, condition, whenTrue, whenFalse)
        : new Term.Choice(
            type,
            condition,
            Conversions.to(type, whenTrue, origin),
            Conversions.to(type, whenFalse, origin));
  }

  private Term update(Term target, String symbol, Term operand, boolean yieldsOld, Origin origin) {
    Type type = target.type();
    Symbol old = names.context().symbol("old", type, Symbol.Role.LOCAL, true, List.of());
    Symbol given =
        names.context().symbol("given", operand.type(), Symbol.Role.LOCAL, true, List.of());
    Term value = Infix.of(symbol, type).apply(new Term.Use(old), new Term.Use(given), origin);
    return new Term.Update(
        type, target, operand, old, given, Conversions.to(type, value, origin), yieldsOld);
  }

  private Term step(Term target, Token operator, boolean yieldsOld) {
    Origin origin = Origin.of(operator);
    requireNumber(target, operator, target.type().isNumber());
    return update(
        Conversions.writable(target, origin),
        operator.getText().substring(1),
        Term.of(1),
        yieldsOld,
        origin);
  }

  private static void requireNumber(Term operand, Token operator, boolean fits) {
    if (!fits) {
      throw Origin.of(operator)
          .problem("'" + operator.getText() + "' cannot take " + operand.type().withArticle());
    }
  }

  /** Builds the tree of a flat run of operands and operators, by precedence climbing. */
  private static final class Operands {
    private final ExpressionChecker checker;
    private final List<UnaryContext> operands;
    private final List<Token> operators;
    private final Type wanted;
    private int next;

    Operands(ExpressionChecker checker, BinaryContext node, Type wanted) {
      this.checker = checker;
      operands = node.unary();
      operators = node.operators;
      this.wanted = operators.isEmpty() ? wanted : Type.VOID;
    }

    Term climb(int loosest) {
      Term left = checker.unary(operands.get(next), "", wanted);
      while (next < operators.size()) {
        Token operator = operators.get(next);
        Infix infix = Infix.of(operator.getText(), left.type());
        if (infix.precedence() < loosest) {
          break;
        }
        next++;
        left = infix.apply(left, climb(infix.precedence() + 1), Origin.of(operator));
      }
      return left;
    }
  }

  /** The object is the start of a built-in's name, such as {@code CurLight.}, or else empty. */
  private Term unary(UnaryContext node, String object, Type wanted) {
    if (!object.isEmpty()
        && !(node instanceof PostfixedContext member && member.primary() instanceof NamedContext)) {
      throw Origin.of(node).problem("expected a name after " + object);
    }
    if (node instanceof PrefixedContext prefixed) {
      return prefixed(prefixed.operator, unary(prefixed.unary(), "", wanted));
    }
    if (node instanceof CastContext cast) {
      Type type = type(cast.TYPE());
      return Constructions.cast(type, unary(cast.unary(), "", type), Origin.of(cast.unary()));
    }
    return postfixed((PostfixedContext) node, object, wanted);
  }

  private Term prefixed(Token operator, Term operand) {
    Origin origin = Origin.of(operator);
    Type type = operand.type();
    return switch (operator.getText()) {
      case "++", "--" -> step(operand, operator, false);
      case "!" -> Infix.EQUAL.apply(Conversions.condition(operand, origin), Term.of(0), origin);
      case "~" -> {
        requireNumber(operand, operator, type.equals(Type.INT));
        yield Infix.BIT_XOR.apply(operand, Term.of(-1), origin);
      }
      default -> {
        requireNumber(
            operand, operator, type.isNumber() || type.isTriple() || type.equals(Type.MATRIX));
        yield operator.getText().equals("-") ? new Term.Negate(type, operand) : operand;
      }
    };
  }

  private Term postfixed(PostfixedContext node, String object, Type wanted) {
    if (node.DOT() != null && node.getChildCount() == 3) {
      Optional<String> owner =
          bareName(node.primary()).map(name -> object + name).filter(names::isObject);
      if (owner.isPresent()) {
        return unary(node.unary(), owner.get() + ".", wanted);
      }
    }
    Term value = primary(node.primary(), object, node.getChildCount() == 1 ? wanted : Type.VOID);
    List<Term> indices =
        node.index().stream().map(index -> expression(index.expression(), Type.INT)).toList();
    value = Indexing.apply(value, indices, Origin.of(node));
    if (node.STEP() != null) {
      value = step(value, node.STEP().getSymbol(), true);
    }
    if (node.DOT() == null) {
      return value;
    }
    String right = node.unary().getStart().getText();
    int axis = List.of("x", "y", "z", "r", "g", "b").indexOf(right);
    Origin dot = Origin.of(node.DOT().getSymbol());
    if (axis >= 0
        && names.scope().find(right).filter(symbol -> symbol.type().base().isTriple()).isEmpty()
        && bareName(node.unary()).isPresent()) {
      throw dot.problem("'.' is the dot product; for this component write [" + axis % 3 + "]");
    }
    if (value.type().isArray() || value.type().equals(Type.STRING)) {
      throw dot.problem(
          "'.' is the dot product, which cannot take "
              + value.type().withArticle()
              + "; its length is "
              + (value.type().isArray() ? "arraylength" : "strlen")
              + "(...)");
    }
    return Infix.DOT.apply(value, unary(node.unary(), "", Type.VOID), dot);
  }

  /** The name that is all there is to an expression. */
  private static Optional<String> bareName(ParseTree node) {
    if (node instanceof NameContext) {
      return Optional.of(node.getText());
    }
    return node.getChildCount() == 1 ? bareName(node.getChild(0)) : Optional.empty();
  }

  private Term primary(PrimaryContext node, String object, Type wanted) {
    Origin origin = Origin.of(node);
    return switch (node) {
      case NamedContext named when named.OPEN() == null ->
          names.variable(object + named.name().getText(), origin);
      case NamedContext named ->
          names.call(object + named.name().getText(), arguments(named.arguments()), wanted, origin);
      case ConstructedContext constructed ->
          new Constructions(names).check(constructed, arguments(constructed.arguments()));
      case GroupedContext grouped ->
          tuple(expression(grouped.expression(), wanted), grouped.expression(), origin);
      default -> literal((LiteralContext) node);
    };
  }

  private Term literal(LiteralContext node) {
    if (node.INTEGER() != null) {
      return Term.of(Literals.whole(node.getStart()));
    }
    if (node.REAL() != null) {
      return Term.of(Literals.real(node.getStart()));
    }
    return names.text(Literals.text(node.STRING().stream().map(TerminalNode::getSymbol).toList()));
  }

  /** As in RenderMan, three numbers in parentheses are a triple, and sixteen a matrix. */
  private static Term tuple(Term inside, ExpressionContext node, Origin origin) {
    int count = node.assignment().size();
    if ((count == 3 || count == 16)
        && inside instanceof Term.Sequence(_, List<Term> parts)
        && parts.stream().allMatch(part -> part.type().isNumber())) {
      return new Term.Construct(
          count == 3 ? Type.VECTOR : Type.MATRIX,
          parts.stream().map(part -> Conversions.to(Type.FLOAT, part, origin)).toList());
    }
    return inside;
  }

  Names.Arguments arguments(@Nullable ArgumentsContext node) {
    List<AssignmentContext> parts = node == null ? List.of() : node.assignment();
    return new Names.Arguments(
        parts.stream()
            .map(part ->
                bareName(part)
                    .flatMap(names::functionName)
                    .orElseGet(() -> assignment(part, Type.VOID)))
            .toList(),
        parts.stream().map(Origin::of).toList());
  }
}
