package org.wizeye.scene.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The warnings of one import, in order, with only the first on each topic. */
public final class Warnings {
  private final Map<String, String> byTopic = new LinkedHashMap<>();

  /** Adds a warning, unless there is one on its topic already. */
  public void add(String topic, String message) {
    byTopic.putIfAbsent(topic, message);
  }

  public boolean covers(String topic) {
    return byTopic.containsKey(topic);
  }

  public List<String> list() {
    return List.copyOf(byTopic.values());
  }
}
