package org.wizeye.wizpl.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.wizeye.wizpl.random.Procedure.Role;
import org.wizeye.wizpl.random.Variable.Access;

/** Makes a program from a seed. */
final class ProgramGenerator {
  private static final String PROPERTY = "Coat";

  private final Dice dice;
  private final DeclarationGenerator declarations;
  private final List<Procedure> functions = new ArrayList<>();
  private final List<Statement.Declare> globals = new ArrayList<>();

  private ProgramGenerator(long seed) {
    dice = new Dice(seed);
    declarations = new DeclarationGenerator(dice);
  }

  static RandomProgram generate(long seed) {
    return new ProgramGenerator(seed).program();
  }

  private RandomProgram program() {
    addFunctions(Role.INNER, dice.between(1, 3));
    addFunctions(Role.RECURSIVE, dice.chance(50) ? 0 : dice.between(1, 2));
    addFunctions(Role.OUTER, dice.between(0, 1));
    addFunctions(Role.PREPARING, dice.chance(25) ? 1 : 0);
    addFunctions(Role.EXPORT, dice.between(1, 3));
    functions.add(RandomProgram.PREPARE);

    addPlainGlobal(dice.sort(), Access.CONSTANT);
    dice.sorts().forEach(sort -> addPlainGlobal(sort, Access.FREE));
    addGlobals("", dice.between(1, 4));
    addGlobals(PROPERTY, dice.between(1, 2));
    addGlobals("", dice.between(0, 1));

    Map<Procedure, Statement.Block> bodies = new LinkedHashMap<>();
    for (Procedure function : functions.reversed()) {
      bodies.put(function, body(function));
    }
    bodies.put(RandomProgram.REPORT, report());
    return new RandomProgram(globals, bodies);
  }

  private void addFunctions(Role role, int count) {
    for (int i = 0; i < count; i++) {
      boolean export = role == Role.EXPORT;
      boolean plain = export && (i == 0 || dice.chance(40)); // Only those can be in a sequence.
      Sort result = plain || dice.chance(20) ? Sort.VOID : dice.sort();
      if (export && result == Sort.MATRIX) {
        result = Sort.TRIPLE;
      }
      List<Procedure.Parameter> parameters = new ArrayList<>();
      if (role == Role.RECURSIVE) {
        parameters.add(
            new Procedure.Parameter(
                declarations.variable(Sort.INT, List.of(), Access.LEFT_ALONE), false));
      }
      parameters.addAll(plain ? List.of() : parameters(role));
      String property = dice.chance(25) ? PROPERTY : "";
      functions.add(
          new Procedure(
              property,
              functionName(property),
              result,
              dice.pick(result.names()),
              parameters,
              role));
    }
  }

  /** A property's function may hide a global one. */
  private String functionName(String property) {
    List<String> hidable =
        unshared(
            functions.stream().map(Procedure::name),
            functions.stream()
                .filter(function -> !function.property().isEmpty())
                .map(Procedure::name));
    return !property.isEmpty() && !hidable.isEmpty() && dice.chance(40)
        ? dice.pick(hidable)
        : "work" + dice.number();
  }

  private static List<String> unshared(Stream<String> all, Stream<String> taken) {
    List<String> names = new ArrayList<>(all.toList());
    names.removeAll(taken.toList());
    return names;
  }

  /** They tend to be of sorts that can overlap. */
  private List<Procedure.Parameter> parameters(Role role) {
    Sort favourite = dice.sort();
    return dice.several(
        0,
        role == Role.RECURSIVE ? 2 : 3,
        () -> {
          Sort sort =
              dice.chance(50)
                  ? favourite
                  : favourite.width > 1 && dice.chance(70) ? Sort.FLOAT : dice.sort();
          boolean pointer = dice.chance(55);
          if (role == Role.EXPORT) {
            return new Procedure.Parameter(
                declarations.variable(
                    sort == Sort.MATRIX ? Sort.TRIPLE : sort, List.of(), Access.FREE),
                pointer);
          }
          if (dice.chance(15)) {
            return new Procedure.Parameter(
                declarations.variable(
                    sort,
                    List.of(DeclarationGenerator.LEAST_LENGTH),
                    pointer ? Access.FREE : Access.LEFT_ALONE),
                pointer);
          }
          return new Procedure.Parameter(
              declarations.variable(
                  sort, List.of(), dice.chance(8) ? Access.CONSTANT : Access.FREE),
              pointer);
        });
  }

  /** These come first and call nothing, so later initialisers have something to work on. */
  private void addPlainGlobal(Sort sort, Access access) {
    globals.add(
        declarations.declare(
            declarations.variable(sort, List.of(), access),
            wanted -> ExpressionGenerator.constant(dice, dice.convertible(wanted))));
  }

  private void addGlobals(String property, int count) {
    Procedure initialiser = new Procedure(property, "", Sort.VOID, "void", List.of(), Role.PREPARE);
    for (int i = 0; i < count; i++) {
      List<String> hidable =
          property.isEmpty()
              ? List.of()
              : unshared(
                  variables().stream().map(Variable::name),
                  variables().stream()
                      .filter(global -> !global.property().isEmpty())
                      .map(Variable::name));
      Variable variable =
          declarations.variable(
              property,
              hidable,
              dice.sort(),
              declarations.lengths(),
              dice.chance(60) ? Access.WHILE_PREPARING : Access.FREE);
      ExpressionGenerator expressions =
          new ExpressionGenerator(dice, new Scope(initialiser, functions, variables()));
      int depth = variable.lengths().isEmpty() ? dice.between(0, 1) : 0;
      globals.add(declarations.declare(variable, sort -> expressions.fitting(sort, depth)));
    }
  }

  private List<Variable> variables() {
    return globals.stream().map(Statement.Declare::variable).toList();
  }

  /** Prepare starts by fixing globals at what the host gives, so preparations come to differ. */
  private Statement.Block body(Procedure function) {
    Scope scope = new Scope(function, functions, variables());
    List<Statement> statements = new ArrayList<>();
    for (Expression.Use global : scope.globals()) {
      if (function.role() == Role.PREPARE
          && global.variable().access() == Access.WHILE_PREPARING
          && global.lengths().isEmpty()) {
        statements.add(
            new Statement.Evaluate(
                new Expression.Assign(global, Optional.empty(), given(global.sort()))));
      }
    }
    statements.addAll(StatementGenerator.body(dice, scope).statements());
    return new Statement.Block(statements);
  }

  private Expression given(Sort sort) {
    Variable source = sort == Sort.TRIPLE ? Variable.HELD : Variable.LEVEL;
    Expression use = new Expression.Use(source, source.name());
    return sort == Sort.STRING
        ? new Expression.Choice(sort, use, dice.literal(sort), dice.literal(sort))
        : use;
  }

  private Statement.Block report() {
    return new Statement.Block(
        new Scope(RandomProgram.REPORT, functions, variables())
            .globals().stream()
                .flatMap(ProgramGenerator::elements)
                .<Statement>map(
                    value -> new Statement.Evaluate(new Expression.Seen(dice.number(), value)))
                .toList());
  }

  private static Stream<Expression> elements(Expression value) {
    return value.lengths().isEmpty()
        ? Stream.of(value)
        : IntStream.range(0, value.lengths().getFirst())
            .mapToObj(i -> new Expression.Element(value, Expression.of(i)))
            .flatMap(ProgramGenerator::elements);
  }
}
