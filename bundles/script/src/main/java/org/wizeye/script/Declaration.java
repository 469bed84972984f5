package org.wizeye.script;

import java.lang.annotation.Annotation;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Callers;
import org.wizeye.api.language.Library;
import org.wizeye.api.language.Loop;
import org.wizeye.api.language.NeedsPermission;
import org.wizeye.api.language.Traces;
import org.wizeye.api.language.Variable;
import org.wizeye.api.operator.Permissions;
import org.wizeye.script.Signature.Form;

/**
 * One built-in function, variable or loop, as its annotation declares it.
 *
 * @param text the signature as it was written, with its argument names
 * @param method what compiled code calls
 * @param marked the method with the annotation; for a setter, its variable's
 */
public record Declaration(
    Signature signature,
    String text,
    String help,
    List<String> aliases,
    boolean pure,
    boolean writable,
    Method method,
    Method marked) {

  /** The permissions that a declaration may need. */
  public static final Set<String> PERMISSIONS = Set.of(Permissions.FILES, Permissions.NATIVE);

  /** Kept with each class, so that it goes when the class's bundle does. */
  private static final ClassValue<List<Declaration>> OF_CLASS =
      new ClassValue<>() {
        @Override
        protected List<Declaration> computeValue(Class<?> type) {
          List<Declaration> found = new ArrayList<>();
          for (Method method : type.getDeclaredMethods()) {
            if (Modifier.isPublic(method.getModifiers())
                && Modifier.isStatic(method.getModifiers())) {
              read(method, found);
            }
          }
          return List.copyOf(found);
        }
      };

  /** All that the libraries declare, in no fixed order. */
  public static List<Declaration> in(List<Library> libraries) {
    List<Declaration> all = new ArrayList<>();
    for (Library library : libraries) {
      for (Class<?> type : library.declarations()) {
        all.addAll(OF_CLASS.get(type));
      }
    }
    return all;
  }

  private static void read(Method method, List<Declaration> found) {
    Builtin function = method.getAnnotation(Builtin.class);
    if (function != null) {
      Signature signature = Signature.parse(Form.FUNCTION, function.signature());
      String text = function.signature().replace("const ptr ...", "..."); // The same to a caller.
      List<String> aliases = List.of(function.aliases());
      found.add(
          new Declaration(
              signature, text, function.help(), aliases, function.pure(), false, method, method));
    }
    Variable variable = method.getAnnotation(Variable.class);
    if (variable != null) {
      String text = variable.signature();
      Signature signature = Signature.parse(Form.VARIABLE, text);
      boolean writable =
          !variable.setter().isEmpty() || (variable.writable() && signature.result().isTriple());
      found.add(
          new Declaration(
              signature, text, variable.help(), List.of(), false, writable, method, method));
    }
    Loop loop = method.getAnnotation(Loop.class);
    if (loop != null) {
      Signature signature = Signature.parse(Form.LOOP, loop.signature());
      found.add(
          new Declaration(
              signature, loop.signature(), loop.help(), List.of(), false, false, method, method));
    }
  }

  /** The function that assigns a variable, if it is assigned through one. */
  public Optional<Declaration> setter() {
    String name =
        signature.form() == Form.VARIABLE && writable
            ? marked.getAnnotation(Variable.class).setter()
            : "";
    if (name.isEmpty()) {
      return Optional.empty();
    }
    Signature assigning = signature.setter();
    try {
      Method setter =
          marked.getDeclaringClass().getMethod(name, assigning.methodType().parameterArray());
      if (Modifier.isStatic(setter.getModifiers())) {
        return Optional.of(
            new Declaration(assigning, text, help, List.of(), false, false, setter, marked));
      }
    } catch (NoSuchMethodException _) {
      // Reported below, like one that is not static.
    }
    throw new WizEyeException(
        "the setter of the built-in %s must be a public static method %s%s of %s"
            .formatted(text, name, assigning.methodType(), marked.getDeclaringClass().getName()));
  }

  /** Whether it sends rays. */
  public boolean traces() {
    return mark(Traces.class).isPresent();
  }

  /** The operator types that may use it; empty if all may. */
  public List<String> callers() {
    return mark(Callers.class).map(callers -> List.of(callers.value())).orElse(List.of());
  }

  /** The permission that a program must have to use it. */
  public Optional<String> permission() {
    return mark(NeedsPermission.class).map(NeedsPermission::value);
  }

  private <A extends Annotation> Optional<A> mark(Class<A> type) {
    return Optional.ofNullable(marked.getAnnotation(type))
        .or(() -> Optional.ofNullable(marked.getDeclaringClass().getAnnotation(type)));
  }

  public boolean allows(String operatorType) {
    List<String> callers = callers();
    return callers.isEmpty() || callers.contains(operatorType);
  }

  /** The type of the Java method, which must be the one that the signature asks for. */
  MethodType checkedType() {
    MethodType wanted = signature.methodType();
    if (!wanted.equals(MethodType.methodType(method.getReturnType(), method.getParameterTypes()))
        || !Modifier.isPublic(method.getDeclaringClass().getModifiers())) {
      throw new WizEyeException(
          "the built-in "
              + text
              + " must be a method "
              + wanted
              + " of a public class, but is "
              + method);
    }
    return wanted;
  }
}
