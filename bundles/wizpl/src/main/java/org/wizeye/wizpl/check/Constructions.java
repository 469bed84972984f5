package org.wizeye.wizpl.check;

import java.util.List;
import org.antlr.v4.runtime.Token;
import org.wizeye.script.Signature;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.grammar.WizPLParser.ConstructedContext;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** Checks what starts with a type's name: casts, triples and matrices. */
record Constructions(Names names) {
  static Term cast(Type type, Term operand, Origin origin) {
    return type.equals(Type.VOID)
        ? new Term.Sequence(type, List.of(operand))
        : Conversions.to(type, operand, origin);
  }

  Term check(ConstructedContext node, Names.Arguments arguments) {
    Type type = ExpressionChecker.type(node.TYPE());
    Origin origin = Origin.of(node);
    if (node.NAME() != null) { // RenderMan's cast: color noise(P).
      String function = node.NAME().getText();
      boolean threeNoises =
          type.isTriple()
              && function.endsWith("noise")
              && names.isBuiltinAlone(function)
              && names.isBuiltinAlone("v" + function);
      return cast(
          type,
          names.call(
              threeNoises ? "v" + function : function,
              arguments,
              type,
              Origin.of(node.NAME().getSymbol())),
          origin);
    }
    Term value = plain(type, arguments, origin);
    return node.STRING() == null ? value : fromSpace(node.STRING().getSymbol(), value, origin);
  }

  private Term plain(Type type, Names.Arguments arguments, Origin origin) {
    if (arguments.terms().size() == 1) {
      return cast(type, arguments.terms().getFirst(), arguments.origins().getFirst());
    }
    if (type.size() <= 1) {
      throw origin.problem(type + " cannot take " + arguments + "; expected one value");
    }
    return names.builtin(Signature.Form.FUNCTION, type.toString(), arguments, type, origin);
  }

  /** RenderMan's {@code color "hsv" (h, s, v)} and {@code point "object" (x, y, z)}. */
  private Term fromSpace(Token space, Term value, Origin origin) {
    Type type = value.type();
    if (!type.isTriple()) {
      throw Origin.of(space)
          .problem("only a color, a point, a vector or a normal can be given in a named space");
    }
    boolean colour = type.base() == ValueType.COLOR;
    String function =
        type.base() == ValueType.POINT ? "transform" : type.toString().charAt(0) + "transform";
    Names.Arguments arguments =
        new Names.Arguments(
            List.of(
                Term.of(Literals.text(List.of(space))), Term.of(colour ? "rgb" : "world"), value),
            List.of(Origin.of(space), origin, origin));
    return cast(
        type, names.builtin(Signature.Form.FUNCTION, function, arguments, type, origin), origin);
  }
}
