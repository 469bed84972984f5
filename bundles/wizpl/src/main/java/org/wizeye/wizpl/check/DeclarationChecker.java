package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.script.Machine;
import org.wizeye.wizpl.grammar.WizPLParser.AssignmentContext;
import org.wizeye.wizpl.grammar.WizPLParser.DeclarationContext;
import org.wizeye.wizpl.grammar.WizPLParser.DeclaratorContext;
import org.wizeye.wizpl.grammar.WizPLParser.DimensionContext;
import org.wizeye.wizpl.grammar.WizPLParser.InitialiserContext;
import org.wizeye.wizpl.grammar.WizPLParser.ParameterContext;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Step;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** Checks the declarations of variables and parameters, and puts them in their scope. */
record DeclarationChecker(Names names) {
  Step variables(DeclarationContext node, Symbol.Role role) {
    List<Step> steps = new ArrayList<>();
    for (DeclaratorContext declarator : node.declarator()) {
      names.attempt(() -> steps.add(variable(node, declarator, role)));
      if (names.scope().own(declarator.NAME().getText()).isEmpty()) {
        names.scope().markBroken(declarator.NAME().getText());
      }
    }
    return new Step.Group(steps);
  }

  private Step variable(DeclarationContext declaration, DeclaratorContext node, Symbol.Role role) {
    Origin origin = Origin.of(node);
    String name = node.NAME().getText();
    InitialiserContext initialiser = node.initialiser();
    int listed = initialiser == null ? 0 : initialiser.initialiser().size();
    Type type = type(ExpressionChecker.type(declaration.TYPE()), node.dimension(), listed, origin);
    boolean constant = declaration.CONST() != null;
    Map<Integer, Term> values = new TreeMap<>();
    if (initialiser
        != null) { // It comes first, so that "normal N = normalize(N)" reads the outer N.
      names.attempt(() -> initialise(initialiser, type, 0, values));
    } else if (constant) {
      names.context().problems.add(origin.problem("the constant " + name + " needs a value"));
    }
    Term single = type.isArray() ? null : values.get(0);
    List<Constant> known = constant && single != null ? Constants.of(single) : List.of();
    boolean global = role == Symbol.Role.GLOBAL;
    Symbol symbol =
        names
            .context()
            .symbol(global ? names.property() + name : name, type, role, constant, known);
    names.scope().declare(name, symbol, origin);
    if (global && !names.property().isEmpty()) {
      names.context().globals.declare(symbol.name(), symbol, origin);
    }
    if (global && type.isArray()) {
      names.context().reserve(type, origin);
    }
    return known.isEmpty() ? new Step.Declare(symbol, values) : Step.NOTHING;
  }

  /** Does not declare it, since a function's head is checked long before its body. */
  Symbol parameter(ParameterContext node) {
    Type type =
        type(
            ExpressionChecker.type(node.TYPE()),
            node.dimension(),
            Type.ANY_LENGTH,
            Origin.of(node));
    boolean pointer = node.PTR() != null && node.CONST() == null;
    boolean constant = node.CONST() != null || (type.isArray() && !pointer);
    String name = node.NAME() == null ? "" : node.NAME().getText();
    return names
        .context()
        .symbol(name, type, pointer ? Symbol.Role.POINTER : Symbol.Role.LOCAL, constant, List.of());
  }

  /** The first length is the given one if its brackets are empty. */
  private Type type(Type base, List<DimensionContext> dimensions, int unstated, Origin origin) {
    if (base.equals(Type.VOID)) {
      throw origin.problem("a variable cannot be void");
    }
    List<Integer> lengths = new ArrayList<>();
    long size = base.size();
    for (DimensionContext dimension : dimensions) {
      int length =
          dimension.assignment() != null
              ? length(dimension.assignment())
              : lengths.isEmpty() ? unstated : 0;
      if (length == 0) {
        throw Origin.of(dimension)
            .problem("expected the array's length here, or its values in { }");
      }
      size *= Math.abs(length);
      if (size > Machine.MEMORY_LIMIT) {
        throw origin.problem("this array holds more than " + Machine.MEMORY_LIMIT + " values");
      }
      lengths.add(length);
    }
    return new Type(base.base(), List.copyOf(lengths));
  }

  private int length(AssignmentContext node) {
    return Constants.whole(new ExpressionChecker(names).assignment(node, Type.INT))
        .filter(length -> length > 0)
        .orElseThrow(
            () -> Origin.of(node).problem("expected a constant int above 0 as the array's length"));
  }

  private void initialise(
      InitialiserContext node, Type type, int offset, Map<Integer, Term> values) {
    List<InitialiserContext> parts = node.initialiser();
    if (type.isArray()) {
      int length = type.dimensions().getFirst();
      if (node.assignment() != null || parts.size() > length) {
        throw Origin.of(node)
            .problem("expected at most " + length + " values in { } for " + type.withArticle());
      }
      for (int i = 0; i < parts.size(); i++) {
        initialise(parts.get(i), type.element(), offset + i * type.element().size(), values);
      }
    } else if (node.assignment() != null) {
      values.put(offset, new ExpressionChecker(names).value(node.assignment(), type));
    } else if (type.size() > 1 && parts.size() == type.size()) {
      Map<Integer, Term> scalars = new TreeMap<>();
      parts.forEach(part -> initialise(part, Type.FLOAT, scalars.size(), scalars));
      values.put(offset, new Term.Construct(type, List.copyOf(scalars.values())));
    } else {
      String wanted = type.size() > 1 ? type.size() + " values in { }" : "a value without { }";
      throw Origin.of(node).problem("expected " + wanted + " for " + type.withArticle());
    }
  }
}
