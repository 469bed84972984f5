package org.wizeye.scene.importing;

import java.util.Optional;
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

  /** Each wrap is Repeat, Clamp or Mirror. The filter is Linear or Nearest, if the file says. */
  public record Sampling(String wrapS, String wrapT, Optional<String> filter) {}

  public Assignment assignment() {
    Assignment image =
        Assignment.of("Image")
            .with("File", Value.of(file))
            .with("Encoding", Value.of(srgb ? "sRGB" : "Linear"))
            .with("Channel", Value.of(channel))
            .with("UVChannel", Value.of(placement.uvChannel()))
            .with("Offset", Value.of(placement.offsetS(), placement.offsetT(), 0))
            .with("Scale", Value.of(placement.scaleS(), placement.scaleT(), 1))
            .with("Rotation", Value.of(placement.rotation()))
            .with("WrapS", Value.of(sampling.wrapS()))
            .with("WrapT", Value.of(sampling.wrapT()));
    return sampling.filter().map(filter -> image.with("Filter", Value.of(filter))).orElse(image);
  }
}
