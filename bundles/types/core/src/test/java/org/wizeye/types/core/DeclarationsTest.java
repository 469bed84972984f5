package org.wizeye.types.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.management.ThreadMXBean;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.wizeye.api.Triple;
import org.wizeye.api.language.Builtin;
import org.wizeye.api.language.Call;
import org.wizeye.api.language.SharedValue;

class DeclarationsTest {
  private static final Pattern SIGNATURE = Pattern.compile("(\\w+) (\\w+)\\((.*)\\)");

  @Test
  void everyMethodFitsItsSignature() {
    Set<String> overloads = new HashSet<>();
    for (Method method : builtins()) {
      Builtin builtin = method.getAnnotation(Builtin.class);
      Matcher parts = SIGNATURE.matcher(builtin.signature());
      assertTrue(parts.matches(), builtin.signature());
      List<Class<?>> expected = new ArrayList<>(List.of(Call.class));
      for (String parameter : parts.group(3).replace("const ptr ...", "...").split(", ", -1)) {
        Class<?> type = javaType(parameter.split(" ", -1)[0]);
        boolean boxed = parameter.contains(" ptr ") && type != Triple.class && !type.isArray();
        expected.add(boxed ? type.arrayType() : type);
      }
      assertTrue(overloads.add(parts.group(2) + expected), "declared twice: " + method);
      Class<?> result = javaType(parts.group(1));
      assertFalse(builtin.pure() && result == void.class, builtin.signature());
      if (result == Triple.class || result.isArray()) {
        expected.add(result);
        result = void.class;
      }
      assertEquals(expected, List.of(method.getParameterTypes()), builtin.signature());
      assertEquals(result, method.getReturnType(), builtin.signature());
      assertTrue(Modifier.isStatic(method.getModifiers()), builtin.signature());
      assertTrue(Modifier.isPublic(method.getDeclaringClass().getModifiers()));
      assertTrue(builtin.help().endsWith("."), builtin.signature());
    }
    assertTrue(overloads.size() > 100);
  }

  @Test
  void numericBuiltinsAllocateNothing() throws Throwable {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (Method method : builtins()) {
      List<Class<?>> types = List.of(method.getParameterTypes());
      if (types.contains(String.class) || types.contains(Object[].class)) {
        continue;
      }
      Object[] arguments = types.stream().map(DeclarationsTest::example).toArray();
      if (method.getDeclaringClass() == Threads.class) {
        if (method.getName().equals("unregister")) {
          continue;
        }
        arguments[1] = registered(method.getName());
      }
      MethodHandle bound =
          MethodHandles.dropReturn(
              MethodHandles.insertArguments(
                  MethodHandles.lookup().unreflect(method), 0, arguments));
      long least = Long.MAX_VALUE;
      for (int i = 0; i < 4; i++) { // The first calls link and load.
        long before = threads.getCurrentThreadAllocatedBytes();
        bound.invokeExact();
        least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
      }
      assertEquals(0, least, method.toString());
    }
  }

  /** A handle of the sort that a method of this name takes. */
  private static int registered(String method) {
    SharedValue.Sort sort =
        method.endsWith("Int")
            ? SharedValue.Sort.INT
            : method.endsWith("Float") ? SharedValue.Sort.FLOAT : SharedValue.Sort.TRIPLE;
    return Fixtures.CALL.shared().register(sort, new double[sort.width()]).handle();
  }

  private static List<Method> builtins() {
    return new CoreLibrary()
        .declarations().stream()
            .flatMap(type -> Stream.of(type.getMethods()))
            .filter(method -> method.getDeclaringClass() != Object.class)
            .toList();
  }

  private static Class<?> javaType(String type) {
    return switch (type) {
      case "void" -> void.class;
      case "int", "ThrHandle" -> int.class;
      case "float" -> double.class;
      case "string" -> String.class;
      case "color", "point", "vector", "normal" -> Triple.class;
      case "matrix" -> double[].class;
      case "..." -> Object[].class;
      default -> throw new AssertionError(type + " is not a type");
    };
  }

  private static Object example(Class<?> type) {
    return Map.<Class<?>, Object>of(
            Call.class,
            Fixtures.CALL,
            int.class,
            3,
            double.class,
            0.7,
            Triple.class,
            new Triple(1.5, 2.5, 3.5),
            double[].class,
            new Random(1).doubles(16).toArray())
        .get(type);
  }
}
