package org.wizeye.api.language;

import java.util.List;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.ShadeContext;

/**
 * An export that gives a colour: as its result, or else in a {@code ptr} argument that it has
 * changed, or else in Ci.
 *
 * @param number as {@link Program#function} gives it
 * @param slot where that argument lies among a call's numbers, or {@link #NONE}
 */
public record ColourFunction(int number, boolean returns, int slot) {
  public static final int NONE = -1;

  /** Stands for a function that the program lacks. */
  public static final ColourFunction ABSENT = new ColourFunction(Program.ABSENT, false, NONE);

  /**
   * Looks one up.
   *
   * @param argument the index of the argument that brings the colour in, or {@link #NONE}. All
   *     before it must be triples
   */
  public static ColourFunction of(Program program, String name, int argument) {
    return program
        .export(name)
        .map(export -> {
          List<String> types = export.arguments();
          boolean pointer =
              argument != NONE && argument < types.size() && types.get(argument).endsWith(" ptr");
          return new ColourFunction(
              program.function(name), export.returnsTriple(), pointer ? 3 * argument : NONE);
        })
        .orElse(ABSENT);
  }

  public boolean exists() {
    return number != Program.ABSENT;
  }

  /** Starts on a new point and calls it, with the arguments that are in the shader's call. */
  public void run(Shader shader, ShadeContext context, Triple colour) {
    if (returns) {
      colour.set(shader.shade(number, context).result);
    } else if (slot == NONE) {
      shader.shade(number, context);
      colour.set(context.colour());
    } else {
      double[] numbers = shader.call().numbers;
      double red = numbers[slot];
      double green = numbers[slot + 1];
      double blue = numbers[slot + 2];
      shader.shade(number, context);
      if (numbers[slot] == red && numbers[slot + 1] == green && numbers[slot + 2] == blue) {
        colour.set(context.colour());
      } else {
        colour.set(numbers[slot], numbers[slot + 1], numbers[slot + 2]);
      }
    }
  }
}
