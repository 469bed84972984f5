package org.wizeye.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.wizeye.api.Triple;
import org.wizeye.api.WizEyeException;
import org.wizeye.api.language.Call;

/** Holds one variant of a program. Its code sees its built-ins' classes, the API and the JDK. */
final class CodeLoader extends ClassLoader {
  private final Map<String, Class<?>> visible = new HashMap<>();

  CodeLoader(List<Declaration> builtins) {
    super(null);
    for (Class<?> type : List.of(Machine.class, Call.class, Triple.class)) {
      visible.put(type.getName(), type);
    }
    for (Declaration builtin : builtins) {
      Class<?> type = builtin.method().getDeclaringClass();
      Class<?> other = visible.put(type.getName(), type);
      if (other != null && !other.equals(type)) {
        throw new WizEyeException(
            "two bundles declare built-ins in a class named " + type.getName() + "; remove one");
      }
    }
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> type = visible.get(name);
    return type != null ? type : super.loadClass(name, resolve);
  }

  Class<? extends Machine> define(byte[] bytecode) {
    return defineClass(null, bytecode, 0, bytecode.length).asSubclass(Machine.class);
  }
}
