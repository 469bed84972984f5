package org.wizeye.scene.importing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.wizeye.api.operator.Value;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Assignment;

/**
 * Assigns the Standard MOP, clamping each value to its range. Set all that the file or its format
 * fixes: what is not set takes the installed default, which a site or an update may change.
 */
public final class MaterialBuilder {
  private final Map<String, Value> values = new LinkedHashMap<>();
  private final Map<String, List<AssignedLayer>> layers = new LinkedHashMap<>();

  public void set(Standard what, double value) {
    values.put(what.parameter, Value.of(what.clamp(value)));
  }

  /** Sets a colour from linear red, green and blue. */
  public void set(Standard what, double[] colour) {
    values.put(
        what.parameter,
        Value.of(what.clamp(colour[0]), what.clamp(colour[1]), what.clamp(colour[2])));
  }

  /** Sets the AlphaMode: Opaque, Mask or Blend. */
  public void alphaMode(String mode) {
    values.put("AlphaMode", Value.of(mode));
  }

  /** Multiplies a parameter by an image. */
  public void multiply(Standard what, ImageLayer image) {
    layer(what, image, AssignedLayer.Blend.MULTIPLY);
  }

  public void normalMap(ImageLayer image, double scale) {
    layer(Standard.NORMAL, image, AssignedLayer.Blend.REPLACE);
    set(Standard.NORMAL_SCALE, scale);
    set(Standard.NORMAL_CHANNEL, image.placement().uvChannel());
  }

  public void clearcoatNormalMap(ImageLayer image, double scale) {
    layer(Standard.CLEARCOAT_NORMAL, image, AssignedLayer.Blend.REPLACE);
    set(Standard.CLEARCOAT_NORMAL_SCALE, scale);
  }

  /** White is so high, in scene units. */
  public void bumpMap(ImageLayer image, double height) {
    layer(Standard.BUMP, image, AssignedLayer.Blend.REPLACE);
    set(Standard.BUMP_HEIGHT, height);
  }

  /** The surface moves by the height, in scene units, times the image less the midlevel. */
  public void displacementMap(ImageLayer image, double height, double midlevel) {
    layer(Standard.DISPLACEMENT, image, AssignedLayer.Blend.REPLACE);
    set(Standard.DISPLACEMENT_HEIGHT, height);
    set(Standard.DISPLACEMENT_MIDLEVEL, midlevel);
  }

  private void layer(Standard what, ImageLayer image, AssignedLayer.Blend blend) {
    layers.merge(
        what.parameter,
        List.of(new AssignedLayer(image.assignment(), blend)),
        (below, above) -> Stream.concat(below.stream(), above.stream()).toList());
  }

  public Assignment build() {
    return new Assignment("Standard", values, layers);
  }
}
