package org.wizeye.codegen.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.wizeye.codegen.ir.Expression.Argument;
import org.wizeye.codegen.ir.Expression.Binary;
import org.wizeye.codegen.ir.Expression.Constant;
import org.wizeye.codegen.ir.Expression.Convert;
import org.wizeye.codegen.ir.Expression.Global;
import org.wizeye.codegen.ir.Expression.Load;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Negate;
import org.wizeye.codegen.ir.Expression.Select;
import org.wizeye.codegen.ir.Statement.Assign;
import org.wizeye.codegen.ir.Statement.Block;
import org.wizeye.codegen.ir.Statement.Exit;
import org.wizeye.codegen.ir.Statement.If;
import org.wizeye.codegen.ir.Statement.Perform;
import org.wizeye.codegen.ir.Statement.Repeat;
import org.wizeye.codegen.ir.Statement.Return;

/** Walks over the IR. */
public final class Trees {
  private Trees() {}

  /** Visits an expression and all its parts. */
  public static void visit(Expression expression, Consumer<Expression> visitor) {
    visitor.accept(expression);
    List<Expression> parts =
        switch (expression) {
          case Load load -> List.of(load.address());
          case Negate negate -> List.of(negate.operand());
          case Convert convert -> List.of(convert.operand());
          case Binary binary -> List.of(binary.left(), binary.right());
          case Select select -> List.of(select.condition(), select.whenTrue(), select.whenFalse());
          case Constant _, Local _, Global _, Argument _ -> List.of();
        };
    for (Expression part : parts) {
      visit(part, visitor);
    }
  }

  /** Visits statements and all those inside them, in the order of the text. */
  public static void visit(List<Statement> statements, Consumer<Statement> visitor) {
    for (Statement statement : statements) {
      visitor.accept(statement);
      for (List<Statement> body : bodies(statement)) {
        visit(body, visitor);
      }
    }
  }

  /** Visits every part of every expression in the statements. */
  public static void visitExpressions(List<Statement> statements, Consumer<Expression> visitor) {
    visit(statements, statement -> inputs(statement).forEach(input -> visit(input, visitor)));
  }

  /** The effects in the statements. */
  public static List<Effect> effects(List<Statement> statements) {
    List<Effect> effects = new ArrayList<>();
    visit(
        statements,
        statement -> {
          if (statement instanceof Perform perform) {
            effects.add(perform.effect());
          }
        });
    return effects;
  }

  /** Rebuilds an expression from its leaves up. */
  public static Expression rewrite(Expression expression, UnaryOperator<Expression> rule) {
    return rule.apply(
        switch (expression) {
          case Load load -> new Load(load.kind(), rewrite(load.address(), rule));
          case Negate negate -> new Negate(negate.kind(), rewrite(negate.operand(), rule));
          case Convert convert -> new Convert(convert.kind(), rewrite(convert.operand(), rule));
          case Binary binary ->
              binary.operation().of(rewrite(binary.left(), rule), rewrite(binary.right(), rule));
          case Select(Expression condition, Expression whenTrue, Expression whenFalse) ->
              new Select(
                  rewrite(condition, rule), rewrite(whenTrue, rule), rewrite(whenFalse, rule));
          case Constant _, Local _, Global _, Argument _ -> expression;
        });
  }

  /** What the statement itself evaluates, apart from the statements inside it. */
  public static List<Expression> inputs(Statement statement) {
    return switch (statement) {
      case Assign assign -> List.of(assign.value());
      case Perform perform -> perform.inputs();
      case If choice -> List.of(choice.condition());
      case Return leave -> leave.values();
      case Block _, Repeat _, Exit _ -> List.of();
    };
  }

  /** The locals that the statement itself sets. */
  public static List<Local> outputs(Statement statement) {
    if (statement instanceof Assign assign) {
      return List.of(assign.target());
    }
    return statement instanceof Perform perform ? perform.outputs() : List.of();
  }

  /** The lists of statements directly inside a statement. */
  public static List<List<Statement>> bodies(Statement statement) {
    return switch (statement) {
      case If choice -> List.of(choice.whenTrue(), choice.whenFalse());
      case Block block -> List.of(block.body());
      case Repeat loop -> List.of(loop.body());
      case Assign _, Perform _, Exit _, Return _ -> List.of();
    };
  }

  /** The statement with each list directly inside it replaced. */
  public static Statement withBodies(Statement statement, UnaryOperator<List<Statement>> rule) {
    return switch (statement) {
      case If choice ->
          new If(choice.condition(), rule.apply(choice.whenTrue()), rule.apply(choice.whenFalse()));
      case Block block -> new Block(block.label(), rule.apply(block.body()));
      case Repeat loop -> new Repeat(loop.label(), rule.apply(loop.body()), loop.site());
      case Assign _, Perform _, Exit _, Return _ -> statement;
    };
  }
}
