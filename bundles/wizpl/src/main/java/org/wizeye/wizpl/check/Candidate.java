package org.wizeye.wizpl.check;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.wizeye.script.Declaration;
import org.wizeye.script.Signature;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Symbol;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;
import org.wizeye.wizpl.tree.UserFunction;

/**
 * Something that a call might mean.
 *
 * @param text its signature, for messages
 * @param callers the operator types that may use it; empty if all may
 * @param maker makes the call from arguments that fit
 */
public record Candidate(
    String name,
    String text,
    List<Formal> formals,
    boolean variadic,
    Type result,
    List<String> callers,
    BiFunction<List<Term>, Origin, Term> maker) {

  /** One parameter; {@code changed} if it is the caller's variable. */
  public record Formal(Type type, boolean changed) {}

  public static Candidate of(
      Signature signature,
      String text,
      List<String> callers,
      BiFunction<List<Term>, Origin, Term> maker) {
    List<Formal> formals =
        signature.arguments().stream()
            .map(argument -> new Formal(Type.of(argument.type()), argument.copiedBack()))
            .toList();
    return new Candidate(
        signature.name(),
        text,
        formals,
        signature.variadic(),
        Type.of(signature.result()),
        callers,
        maker);
  }

  /** A built-in function, variable or loop under one of its names. */
  static Candidate of(Declaration builtin, String name) {
    Type result = Type.of(builtin.signature().result());
    return of(
        builtin.signature().named(name),
        builtin.text(),
        builtin.callers(),
        (arguments, origin) ->
            builtin.signature().form() == Signature.Form.VARIABLE
                ? new Term.Live(result, builtin, origin.site())
                : new Term.CallBuiltin(result, builtin, arguments, origin.site()));
  }

  /** The same, but an error wherever it is chosen. */
  Candidate refused(String message) {
    return new Candidate(
        name,
        text,
        formals,
        variadic,
        result,
        callers,
        (_, origin) -> {
          throw origin.problem(message);
        });
  }

  static Candidate of(UserFunction function) {
    List<Formal> formals =
        function.parameters().stream()
            .map(parameter -> new Formal(parameter.type(), parameter.role() == Symbol.Role.POINTER))
            .toList();
    return new Candidate(
        function.name(),
        function.toString(),
        formals,
        false,
        function.result(),
        List.of(),
        (arguments, origin) ->
            new Term.CallUser(function.result(), function, arguments, origin.site()));
  }

  /** How badly the arguments fit: 0 if exactly, and at least {@link Conversions#NEVER} if not. */
  long cost(List<Term> arguments) {
    if (arguments.size() < formals.size() || (arguments.size() > formals.size() && !variadic)) {
      return Conversions.NEVER;
    }
    long total = variadic ? 1 : 0;
    for (int i = 0; i < arguments.size() && total < Conversions.NEVER; i++) {
      Type given = arguments.get(i).type();
      Formal formal =
          i < formals.size() ? formals.get(i) : new Formal(Type.of(given.base()), false);
      total +=
          formal.changed()
              ? Conversions.costInPlace(given, formal.type())
              : Conversions.cost(given, formal.type());
    }
    return Math.min(total, Conversions.NEVER);
  }

  /** The call, for arguments that fit. Each has its own origin. */
  Term call(List<Term> arguments, List<Origin> origins, Origin origin) {
    List<Term> passed = new ArrayList<>(arguments);
    for (int i = 0; i < formals.size(); i++) {
      Formal formal = formals.get(i);
      passed.set(
          i,
          formal.changed()
              ? Conversions.writable(arguments.get(i), origins.get(i))
              : Conversions.to(formal.type(), arguments.get(i), origins.get(i)));
    }
    return maker.apply(passed, origin);
  }
}
