package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import org.wizeye.api.Spelling;
import org.wizeye.api.operator.VirtualFunction;
import org.wizeye.wizpl.grammar.WizPLParser;
import org.wizeye.wizpl.grammar.WizPLParser.DeclarationContext;
import org.wizeye.wizpl.grammar.WizPLParser.FunctionContext;
import org.wizeye.wizpl.grammar.WizPLParser.InstallationContext;
import org.wizeye.wizpl.grammar.WizPLParser.ItemContext;
import org.wizeye.wizpl.grammar.WizPLParser.MemberContext;
import org.wizeye.wizpl.grammar.WizPLParser.ProgramContext;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.source.Parsing;
import org.wizeye.wizpl.source.Problems;
import org.wizeye.wizpl.source.Word;
import org.wizeye.wizpl.tree.CheckedProgram;
import org.wizeye.wizpl.tree.Step;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Type;
import org.wizeye.wizpl.tree.UserFunction;

/**
 * Checks a whole program: first the functions' heads, then the globals in order, then the bodies.
 * So a function may use anything in the program, wherever it is defined.
 */
public final class ProgramChecker {
  private record Definition(UserFunction function, FunctionContext node) {}

  private final Context context;
  private final Exports exports;
  private final Names outermost;
  private final Map<String, Names> properties = new LinkedHashMap<>();
  private final List<Definition> definitions = new ArrayList<>();
  private final List<UserFunction> prototypes = new ArrayList<>();

  public ProgramChecker(
      Vocabulary vocabulary, List<VirtualFunction> virtualFunctions, Problems problems) {
    context = new Context(vocabulary, problems);
    exports = new Exports(context, virtualFunctions);
    outermost = new Names(context, context.globals, "");
  }

  /** Evaluates the expression of an {@code #if}. */
  public static boolean holds(List<Word> words, Problems problems) {
    int before = problems.count();
    WizPLParser.ConditionContext node = Parsing.parser(words, Set.of(), problems).condition();
    if (problems.count() > before) {
      return false;
    }
    Names names =
        new ProgramChecker(new Vocabulary(List.of(), "", Set.of(), List.of()), List.of(), problems)
            .outermost;
    return Constants.whole(new ExpressionChecker(names).condition(node.expression()))
            .orElseThrow(() -> Origin.of(node).problem("expected a constant as the condition"))
        != 0;
  }

  public CheckedProgram installation(InstallationContext node, String site) {
    Step body =
        new StatementChecker(outermost.inner(), Type.VOID, false, false).all(node.statement());
    return new CheckedProgram(
        body, Map.of(), List.of(), context.registrations.all(context.problems), site);
  }

  public CheckedProgram program(ProgramContext node, String site) {
    for (ItemContext item : node.item()) {
      if (item.property() != null) {
        String name = item.property().NAME().getText();
        if (properties.putIfAbsent(
                name, new Names(context, new Scope(context.globals), name + "::"))
            != null) {
          context.problems.add(
              Origin.of(item.property().NAME().getSymbol())
                  .problem("the property " + name + " is already declared"));
        }
      }
    }
    // A head may need a constant for an array's length, and an initialiser may call a function.
    visit(node, (function, names) -> head(function, names, false), (_, _) -> {});
    List<Step> initialiser = new ArrayList<>();
    visit(
        node,
        (function, names) -> head(function, names, true),
        (declaration, names) ->
            initialiser.add(
                new DeclarationChecker(names).variables(declaration, Symbol.Role.GLOBAL)));
    for (UserFunction prototype : prototypes) {
      if (twin(prototype)
          .filter(defined -> defined.result().equals(prototype.result()))
          .isEmpty()) {
        context.problems.add(
            prototype.origin().problem(prototype + " is declared, but has no definition"));
      }
    }
    Map<UserFunction, Step> bodies = new LinkedHashMap<>();
    definitions.forEach(definition ->
        bodies.put(definition.function(), body(definition.function(), definition.node())));
    List<CheckedProgram.EntryPoint> entries = exports.entries();
    context.tracing.check(entries, context.problems);
    return new CheckedProgram(
        new Step.Group(initialiser),
        bodies,
        entries,
        context.registrations.all(context.problems),
        site);
  }

  private void visit(
      ProgramContext node,
      BiConsumer<FunctionContext, Names> function,
      BiConsumer<DeclarationContext, Names> declaration) {
    for (ItemContext item : node.item()) {
      Optional.ofNullable(item.function()).ifPresent(found -> function.accept(found, outermost));
      Optional.ofNullable(item.declaration())
          .ifPresent(found -> declaration.accept(found, outermost));
      if (item.property() != null) {
        Names names = properties.getOrDefault(item.property().NAME().getText(), outermost);
        for (MemberContext member : item.property().member()) {
          Optional.ofNullable(member.function()).ifPresent(found -> function.accept(found, names));
          Optional.ofNullable(member.declaration())
              .ifPresent(found -> declaration.accept(found, names));
        }
      }
    }
  }

  /** Declares a function, if whether its parameters state lengths is as given. */
  private void head(FunctionContext node, Names around, boolean withLengths) {
    boolean hasLengths =
        node.parameter().stream()
            .flatMap(parameter -> parameter.dimension().stream())
            .anyMatch(size -> size.assignment() != null);
    if (hasLengths == withLengths) {
      String name = (around.property() + node.name().getText()).replaceFirst("^::", "");
      around.attempt(() -> declare(name, node));
      if (!context.functions.containsKey(name)) {
        context.globals.markBroken(name);
      }
    }
  }

  private void declare(String name, FunctionContext node) {
    Origin origin = Origin.of(node.name());
    String owner = owner(name);
    if (!owner.isEmpty() && !properties.containsKey(owner) && !exports.isVirtual(name)) {
      throw origin.problem(
          "the property "
              + owner
              + " is not declared"
              + (properties.isEmpty()
                  ? "; write property " + owner + " { } before its functions"
                  : Spelling.advice(owner, properties.keySet())));
    }
    DeclarationChecker declarations =
        new DeclarationChecker(properties.getOrDefault(owner, outermost));
    boolean none = node.parameter().size() == 1 && node.parameter(0).getText().equals("void");
    List<Symbol> parameters =
        none ? List.of() : node.parameter().stream().map(declarations::parameter).toList();
    if (node.EXPORT() != null) {
      parameters = exports.parameters(name, parameters);
    }
    Type result = node.TYPE() == null ? Type.VOID : ExpressionChecker.type(node.TYPE());
    UserFunction function =
        new UserFunction(name, result, parameters, node.EXPORT() != null, origin);
    if (node.block() == null) {
      prototypes.add(function);
      return;
    }
    Optional<UserFunction> twin = twin(function);
    if (twin.isPresent()) {
      throw origin.problem(
          name + " is already defined with these arguments, at " + twin.get().origin().place());
    }
    context.functions.computeIfAbsent(name, _ -> new ArrayList<>()).add(function);
    definitions.add(new Definition(function, node));
  }

  /** The property in a function's name; empty if it has none. */
  private static String owner(String function) {
    return function.substring(0, Math.max(0, function.lastIndexOf("::")));
  }

  private Optional<UserFunction> twin(UserFunction function) {
    List<Type> types = function.parameters().stream().map(Symbol::type).toList();
    return context.functions.getOrDefault(function.name(), List.of()).stream()
        .filter(other -> other.parameters().stream().map(Symbol::type).toList().equals(types))
        .findFirst();
  }

  private Step body(UserFunction function, FunctionContext node) {
    context.tracing.enter(function);
    Names names = properties.getOrDefault(owner(function.name()), outermost).inner();
    for (int i = 0; i < function.parameters().size(); i++) {
      Symbol parameter = function.parameters().get(i);
      Origin origin = Origin.of(node.parameter(i));
      if (!parameter.name().isEmpty()) {
        names.attempt(() -> names.scope().declare(parameter.name(), parameter, origin));
      }
    }
    if (!function.result().equals(Type.VOID) && !StatementChecker.returns(node.block())) {
      context.problems.add(
          function
              .origin()
              .problem(function.name() + " never returns " + function.result().withArticle()));
    }
    return new StatementChecker(names, function.result(), false, false)
        .all(node.block().statement());
  }
}
