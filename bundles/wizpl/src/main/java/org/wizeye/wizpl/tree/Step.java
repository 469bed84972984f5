package org.wizeye.wizpl.tree;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.wizeye.codegen.ir.Expression;

/** A checked statement. Conditions are ints. */
public sealed interface Step {
  Step NOTHING = new Group(List.of());

  /** Steps in order. */
  record Group(List<Step> steps) implements Step {}

  /** An expression, for its effects. */
  record Evaluate(Term term) implements Step {}

  /** A variable's start: zero, but for the values given, by the offset of their first scalar. */
  record Declare(Symbol symbol, Map<Integer, Term> values) implements Step {}

  /** {@code if}. */
  record Branch(Term condition, Step whenTrue, Step whenFalse) implements Step {}

  /** {@code for} and {@code while}, which test first, and {@code do}, which does not. */
  record Iterate(Term condition, boolean testsFirst, Step body, Step next, String site)
      implements Step {}

  /** {@code foreach} and its kin. */
  record BuiltinLoop(Term.CallBuiltin head, Step body) implements Step {}

  /** {@code switch}. */
  record Selection(Term value, List<Section> sections) implements Step {}

  /** One label of a switch and the steps up to the next. The default has no value. */
  record Section(Optional<Expression.Constant> value, Step body) {}

  /** {@code break}. */
  record Break() implements Step {}

  /** {@code continue}. */
  record Continue() implements Step {}

  /** {@code return}. */
  record Leave(Optional<Term> value) implements Step {}
}
