package org.wizeye.microbenchmarks;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.Map;
import java.util.Objects;
import org.wizeye.api.Console;
import org.wizeye.api.Triple;
import org.wizeye.api.operator.Field;
import org.wizeye.api.operator.Fields;
import org.wizeye.api.operator.Setup;

/** The marble's parameters. A proxy will do, since only preparation reads them. */
final class MarbleSetup {
  private MarbleSetup() {}

  static Setup withOctaves(int octaves) {
    Map<String, Object> parameters =
        Map.ofEntries(
            Map.entry("Scale", 1.7),
            Map.entry("Roughness", 0.55),
            Map.entry("Bend", 2.5),
            Map.entry("Octaves", (double) octaves),
            Map.entry("Vein", new Triple(0.08, 0.07, 0.1)),
            Map.entry("Edge", new Triple(0.45, 0.42, 0.4)),
            Map.entry("Stone", new Triple(0.9, 0.88, 0.82)));
    return proxy(
        Setup.class,
        (_, method, arguments) ->
            switch (method.getName()) {
              case "number", "triple" -> value(parameters, arguments);
              case "fields" -> fields(parameters);
              case "frame" -> 0.0;
              case "console" -> new StandardError();
              default -> throw new UnsupportedOperationException(method.getName());
            });
  }

  private static Fields fields(Map<String, Object> parameters) {
    return proxy(Fields.class, (_, _, arguments) -> field(value(parameters, arguments)));
  }

  private static Field field(Object value) {
    return proxy(
        Field.class,
        (_, _, arguments) -> value instanceof Triple held ? fill(arguments, held) : value);
  }

  private static Triple fill(Object[] arguments, Triple value) {
    return ((Triple) arguments[1]).set(value);
  }

  private static Object value(Map<String, Object> parameters, Object[] arguments) {
    return Objects.requireNonNull(parameters.get((String) arguments[0]));
  }

  private static <T> T proxy(Class<T> type, InvocationHandler handler) {
    return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, handler));
  }

  private static final class StandardError implements Console {
    @Override
    public void print(String text) {
      System.err.print(text);
    }

    @Override
    public void warn(String message) {
      System.err.println(message);
    }
  }
}
