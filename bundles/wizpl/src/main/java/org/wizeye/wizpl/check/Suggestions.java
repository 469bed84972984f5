package org.wizeye.wizpl.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.wizeye.api.Spelling;
import org.wizeye.script.Signature.Form;
import org.wizeye.wizpl.source.Habits;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.source.Problem;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/** The errors for names that mean nothing, each with what was probably meant. */
record Suggestions(Context context, Scope scope) {
  /** The own names are those of the program's that could stand there. */
  Problem unknown(String name, List<String> own, Form form, Origin origin) {
    return origin.problem(
        name + " is not declared" + advice(name, own, form).map(text -> "; " + text).orElse(""));
  }

  private Optional<String> advice(String name, List<String> own, Form form) {
    List<String> members =
        Stream.concat(scope.names().stream(), context.functions.keySet().stream())
            .filter(known -> known.startsWith(name + "::"))
            .toList();
    if (!members.isEmpty()) {
      return Optional.of("a property's members are written like " + members.getFirst());
    }
    return own.stream()
        .filter(known -> known.endsWith("::" + name))
        .findFirst()
        .or(() -> near(name, own))
        .map(Suggestions::question)
        .or(() -> Habits.ofName(name))
        .or(() -> near(name, context.vocabulary.usable(form)).map(Suggestions::question))
        .or(() -> members(name));
  }

  /** For an object without a member, or with one that it lacks. */
  private Optional<String> members(String name) {
    String object = name.replaceFirst("\\..*", "");
    List<String> members =
        Stream.of(Form.VARIABLE, Form.FUNCTION)
            .flatMap(form -> context.vocabulary.usable(form).stream())
            .filter(known -> known.startsWith(object + "."))
            .toList();
    return members.isEmpty()
        ? Optional.empty()
        : Optional.of("choose from " + String.join(", ", members));
  }

  /** The error for assigning to a name that is not declared. */
  Problem unassignable(String name, Origin origin) {
    Optional<String> near =
        near(name, scope.names())
            .or(() ->
                name.length() > 1
                    ? near(name, context.vocabulary.usable(Form.VARIABLE))
                    : Optional.empty())
            .or(() ->
                scope.names().stream().filter(known -> known.endsWith("::" + name)).findFirst());
    return origin.problem(
        name
            + " is not declared; "
            + near.map(Suggestions::question).orElse("write its type before it to declare it"));
  }

  /** One letter is near any other, so that says nothing. */
  private static Optional<String> near(String name, List<String> known) {
    return Spelling.nearest(name, known)
        .filter(near -> name.length() > 1 || near.length() > 2 || near.equalsIgnoreCase(name));
  }

  private static String question(String name) {
    return "did you mean " + name + "?";
  }

  /** The error for arguments that fit none of a name's meanings. */
  static Problem misfit(
      String name, Names.Arguments arguments, List<Candidate> candidates, Origin origin) {
    String advice = "";
    for (int i = 0; i < arguments.terms().size(); i++) {
      Term given = arguments.terms().get(i);
      int position = i;
      List<Candidate.Formal> formals =
          candidates.stream()
              .flatMap(one -> one.formals().stream().skip(position).limit(1))
              .toList();
      if (given instanceof Term.CallUser call
          && call.function().isPlain()
          && formals.contains(new Candidate.Formal(Type.STRING, false))) {
        advice = "; to name " + call.function().name() + ", leave out its parentheses";
      } else if (given.type().isNumber()
          && formals.size() == 1
          && formals.getFirst().changed()
          && formals.getFirst().type().isNumber()
          && !formals.getFirst().type().equals(given.type())) {
        advice = "; a ptr takes a variable of just its type";
      }
    }
    return origin.problem(
        name + " cannot take " + arguments + "; expected " + texts(candidates) + advice);
  }

  static String texts(List<Candidate> candidates) {
    return candidates.stream().map(Candidate::text).collect(Collectors.joining(" or "));
  }
}
