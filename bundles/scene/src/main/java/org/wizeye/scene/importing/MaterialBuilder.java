package org.wizeye.scene.importing;

import org.wizeye.api.operator.Value;
import org.wizeye.scene.AssignedLayer;
import org.wizeye.scene.Assignment;

/** Assigns the Standard MOP, clamping each value to its range and leaving out the defaults. */
public final class MaterialBuilder {
  private final Settings settings = new Settings("Standard");

  public void set(Standard what, double value) {
    settings.set(what.parameter, what.clamp(value), what.usual);
  }

  /** Sets a colour from linear red, green and blue. */
  public void set(Standard what, double[] colour) {
    settings.set(
        what.parameter,
        Value.of(what.clamp(colour[0]), what.clamp(colour[1]), what.clamp(colour[2])),
        Value.of(what.usual, what.usual, what.usual));
  }

  /** Sets the AlphaMode: Opaque, Mask or Blend. */
  public void alphaMode(String mode) {
    settings.set("AlphaMode", mode, "Blend");
  }

  /** Multiplies a parameter by an image. */
  public void multiply(Standard what, ImageLayer image) {
    settings.layer(what.parameter, image.assignment(), AssignedLayer.Blend.MULTIPLY);
  }

  public void normalMap(ImageLayer image, double scale) {
    settings.layer("Normal", image.assignment(), AssignedLayer.Blend.REPLACE);
    set(Standard.NORMAL_SCALE, scale);
    set(Standard.NORMAL_CHANNEL, image.placement().uvChannel());
  }

  public void clearcoatNormalMap(ImageLayer image, double scale) {
    settings.layer("ClearcoatNormal", image.assignment(), AssignedLayer.Blend.REPLACE);
    set(Standard.CLEARCOAT_NORMAL_SCALE, scale);
  }

  public Assignment build() {
    return settings.assignment();
  }
}
