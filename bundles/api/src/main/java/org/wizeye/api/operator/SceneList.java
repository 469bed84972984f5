package org.wizeye.api.operator;

import java.util.List;
import java.util.stream.Stream;

/**
 * A choice whose entries come from the scene. A choice parameter has one by having its name among
 * its choices, and may then also be "", for none.
 */
public enum SceneList {
  LGT_LIST("light"),
  OBJ_LIST("object"),
  CAM_LIST("camera"),
  PLC_LIST("policy"),
  SURF_LIST("surface"),
  PCON_LIST("particle operator");

  private final String entry;

  SceneList(String entry) {
    this.entry = entry;
  }

  /** What one entry is, for messages. */
  public String entry() {
    return entry;
  }

  /** The lists among a parameter's choices. */
  public static List<SceneList> in(List<String> choices) {
    return Stream.of(values()).filter(list -> choices.contains(list.name())).toList();
  }
}
