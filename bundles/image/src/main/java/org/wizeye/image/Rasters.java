package org.wizeye.image;

import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;

/**
 * Takes the samples of a decoded image as the file had them. Asking Java for colours instead would
 * apply profiles, brighten grey images and lose all but eight bits.
 */
final class Rasters {
  private final Raster raster;
  private final ColorModel model;
  private final int bands;
  private final int[] codes;
  private final float[] samples;
  private final float[] rgba;

  Rasters(BufferedImage image) {
    raster = image.getRaster();
    model = image.getColorModel();
    bands = raster.getNumBands();
    codes = new int[bands * raster.getWidth()];
    samples = new float[codes.length];
    rgba = new float[4 * raster.getWidth()];
  }

  /** Divides a row's colours by their alpha, where they have any. */
  static void straighten(float[] rgba) {
    for (int at = 0; at < rgba.length; at += 4) {
      float alpha = rgba[at + 3];
      if (alpha > 0 && alpha < 1) {
        rgba[at] /= alpha;
        rgba[at + 1] /= alpha;
        rgba[at + 2] /= alpha;
      }
    }
  }

  Texels.Depth depth() {
    int bits = model.getComponentSize(0);
    return isFloat() ? Texels.Depth.FLOAT : bits > 8 ? Texels.Depth.SHORT : Texels.Depth.BYTE;
  }

  /** Stores its rows as those from {@code top} down. */
  void copyTo(Texels texels, int top) {
    for (int y = 0; y < raster.getHeight(); y++) {
      if (model instanceof IndexColorModel palette) {
        lookUp(y, palette);
      } else {
        readSamples(y);
        spread();
      }
      if (model.isAlphaPremultiplied()) {
        straighten(rgba);
      }
      texels.setRow(top + y, rgba);
    }
  }

  private boolean isFloat() {
    return raster.getTransferType() == DataBuffer.TYPE_FLOAT
        || raster.getTransferType() == DataBuffer.TYPE_DOUBLE;
  }

  private void lookUp(int y, IndexColorModel palette) {
    raster.getPixels(0, y, raster.getWidth(), 1, codes);
    for (int x = 0; x < raster.getWidth(); x++) {
      int argb = palette.getRGB(codes[x * bands]);
      rgba[4 * x] = ((argb >>> 16) & 0xff) / 255f;
      rgba[4 * x + 1] = ((argb >>> 8) & 0xff) / 255f;
      rgba[4 * x + 2] = (argb & 0xff) / 255f;
      rgba[4 * x + 3] = (argb >>> 24) / 255f;
    }
  }

  /** Reads a row, scaling whole numbers to the range from 0 to 1. */
  private void readSamples(int y) {
    if (isFloat()) {
      raster.getPixels(0, y, raster.getWidth(), 1, samples);
      return;
    }
    raster.getPixels(0, y, raster.getWidth(), 1, codes);
    for (int band = 0; band < Math.min(bands, model.getNumComponents()); band++) {
      float unit = 1f / ((1L << model.getComponentSize(band)) - 1);
      for (int at = band; at < codes.length; at += bands) {
        samples[at] = unit * Integer.toUnsignedLong(codes[at]);
      }
    }
  }

  /** Turns a row of grey, RGB or CMYK samples, with or without alpha, into RGBA. */
  private void spread() {
    int colours = model.getNumColorComponents();
    boolean inks = model.getColorSpace().getType() == ColorSpace.TYPE_CMYK;
    boolean hasAlpha = model.hasAlpha();
    int step = colours < 3 ? 0 : 1;
    for (int to = 0, from = 0; to < rgba.length; to += 4, from += bands) {
      if (inks) {
        float paper = 1 - samples[from + 3];
        rgba[to] = (1 - samples[from]) * paper;
        rgba[to + 1] = (1 - samples[from + 1]) * paper;
        rgba[to + 2] = (1 - samples[from + 2]) * paper;
      } else {
        rgba[to] = samples[from];
        rgba[to + 1] = samples[from + step];
        rgba[to + 2] = samples[from + 2 * step];
      }
      rgba[to + 3] = hasAlpha ? samples[from + colours] : 1;
    }
  }
}
