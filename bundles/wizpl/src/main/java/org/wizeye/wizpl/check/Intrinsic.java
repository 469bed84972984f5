package org.wizeye.wizpl.check;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.wizeye.script.Signature;
import org.wizeye.script.ValueType;
import org.wizeye.wizpl.source.Origin;
import org.wizeye.wizpl.tree.Term;
import org.wizeye.wizpl.tree.Type;

/**
 * The functions that the compiler writes out in place: their declaration for the checker and the
 * reference.
 */
public enum Intrinsic {
  COLOR(
      "color color(float r, float g, float b)",
      "A colour. With one argument, any type's name is a cast."),
  POINT("point point(float x, float y, float z)", "A point."),
  VECTOR("vector vector(float x, float y, float z)", "A vector."),
  NORMAL("normal normal(float x, float y, float z)", "A normal."),
  MATRIX(
      IntStream.range(0, 16)
          .mapToObj(i -> "float m" + i / 4 + i % 4)
          .collect(Collectors.joining(", ", "matrix matrix(", ")")),
      "A matrix, row by row. It acts on row vectors, so its translation is in the last row."),
  COMP(
      "float comp(color c, int index)",
      "A component of any triple, from 0 to 2; the same as c[index]."),
  MATRIX_COMP(
      "float comp(matrix m, int row, int column)",
      "An element of a matrix; the same as m[row][column]."),
  XCOMP("float xcomp(vector v)", "The first component of any triple."),
  YCOMP("float ycomp(vector v)", "The second component."),
  ZCOMP("float zcomp(vector v)", "The third component."),
  SETCOMP("void setcomp(color ptr c, int index, float value)", "Sets a component of any triple."),
  MATRIX_SETCOMP(
      "void setcomp(matrix ptr m, int row, int column, float value)",
      "Sets an element of a matrix."),
  SETXCOMP("void setxcomp(vector ptr v, float value)", "Sets the first component of any triple."),
  SETYCOMP("void setycomp(vector ptr v, float value)", "Sets the second component."),
  SETZCOMP("void setzcomp(vector ptr v, float value)", "Sets the third component."),
  REGISTER_INT(
      "ThrHandle Thr_Register(int ptr variable)",
      "Makes the variable itself one place for all threads, and gives its handle for the Thr_ functions."),
  REGISTER_FLOAT("ThrHandle Thr_Register(float ptr variable)", "The same for a float."),
  REGISTER_TRIPLE("ThrHandle Thr_Register(color ptr variable)", "The same for any triple."),
  ARRAYLENGTH("int arraylength(any values[])", "The number of elements in an array."),
  PI("const float PI", "The ratio of a circle's circumference to its diameter.");

  private final String signature;
  private final String help;

  Intrinsic(String signature, String help) {
    this.signature = signature;
    this.help = help;
  }

  public String signature() {
    return signature;
  }

  public String help() {
    return help;
  }

  public boolean isForThreads() {
    return this == REGISTER_INT || this == REGISTER_FLOAT || this == REGISTER_TRIPLE;
  }

  /** Those whose arguments have fixed types, and which so take part in overloading. */
  static List<Candidate> candidates() {
    return Arrays.stream(values())
        .filter(intrinsic -> intrinsic != ARRAYLENGTH && intrinsic != PI)
        .map(Intrinsic::candidate)
        .toList();
  }

  private Candidate candidate() {
    Signature parsed = Signature.parse(Signature.Form.FUNCTION, signature);
    return Candidate.of(
        parsed, signature, List.of(), (arguments, origin) -> term(parsed, arguments, origin));
  }

  private Term term(Signature parsed, List<Term> arguments, Origin origin) {
    if (isForThreads()) {
      return new Term.Share(Type.INT, arguments.getFirst(), origin.site());
    }
    if (parsed.result().width() > 1) {
      return new Term.Construct(Type.of(parsed.result()), arguments);
    }
    boolean sets = parsed.result() == ValueType.VOID;
    int axis = "xyz".indexOf(parsed.name().charAt(sets ? "set".length() : 0));
    List<Term> indices =
        axis >= 0
            ? List.of(Term.of(axis))
            : arguments.subList(1, arguments.size() - (sets ? 1 : 0));
    Term component = Indexing.component(arguments.getFirst(), indices, origin);
    return sets ? new Term.Assign(Type.VOID, component, arguments.getLast()) : component;
  }
}
