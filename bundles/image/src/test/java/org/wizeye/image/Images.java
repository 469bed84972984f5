package org.wizeye.image;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.wizeye.api.image.Texture;
import org.wizeye.api.image.TextureLookup;

/** Makes small pictures and textures, and looks into them. */
final class Images {
  static final Display PLAIN = new Display(1, ToneCurve.LINEAR);

  interface Grey {
    double at(int x, int y);
  }

  private Images() {}

  static Picture picture(int width, int height, Grey grey) {
    Picture picture = new Picture(width, height);
    for (int y = 0; y < height; y++) {
      for (int x = 0; x < width; x++) {
        float value = (float) grey.at(x, y);
        picture.set(x, y, value, value, value, 1);
      }
    }
    return picture;
  }

  static Texture decode(byte[] file) {
    return new TextureCache().embedded("test image", ByteBuffer.wrap(file), false);
  }

  static double[] texel(Texture texture, int x, int y) {
    TextureLookup lookup = new TextureLookup();
    lookup.s = (x + 0.5) / texture.width();
    lookup.t = (y + 0.5) / texture.height();
    lookup.nearest = true;
    texture.sample(lookup);
    return new double[] {lookup.colour.x, lookup.colour.y, lookup.colour.z, lookup.alpha};
  }

  static double[] rgba(double red, double green, double blue, double alpha) {
    return new double[] {red, green, blue, alpha};
  }

  /** A store for a heap of a gigabyte. A limit of 0 is the usual one. */
  static TileStore store(Path spill, long limit) {
    TileStore store = new TileStore(1 << 30, new SpillFiles(spill));
    store.limit(limit);
    return store;
  }

  static double[] pixel(Texture texture, int x, int y) {
    TextureLookup answer = new TextureLookup();
    texture.get(x, y, answer);
    return rgba(answer.colour.x, answer.colour.y, answer.colour.z, answer.alpha);
  }
}
