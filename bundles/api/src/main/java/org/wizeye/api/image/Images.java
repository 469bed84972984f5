package org.wizeye.api.image;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The images in the cache, for one operator. Without the permission {@code files} it reaches only
 * the project, its outputs, and the files that the user gave as its parameters.
 */
@ProviderType
public interface Images {
  /**
   * The image in a file or within the model. One that cannot be read gives a warning and nothing.
   *
   * @param srgb whether 8- and 16-bit colour values are sRGB-encoded; float images never are
   */
  Optional<Texture> texture(String name, boolean srgb);

  /** The same for an image without which the frame must fail. */
  Texture requiredTexture(String name, boolean srgb);

  /**
   * One channel of an image as linear floats, such as depth, which show as an opaque grey. One that
   * cannot be read gives a warning and nothing.
   *
   * @param channel R, G, B, A or any name in an EXR; empty for its depth, or else its grey or red
   */
  Optional<Texture> map(String name, String channel);

  /** A new image with the pixels that another has now. */
  Canvas copy(Texture original);

  /** A new image, transparent black. It lasts until it is freed, or until nothing refers to it. */
  Canvas create(int width, int height);

  /**
   * Writes a PNG or an EXR file, whole or not at all, with no exposure and no tone curve. The next
   * operator that loads the file gets these pixels.
   *
   * @param srgb whether a PNG holds 8-bit sRGB codes, and not 16-bit linear ones; an EXR is always
   *     linear
   */
  void save(Texture image, String file, boolean srgb);
}
