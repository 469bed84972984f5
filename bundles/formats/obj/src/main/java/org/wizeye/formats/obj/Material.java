package org.wizeye.formats.obj;

import java.util.Map;

/**
 * What an MTL file says of one material, by keyword in lower case.
 *
 * @param place "file:line: " of its newmtl
 * @param values a number is held as a grey
 */
record Material(
    String name,
    String place,
    Author author,
    Map<String, Colour> values,
    Map<String, TextureMap> maps) {

  /** Who wrote the file. Blender gives several statements a meaning of its own. */
  enum Author {
    UNKNOWN,
    OLD_BLENDER,
    /** It gives its version in the header, and writes nothing but normal maps as map_Bump. */
    BLENDER
  }

  boolean has(String keyword) {
    return values.containsKey(keyword) || maps.containsKey("map_" + keyword);
  }

  Colour colour(String keyword, double fallback) {
    return values.getOrDefault(keyword, Colour.grey(fallback));
  }

  double number(String keyword, double fallback) {
    return colour(keyword, fallback).red();
  }
}
