package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.wizeye.script.Signature.Form;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;
import org.wizeye.wizpl.tree.UserFunction;

/**
 * Finds what a name means at one place in a program. The program's own names come before the
 * built-in ones, so that a new built-in never changes a program's meaning.
 *
 * @param property the start of its members' names, such as {@code Reflection::}; or empty
 */
record Names(Context context, Scope scope, String property) {
  /** Ends a statement that uses a variable whose declaration has had its error already. */
  static final class AlreadyReported extends RuntimeException {}

  Names inner() {
    return new Names(context, new Scope(scope), property);
  }

  /** Runs a check, and notes its problem if it has one. */
  void attempt(Runnable check) {
    try {
      context.problems.attempt(check);
    } catch (AlreadyReported _) {
      // One slip, one message.
    }
  }

  private Optional<Symbol> symbol(String name) {
    return name.startsWith("::") ? context.globals.own(name.substring(2)) : scope.find(name);
  }

  /** Whether a name, or the start of a dot product, is a variable's. */
  boolean isDeclared(String name) {
    String first = name.replaceFirst("\\..*", "");
    return symbol(first).isPresent()
        || scope.isBroken(first)
        || !context.vocabulary.all(Form.VARIABLE, name).isEmpty();
  }

  boolean isObject(String name) {
    return symbol(name).isEmpty() && context.vocabulary.isObject(name);
  }

  private List<UserFunction> functions(String name) {
    List<UserFunction> members = context.functions.getOrDefault(property + name, List.of());
    return members.isEmpty() ? context.functions.getOrDefault(unscoped(name), List.of()) : members;
  }

  private static String unscoped(String name) {
    return name.startsWith("::") ? name.substring(2) : name;
  }

  /** The string that a function's bare name stands for as an argument, if the name is that. */
  Optional<Term> functionName(String name) {
    if (symbol(name).isPresent()) {
      return Optional.empty();
    }
    return functions(name).stream()
        .filter(function -> function.isPlain() || function.exported())
        .findFirst()
        .map(function -> text(function.name()));
  }

  Term text(String value) {
    context.strings.add(value);
    return Term.of(value);
  }

  /** Whether a name is a built-in function's, and none of the program's own. */
  boolean isBuiltinAlone(String name) {
    return functions(name).isEmpty() && !context.vocabulary.all(Form.FUNCTION, name).isEmpty();
  }

  /** Fails for a name that is being assigned to, if it means nothing. */
  void requireDeclared(String name, Origin origin) {
    if (!isDeclared(name)
        && !name.contains("::")
        && !name.equals(Intrinsic.PI.name())
        && functions(name).isEmpty()) {
      scope.markBroken(name);
      throw new Suggestions(context, scope).unassignable(name, origin);
    }
  }

  Term variable(String name, Origin origin) {
    Optional<Symbol> own = symbol(name);
    if (own.isPresent()) {
      return new Term.Use(own.get());
    }
    if (scope.isBroken(name)) {
      throw new AlreadyReported();
    }
    if (name.equals(Intrinsic.PI.name())) {
      return Term.of(Math.PI);
    }
    if (!context.vocabulary.all(Form.VARIABLE, unscoped(name)).isEmpty()) {
      return builtin(
          Form.VARIABLE, unscoped(name), new Arguments(List.of(), List.of()), Type.VOID, origin);
    }
    if (!functions(name).isEmpty() || !context.vocabulary.all(Form.FUNCTION, name).isEmpty()) {
      boolean unnameable = functions(name).stream().anyMatch(function -> !function.isPlain());
      throw origin.problem(
          name
              + " is a function; expected '(' after it"
              + (unnameable
                  ? ". Only one without arguments or result, or an export, can be passed by name"
                  : ""));
    }
    List<String> known = new ArrayList<>(scope.names());
    context.functions.keySet().stream()
        .filter(function -> function.contains("::"))
        .forEach(known::add);
    scope.markBroken(name);
    throw new Suggestions(context, scope).unknown(name, known, Form.VARIABLE, origin);
  }

  /** The arguments of a call, each with its origin. */
  record Arguments(List<Term> terms, List<Origin> origins) {
    /** With the elements of a last argument that is an array of known length in its place. */
    Arguments spread() {
      if (terms.isEmpty()
          || !(terms.getLast() instanceof Term.Use array)
          || array.type().dimensions().size() != 1
          || array.type().dimensions().getFirst() == Type.ANY_LENGTH) {
        return this;
      }
      List<Term> spread = new ArrayList<>(terms.subList(0, terms.size() - 1));
      List<Origin> places = new ArrayList<>(origins.subList(0, spread.size()));
      for (int i = 0; i < array.type().dimensions().getFirst(); i++) {
        spread.add(Indexing.apply(array, List.of(Term.of(i)), origins.getLast()));
        places.add(origins.getLast());
      }
      return new Arguments(spread, places);
    }

    @Override
    public String toString() {
      return terms.stream()
          .map(term -> term.type().toString())
          .collect(Collectors.joining(", ", "(", ")"));
    }
  }

  /** The wanted type chooses among built-ins that differ in their results alone. */
  Term call(String name, Arguments arguments, Type wanted, Origin origin) {
    List<UserFunction> own = functions(name);
    List<Candidate> best = best(own.stream().map(Candidate::of).toList(), arguments);
    if (best.size() > 1) {
      throw origin.problem(
          name
              + arguments
              + " fits more than one function equally well: "
              + Suggestions.texts(best));
    }
    if (best.size() == 1) {
      Term.CallUser call =
          (Term.CallUser) best.getFirst().call(arguments.terms(), arguments.origins(), origin);
      context.called.add(call.function());
      context.tracing.noteCall(call.function(), origin);
      context.registrations.note(call, arguments.origins());
      return call;
    }
    List<Candidate> builtins = context.vocabulary.all(Form.FUNCTION, unscoped(name));
    if (!own.isEmpty() && best(builtins, arguments).isEmpty()) {
      throw Suggestions.misfit(name, arguments, own.stream().map(Candidate::of).toList(), origin);
    }
    if (name.equals("arraylength")) {
      if (arguments.terms().size() != 1 || !arguments.terms().getFirst().type().isArray()) {
        throw origin.problem("arraylength cannot take " + arguments + "; expected one array");
      }
      return new Term.Length(Type.INT, arguments.terms().getFirst());
    }
    if (!builtins.isEmpty()) {
      return builtin(
          Form.FUNCTION,
          unscoped(name),
          unscoped(name).equals("spline") ? arguments.spread() : arguments,
          wanted,
          origin);
    }
    if (symbol(name).isPresent() || !context.vocabulary.all(Form.VARIABLE, name).isEmpty()) {
      throw origin.problem(name + " is a variable, not a function");
    }
    if (context.globals.isBroken(name) || context.globals.isBroken(property + name)) {
      throw new AlreadyReported();
    }
    List<String> known = new ArrayList<>(context.functions.keySet());
    known.add("arraylength");
    throw new Suggestions(context, scope).unknown(name, known, Form.FUNCTION, origin);
  }

  Term builtin(Form form, String name, Arguments arguments, Type wanted, Origin origin) {
    List<Candidate> all = context.vocabulary.all(form, name);
    List<Candidate> allowed = all.stream().filter(context.vocabulary::allows).toList();
    List<Candidate> best = best(allowed, arguments);
    if (best.isEmpty()) {
      List<Candidate> elsewhere = allowed.isEmpty() ? all : best(all, arguments);
      throw elsewhere.isEmpty()
          ? Suggestions.misfit(name, arguments, allowed, origin)
          : context.vocabulary.forbidden(elsewhere, origin);
    }
    Comparator<Candidate> preference =
        Comparator.comparingLong(
                (Candidate candidate) -> Conversions.costInPlace(candidate.result(), wanted))
            .thenComparingInt(candidate -> candidate.result().size())
            .thenComparing(candidate -> candidate.callers().isEmpty());
    Term term =
        Collections.min(best, preference).call(arguments.terms(), arguments.origins(), origin);
    if (term instanceof Term.Share share) {
      context.registrations.register(share.variable(), arguments.origins().getFirst());
    } else if ((term instanceof Term.CallBuiltin call && call.builtin().traces())
        || (term instanceof Term.Live live && live.variable().traces())) {
      context.tracing.noteRay(name, origin);
    }
    return term;
  }

  private static List<Candidate> best(List<Candidate> candidates, Arguments arguments) {
    long least =
        candidates.stream()
            .mapToLong(candidate -> candidate.cost(arguments.terms()))
            .min()
            .orElse(0);
    return candidates.stream()
        .filter(
            candidate -> least < Conversions.NEVER && candidate.cost(arguments.terms()) == least)
        .toList();
  }
}
