package org.wizeye.types.light;

import java.util.ArrayList;
import java.util.List;
import org.wizeye.api.shading.LightShape;

/** The points that an LOP adds while it prepares. */
final class AddedSamples {
  final List<LightShape.Local> points = new ArrayList<>();
}
