package org.wizeye.codegen.jvm;

import static java.lang.constant.ConstantDescs.CD_Double;
import static java.lang.constant.ConstantDescs.CD_Integer;
import static java.lang.constant.ConstantDescs.CD_String;
import static java.lang.constant.ConstantDescs.CD_double;
import static java.lang.constant.ConstantDescs.CD_int;
import static java.lang.constant.ConstantDescs.CD_void;

import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Call;
import org.wizeye.codegen.ir.Expression;
import org.wizeye.codegen.ir.Kind;
import org.wizeye.codegen.ir.Routine;
import org.wizeye.script.Linkage;
import org.wizeye.script.Machine;

/** The names and types that compiled code uses. */
final class Jvm {
  static final ClassDesc CODE = ClassDesc.of(Linkage.CLASS_NAME);
  static final ClassDesc MACHINE = describe(Machine.class);
  static final ClassDesc CALL = describe(Call.class);
  static final ClassDesc TRIPLE = describe(Triple.class);

  /** No such class exists: the linker points each call of it at a built-in. */
  static final ClassDesc BUILTINS = ClassDesc.of("wizeye.compiled.Builtins");

  /** Every routine is an instance method whose first argument is the call. */
  static final int CALL_SLOT = 1;

  private Jvm() {}

  static ClassDesc describe(Class<?> type) {
    return type.describeConstable().orElseThrow();
  }

  static ClassDesc type(Kind kind) {
    return switch (kind) {
      case INT -> CD_int;
      case FLOAT -> CD_double;
      case TEXT -> CD_String;
    };
  }

  static ClassDesc box(Kind kind) {
    return kind == Kind.INT ? CD_Integer : kind == Kind.FLOAT ? CD_Double : CD_String;
  }

  static TypeKind typeKind(Kind kind) {
    return TypeKind.from(type(kind));
  }

  /** The field of {@link Machine} that holds the arrays of a kind. */
  static String memory(Kind kind) {
    return kind.name().toLowerCase(Locale.ROOT) + "s";
  }

  static String field(Expression.Global global) {
    return identifier(global.name()) + "$" + global.number();
  }

  static String identifier(String name) {
    return name.replaceAll("\\W", "_");
  }

  static MethodTypeDesc method(ClassDesc result, ClassDesc... parameters) {
    return MethodTypeDesc.of(result, parameters);
  }

  /** A routine's first result is the method's; the others go through fields. */
  static MethodTypeDesc method(Routine routine) {
    List<ClassDesc> parameters = new ArrayList<>(List.of(CALL));
    routine.parameters().forEach(parameter -> parameters.add(type(parameter.kind())));
    return MethodTypeDesc.of(
        routine.results().isEmpty() ? CD_void : type(routine.results().getFirst()), parameters);
  }
}
