package org.wizeye.wizpl.random;

import java.util.List;
import java.util.stream.Collectors;

/** Prints a program, with each expression on one line so that a fault's line is certain. */
final class ProgramPrinter {
  private final Listing listing = new Listing();
  private final ExpressionPrinter expressions = new ExpressionPrinter(listing);

  private ProgramPrinter() {}

  /** The functions come first, so that they use globals and each other before their definitions. */
  static Listing print(RandomProgram program) {
    ProgramPrinter printer = new ProgramPrinter();
    program.bodies().forEach(printer::function);
    String open = "";
    for (Statement.Declare global : program.globals()) {
      String property = global.variable().property();
      if (!property.equals(open)) {
        printer.listing.add(0, property.isEmpty() ? "}" : "property " + property + " {");
        open = property;
      }
      printer.statement(global, open.isEmpty() ? 0 : 1);
    }
    if (!open.isEmpty()) {
      printer.listing.add(0, "}");
    }
    return printer.listing;
  }

  private void function(Procedure function, Statement.Block body) {
    listing.place(function);
    String parameters =
        function.parameters().stream()
            .map(ProgramPrinter::parameter)
            .collect(Collectors.joining(", "));
    governed(
        (function.role().isEntry() ? "export " : "")
            + function.resultName()
            + " "
            + function.fullName()
            + "("
            + parameters
            + ")",
        body,
        0);
  }

  private static String parameter(Procedure.Parameter parameter) {
    Variable variable = parameter.variable();
    return type(variable)
        + (parameter.pointer() ? " ptr " : " ")
        + variable.name()
        + (variable.lengths().isEmpty() ? "" : "[]");
  }

  private static String type(Variable variable) {
    return (variable.access() == Variable.Access.CONSTANT ? "const " : "") + variable.typeName();
  }

  private void statement(Statement statement, int depth) {
    switch (statement) {
      case Statement.Evaluate evaluate ->
          listing.add(depth, expressions.whole(evaluate.expression()) + ";");
      case Statement.Declare declare -> listing.add(depth, declaration(declare));
      case Statement.Block block -> governed("", block, depth);
      case Statement.If choice -> {
        boolean elseWouldStray = choice.whenFalse().isPresent() && endsInBareIf(choice.whenTrue());
        governed(
            "if (" + expressions.whole(choice.condition()) + ")",
            elseWouldStray ? new Statement.Block(List.of(choice.whenTrue())) : choice.whenTrue(),
            depth);
        choice.whenFalse().ifPresent(otherwise -> governed("else", otherwise, depth));
      }
      case Statement.For loop ->
          governed(
              "for (%s %s; %s)"
                  .formatted(
                      declaration(loop.counter()),
                      loop.condition().map(expressions::whole).orElse(""),
                      expressions.whole(loop.next())),
              loop.body(),
              depth);
      case Statement.While loop ->
          governed("while (" + expressions.whole(loop.condition()) + ")", loop.body(), depth);
      case Statement.Do loop -> {
        governed("do", loop.body(), depth);
        listing.add(depth, "while (" + expressions.whole(loop.condition()) + ");");
      }
      case Statement.Rounds loop ->
          governed("rounds(" + expressions.item(loop.count()) + ")", loop.body(), depth);
      case Statement.Switch selection -> {
        listing.add(depth, "switch (" + expressions.whole(selection.value()) + ") {");
        for (Statement.Section section : selection.sections()) {
          listing.add(
              depth, section.label().map(label -> "case " + label.text()).orElse("default") + ":");
          section.statements().forEach(inner -> statement(inner, depth + 1));
        }
        listing.add(depth, "}");
      }
      case Statement.Share share ->
          listing.add(depth, "Thr_Unregister(Thr_Register(" + share.variable().spelling() + "));");
      case Statement.Break _ -> listing.add(depth, "break;");
      case Statement.Continue _ -> listing.add(depth, "continue;");
      case Statement.Return leave ->
          listing.add(
              depth,
              "return"
                  + leave.value().map(value -> " " + expressions.whole(value)).orElse("")
                  + ";");
    }
  }

  private static boolean endsInBareIf(Statement statement) {
    return switch (statement) {
      case Statement.If choice -> choice.whenFalse().map(ProgramPrinter::endsInBareIf).orElse(true);
      case Statement.For loop -> endsInBareIf(loop.body());
      case Statement.While loop -> endsInBareIf(loop.body());
      case Statement.Rounds loop -> endsInBareIf(loop.body());
      default -> false;
    };
  }

  private void governed(String head, Statement body, int depth) {
    if (body instanceof Statement.Block block) {
      listing.add(depth, (head + " {").strip());
      block.statements().forEach(inner -> statement(inner, depth + 1));
      listing.add(depth, "}");
    } else {
      listing.add(depth, head);
      statement(body, depth + 1);
    }
  }

  private String declaration(Statement.Declare declare) {
    Variable variable = declare.variable();
    return type(variable)
        + " "
        + variable.name()
        + variable.lengths().stream()
            .map(length -> "[" + length + "]")
            .collect(Collectors.joining())
        + declare.initialiser().map(values -> " = " + initialiser(values)).orElse("")
        + ";";
  }

  private String initialiser(Statement.Initialiser initialiser) {
    return switch (initialiser) {
      case Statement.Single single -> expressions.item(single.value());
      case Statement.Braced braced ->
          braced.components().stream()
              .map(expressions::item)
              .collect(Collectors.joining(", ", "{", "}"));
      case Statement.Listed listed ->
          listed.parts().stream()
              .map(this::initialiser)
              .collect(Collectors.joining(", ", "{", "}"));
    };
  }
}
