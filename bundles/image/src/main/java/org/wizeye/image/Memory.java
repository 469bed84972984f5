package org.wizeye.image;

import java.util.Locale;
import org.wizeye.api.WizEyeException;

/** Refuses an image that cannot fit in the heap, and says how much it needs. */
final class Memory {
  private static final double MEGABYTE = 1 << 20;

  /** Keeps the length of a row of samples within an int. */
  private static final int LONGEST_SIDE = 1 << 27;

  private Memory() {}

  static void require(int width, int height, int pixelBytes) {
    if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
      throw new WizEyeException("an image cannot be " + width + "x" + height + " pixels");
    }
    if ((double) width * height * pixelBytes > Runtime.getRuntime().maxMemory()) {
      throw tooLarge(width, height, pixelBytes);
    }
  }

  static WizEyeException tooLarge(int width, int height, int pixelBytes) {
    return new WizEyeException(
        String.format(
            Locale.ROOT,
            "an image of %dx%d pixels needs %.0f MB, more than is free of Java's %.0f MB",
            width,
            height,
            (double) width * height * pixelBytes / MEGABYTE,
            Runtime.getRuntime().maxMemory() / MEGABYTE));
  }
}
