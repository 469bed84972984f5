package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.antlr.v4.runtime.ParserRuleContext;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.Spelling;
import org.wizeye.api.language.ResultGoesTo;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.script.Signature.Form;
import org.wizeye.wizpl.grammar.WizPLParser.AssignmentContext;
import org.wizeye.wizpl.grammar.WizPLParser.BranchContext;
import org.wizeye.wizpl.grammar.WizPLParser.BuiltinLoopContext;
import org.wizeye.wizpl.grammar.WizPLParser.CompoundContext;
import org.wizeye.wizpl.grammar.WizPLParser.DoLoopContext;
import org.wizeye.wizpl.grammar.WizPLParser.EvaluationContext;
import org.wizeye.wizpl.grammar.WizPLParser.ExpressionContext;
import org.wizeye.wizpl.grammar.WizPLParser.ForLoopContext;
import org.wizeye.wizpl.grammar.WizPLParser.JumpContext;
import org.wizeye.wizpl.grammar.WizPLParser.LeaveContext;
import org.wizeye.wizpl.grammar.WizPLParser.LocalContext;
import org.wizeye.wizpl.grammar.WizPLParser.SectionContext;
import org.wizeye.wizpl.grammar.WizPLParser.SelectionContext;
import org.wizeye.wizpl.grammar.WizPLParser.StatementContext;
import org.wizeye.wizpl.grammar.WizPLParser.WhileLoopContext;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Step;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/**
 * Checks statements. An error costs only the part that has it.
 *
 * @param result what the enclosing function returns
 */
record StatementChecker(Names names, Type result, boolean mayBreak, boolean mayContinue) {
  /** The statements, in the present scope. */
  Step all(List<StatementContext> nodes) {
    List<Step> steps = new ArrayList<>();
    nodes.forEach(node -> names.attempt(() -> steps.add(statement(node))));
    return new Step.Group(steps);
  }

  private StatementChecker inner() {
    return new StatementChecker(names.inner(), result, mayBreak, mayContinue);
  }

  private Step nested(StatementContext node) {
    return inner().all(List.of(node));
  }

  private Step loopBody(StatementContext node) {
    return new StatementChecker(names, result, true, true).nested(node);
  }

  private ExpressionChecker expressions() {
    return new ExpressionChecker(names);
  }

  private Step statement(StatementContext node) {
    String site = Origin.of(node).site();
    return switch (node) {
      case CompoundContext compound -> inner().all(compound.block().statement());
      case LocalContext local ->
          new DeclarationChecker(names).variables(local.declaration(), Symbol.Role.LOCAL);
      case EvaluationContext evaluation -> evaluate(evaluation.expression());
      case BranchContext branch ->
          new Step.Branch(
              condition(branch.expression()),
              nested(branch.statement(0)),
              branch.ELSE() == null ? Step.NOTHING : nested(branch.statement(1)));
      case WhileLoopContext loop ->
          new Step.Iterate(
              condition(loop.expression()), true, loopBody(loop.statement()), Step.NOTHING, site);
      case DoLoopContext loop ->
          new Step.Iterate(
              condition(loop.expression()), false, loopBody(loop.statement()), Step.NOTHING, site);
      case ForLoopContext loop -> inner().forLoop(loop, site);
      case BuiltinLoopContext loop -> {
        Step body = loopBody(loop.statement());
        yield new Step.BuiltinLoop((Term.CallBuiltin) loopHead(loop), body);
      }
      case SelectionContext selection -> selection(selection);
      case JumpContext jump -> jump(jump);
      default -> leave((LeaveContext) node);
    };
  }

  private Term recovering(Supplier<Term> check) {
    List<Term> checked = new ArrayList<>(List.of(Term.of(1)));
    names.attempt(() -> checked.add(check.get()));
    return checked.getLast();
  }

  private Term condition(@Nullable ExpressionContext node) {
    return node == null ? Term.of(1) : recovering(() -> expressions().condition(node));
  }

  private Step evaluate(@Nullable ExpressionContext node) {
    return node == null
        ? Step.NOTHING
        : new Step.Evaluate(
            recovering(
                () -> keepResult(expressions().expression(node, Type.VOID), Origin.of(node))));
  }

  /** See {@link ResultGoesTo}. */
  private Term keepResult(Term statement, Origin origin) {
    ResultGoesTo mark =
        statement instanceof Term.CallBuiltin call
            ? call.builtin().method().getAnnotation(ResultGoesTo.class)
            : null;
    if (mark == null) {
      return statement;
    }
    Term target = Conversions.writable(names.variable(mark.value(), origin), origin);
    return new Term.Assign(target.type(), target, Conversions.to(target.type(), statement, origin));
  }

  private Step forLoop(ForLoopContext node, String site) {
    Step first =
        node.declaration() != null
            ? new DeclarationChecker(names).variables(node.declaration(), Symbol.Role.LOCAL)
            : evaluate(node.first);
    Step loop =
        new Step.Iterate(
            condition(node.test), true, loopBody(node.statement()), evaluate(node.next), site);
    return new Step.Group(List.of(first, loop));
  }

  private Term loopHead(BuiltinLoopContext node) {
    Vocabulary vocabulary = names.context().vocabulary;
    Origin origin = Origin.of(node);
    String word = node.LOOP().getText();
    String whole = word + "(" + (node.arguments() == null ? "" : node.arguments().getText()) + ")";
    if (!vocabulary.all(Form.LOOP, whole).isEmpty()) {
      return names.builtin(Form.LOOP, whole, expressions().arguments(null), Type.VOID, origin);
    }
    String inside = node.arguments() == null ? "" : node.arguments().getText();
    boolean unknownWord = inside.matches("[A-Za-z_][\\w.]*") && !names.isDeclared(inside);
    List<String> loops =
        vocabulary.usable(Form.LOOP).stream().filter(loop -> loop.startsWith(word + "(")).toList();
    if (vocabulary.all(Form.LOOP, word).isEmpty() || (unknownWord && !loops.isEmpty())) {
      throw origin.problem(
          whole
              + " is not a loop"
              + Spelling.advice(whole, loops.isEmpty() ? vocabulary.usable(Form.LOOP) : loops));
    }
    return names.builtin(
        Form.LOOP, word, expressions().arguments(node.arguments()), Type.VOID, origin);
  }

  private Step selection(SelectionContext node) {
    Term value = expressions().expression(node.expression(), Type.VOID);
    if (!value.type().equals(Type.INT) && !value.type().equals(Type.STRING)) {
      throw Origin.of(node.expression())
          .problem(
              "expected an int or a string to switch on, but this is "
                  + value.type().withArticle());
    }
    Set<Optional<Constant>> labels = new HashSet<>();
    List<Step.Section> sections = new ArrayList<>();
    for (SectionContext section : node.section()) {
      Step body =
          new StatementChecker(names.inner(), result, true, mayContinue).all(section.statement());
      names.attempt(() -> {
        Optional<Constant> label =
            Optional.ofNullable(section.assignment()).map(given -> label(given, value.type()));
        if (!labels.add(label)) {
          throw Origin.of(section).problem("the switch has this label already");
        }
        sections.add(new Step.Section(label, body));
      });
    }
    return new Step.Selection(value, sections);
  }

  private Constant label(AssignmentContext node, Type type) {
    Term label = expressions().assignment(node, type);
    List<Constant> known = Constants.of(label);
    if (known.isEmpty() || !label.type().equals(type)) {
      throw Origin.of(node).problem("expected a constant " + type + " as the label");
    }
    return known.getFirst();
  }

  private Step jump(JumpContext node) {
    boolean breaks = node.BREAK() != null;
    if (!(breaks ? mayBreak : mayContinue)) {
      throw Origin.of(node)
          .problem(breaks ? "break is outside any loop or switch" : "continue is outside any loop");
    }
    return breaks ? new Step.Break() : new Step.Continue();
  }

  private Step leave(LeaveContext node) {
    ExpressionContext value = node.expression();
    if (result.equals(Type.VOID) != (value == null)) {
      throw Origin.of(node)
          .problem(
              value == null
                  ? "expected " + result.withArticle() + " to return"
                  : "a void function returns no value");
    }
    return new Step.Leave(
        Optional.ofNullable(value)
            .map(given ->
                Conversions.to(result, expressions().expression(given, result), Origin.of(given))));
  }

  /** Whether there is a return statement anywhere in a piece of the program. */
  static boolean returns(ParserRuleContext node) {
    return node instanceof LeaveContext
        || node.getRuleContexts(ParserRuleContext.class).stream()
            .anyMatch(StatementChecker::returns);
  }
}
