package org.wizeye.kernel.light;

import java.util.List;
import org.wizeye.api.operator.Field;
import org.wizeye.api.shading.Light;

/**
 * A prepared light, as its source needs to know it.
 *
 * @param number its place among the stage's lamps
 */
public record LampFacts(String name, int number, Light light, List<Field> custom) {}
