package org.wizeye.types.core;

import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;

/** Matrices of 16 numbers, row by row. Points are rows, so the translation is the last row. */
public final class Matrices {

  private Matrices() {}

  @Builtin(
      signature = "point transform(matrix m, point p)",
      help = "Transforms a point, dividing by w if the matrix projects.",
      pure = true)
  public static void transform(Call call, double[] m, Triple p, Triple result) {
    double w = p.x * m[3] + p.y * m[7] + p.z * m[11] + m[15];
    vtransform(call, m, p, result);
    result.set((result.x + m[12]) / w, (result.y + m[13]) / w, (result.z + m[14]) / w);
  }

  @Builtin(
      signature = "vector vtransform(matrix m, vector v)",
      help = "Transforms a vector, which translation does not move.",
      pure = true)
  public static void vtransform(Call call, double[] m, Triple v, Triple result) {
    result.set(
        v.x * m[0] + v.y * m[4] + v.z * m[8],
        v.x * m[1] + v.y * m[5] + v.z * m[9],
        v.x * m[2] + v.y * m[6] + v.z * m[10]);
  }

  @Builtin(
      signature = "normal ntransform(matrix m, normal n)",
      help =
          "Transforms a normal so that it stays at right angles to its surface, without normalising it.",
      pure = true)
  public static void ntransform(Call call, double[] m, Triple n, Triple result) {
    // Solves (upper 3 by 3 part) * result = n, by Cramer's rule.
    double whole = determinant3(m[0], m[1], m[2], m[4], m[5], m[6], m[8], m[9], m[10]);
    result.set(
        determinant3(n.x, m[1], m[2], n.y, m[5], m[6], n.z, m[9], m[10]),
        determinant3(m[0], n.x, m[2], m[4], n.y, m[6], m[8], n.z, m[10]),
        determinant3(m[0], m[1], n.x, m[4], m[5], n.y, m[8], m[9], n.z));
    result.scale(whole == 0 ? 1 : 1 / whole);
  }

  @Builtin(
      signature = "float determinant(matrix m)",
      help = "The determinant of a matrix.",
      pure = true)
  public static double determinant(Call call, double[] m) {
    double sum = 0;
    for (int column = 0; column < 4; column++) {
      sum += m[column] * cofactor(m, 0, column);
    }
    return sum;
  }

  @Builtin(
      signature = "matrix inverse(matrix m)",
      help = "The matrix that undoes m, or all zeros if there is none.",
      pure = true)
  public static void inverse(Call call, double[] m, double[] result) {
    double determinant = determinant(call, m);
    for (int i = 0; i < 16; i++) {
      result[i] = determinant == 0 ? 0 : cofactor(m, i % 4, i / 4) / determinant;
    }
  }

  @Builtin(signature = "matrix transpose(matrix m)", help = "Swaps rows and columns.", pure = true)
  public static void transpose(Call call, double[] m, double[] result) {
    for (int i = 0; i < 16; i++) {
      result[i] = m[i % 4 * 4 + i / 4];
    }
  }

  @Builtin(
      signature = "matrix translate(matrix m, vector offset)",
      help = "The matrix that moves a point by an offset and then applies m.",
      pure = true)
  public static void translate(Call call, double[] m, Triple offset, double[] result) {
    System.arraycopy(m, 0, result, 0, 16);
    for (int i = 0; i < 4; i++) {
      result[12 + i] += offset.x * m[i] + offset.y * m[4 + i] + offset.z * m[8 + i];
    }
  }

  @Builtin(
      signature = "matrix rotate(matrix m, float angle, vector axis)",
      help =
          "The matrix that turns a point by an angle in radians, right-handed, and then applies m.",
      pure = true)
  public static void rotate(Call call, double[] m, double angle, Triple axis, double[] result) {
    System.arraycopy(m, 0, result, 0, 16);
    if (axis.normalize().isZero()) {
      return;
    }
    // Multiplying by a rotation from the left turns each column the other way.
    double sine = -Math.sin(angle);
    double cosine = Math.cos(angle);
    for (int i = 0; i < 4; i++) {
      double x = m[i];
      double y = m[4 + i];
      double z = m[8 + i];
      double along = (axis.x * x + axis.y * y + axis.z * z) * (1 - cosine);
      result[i] = x * cosine + (axis.y * z - axis.z * y) * sine + axis.x * along;
      result[4 + i] = y * cosine + (axis.z * x - axis.x * z) * sine + axis.y * along;
      result[8 + i] = z * cosine + (axis.x * y - axis.y * x) * sine + axis.z * along;
    }
  }

  @Builtin(
      signature = "matrix scale(matrix m, vector factors)",
      help = "The matrix that scales a point along each axis and then applies m.",
      pure = true)
  public static void scale(Call call, double[] m, Triple factors, double[] result) {
    for (int i = 0; i < 4; i++) {
      result[i] = m[i] * factors.x;
      result[4 + i] = m[4 + i] * factors.y;
      result[8 + i] = m[8 + i] * factors.z;
      result[12 + i] = m[12 + i];
    }
  }

  private static double cofactor(double[] m, int row, int column) {
    int top = row == 0 ? 4 : 0;
    int middle = row <= 1 ? 8 : 4;
    int bottom = row <= 2 ? 12 : 8;
    int left = column == 0 ? 1 : 0;
    int centre = column <= 1 ? 2 : 1;
    int right = column <= 2 ? 3 : 2;
    double minor =
        determinant3(
            m[top + left],
            m[top + centre],
            m[top + right],
            m[middle + left],
            m[middle + centre],
            m[middle + right],
            m[bottom + left],
            m[bottom + centre],
            m[bottom + right]);
    return (row + column) % 2 == 0 ? minor : -minor;
  }

  private static double determinant3(
      double a, double b, double c, double d, double e, double f, double g, double h, double i) {
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  }
}
