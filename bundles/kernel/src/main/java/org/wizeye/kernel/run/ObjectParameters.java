package org.wizeye.kernel.run;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.operator.Field;

/** The parameters of each object's ObjOPs, for other operators to read on any thread. */
final class ObjectParameters {
  private final Map<String, List<BoundFields>> byObject = new ConcurrentHashMap<>();

  /** The names that some object is known to have. */
  private final Set<String> known = ConcurrentHashMap.newKeySet();

  void clear() {
    byObject.clear();
    known.clear();
  }

  /** Takes those of its ObjOPs in their order. */
  void put(String object, List<BoundFields> fields) {
    byObject.put(object, List.copyOf(fields));
  }

  @Nullable Field find(String object, String name) {
    List<BoundFields> all = byObject.getOrDefault(object, List.of());
    for (int index = all.size() - 1; index >= 0; index--) {
      Field field = all.get(index).find(name);
      if (field != null) {
        return field;
      }
    }
    return null;
  }

  boolean anyHas(String name) {
    if (!known.contains(name)
        && byObject.keySet().stream().anyMatch(object -> find(object, name) != null)) {
      known.add(name);
    }
    return known.contains(name);
  }
}
