package org.wizeye.wizpl.lower;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.wizeye.codegen.ir.Effect;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Expression.Local;
import org.wizeye.codegen.ir.Expression.Negate;
import org.wizeye.codegen.ir.Expression.Real;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Operation;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.codegen.ir.Statement;

/** The arithmetic of vectors, and of 4 by 4 matrices in rows. */
final class Matrices {
  private static final int SIDE = 4;
  private static final int SIZE = SIDE * SIDE;

  private Matrices() {}

  static Expression dot(List<? extends Expression> a, List<? extends Expression> b) {
    return IntStream.range(0, a.size())
        .mapToObj(i -> Operation.MULTIPLY.of(a.get(i), b.get(i)))
        .reduce(Operation.ADD::of)
        .orElseThrow();
  }

  static List<Expression> cross(List<Expression> a, List<Expression> b) {
    return IntStream.range(1, 4)
        .mapToObj(i ->
            Operation.SUBTRACT.of(
                Operation.MULTIPLY.of(a.get(i % 3), b.get((i + 1) % 3)),
                Operation.MULTIPLY.of(a.get((i + 1) % 3), b.get(i % 3))))
        .toList();
  }

  /** The routine that multiplies two matrices. */
  static Routine product(String site) {
    Builder builder = new Builder();
    List<Local> both = builder.variables(Kind.FLOAT, 2 * SIZE);
    List<Expression> product = new ArrayList<>();
    for (int i = 0; i < SIZE; i++) {
      int row = i - i % SIDE;
      int top = SIZE + i % SIDE;
      product.add(
          dot(
              both.subList(row, row + SIDE),
              IntStream.range(0, SIDE).mapToObj(k -> both.get(top + k * SIDE)).toList()));
    }
    builder.add(new Statement.Return(product));
    return builder.finish("matrix product", both, Collections.nCopies(SIZE, Kind.FLOAT), site);
  }

  /** The routine that inverts a matrix by its cofactors. Each site has its own, for its fault. */
  static Routine inverse(String site) {
    Builder builder = new Builder();
    List<Local> matrix = builder.variables(Kind.FLOAT, SIZE);
    List<Expression> cofactors =
        builder.settle(
            IntStream.range(0, SIZE).mapToObj(i -> cofactor(matrix, i / SIDE, i % SIDE)).toList());
    Expression determinant = builder.settle(dot(matrix.subList(0, SIDE), cofactors));
    builder.when(
        Operation.EQUAL.of(determinant, new Real(0)),
        new Effect.Fail("division by a matrix that has no inverse", site).on());
    builder.add(
        new Statement.Return(
            IntStream.range(0, SIZE)
                .mapToObj(i ->
                    Operation.DIVIDE.of(cofactors.get(i % SIDE * SIDE + i / SIDE), determinant))
                .toList()));
    return builder.finish(
        "matrix inverse at " + site, matrix, Collections.nCopies(SIZE, Kind.FLOAT), site);
  }

  private static Expression cofactor(List<Local> matrix, int row, int column) {
    List<Expression> minor =
        IntStream.range(0, SIZE)
            .filter(i -> i / SIDE != row && i % SIDE != column)
            .<Expression>mapToObj(matrix::get)
            .toList();
    Expression determinant =
        dot(minor.subList(0, 3), cross(minor.subList(3, 6), minor.subList(6, 9)));
    return (row + column) % 2 == 0 ? determinant : new Negate(Kind.FLOAT, determinant);
  }
}
