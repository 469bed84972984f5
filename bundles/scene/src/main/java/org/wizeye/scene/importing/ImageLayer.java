package org.wizeye.scene.importing;

import org.wizeye.api.operator.Value;
import org.wizeye.scene.Assignment;

/**
 * One use of an image, by the Image LrOP.
 *
 * @param file an absolute path, or a key of the model's embedded images
 * @param srgb whether its colours are sRGB rather than linear
 * @param channel which gives a number: Red, Green, Blue, Alpha or Luminance
 */
public record ImageLayer(
    String file, boolean srgb, String channel, Placement placement, Sampling sampling) {

  /** Texture coordinates are scaled, turned by degrees, then offset; t = 0 is the image's top. */
  public record Placement(
      int uvChannel,
      double offsetS,
      double offsetT,
      double scaleS,
      double scaleT,
      double rotation) {}

  /** Each wrap is Repeat, Clamp or Mirror. */
  public record Sampling(String wrapS, String wrapT, boolean nearest) {}

  public Assignment assignment() {
    Settings image = new Settings("Image");
    image.set("File", file, "");
    image.set("Encoding", srgb ? "sRGB" : "Linear", "sRGB");
    image.set("Channel", channel, "Luminance");
    image.set("UVChannel", placement.uvChannel(), 0);
    image.set("Offset", Value.of(placement.offsetS(), placement.offsetT(), 0), Value.of(0, 0, 0));
    image.set("Scale", Value.of(placement.scaleS(), placement.scaleT(), 1), Value.of(1, 1, 1));
    image.set("Rotation", placement.rotation(), 0);
    image.set("WrapS", sampling.wrapS(), "Repeat");
    image.set("WrapT", sampling.wrapT(), "Repeat");
    image.set("Filter", sampling.nearest() ? "Nearest" : "Linear", "Linear");
    return image.assignment();
  }
}
