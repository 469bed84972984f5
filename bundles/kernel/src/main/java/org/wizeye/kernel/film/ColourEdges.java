package org.wizeye.kernel.film;

import org.wizeye.api.Triple;
import org.wizeye.image.Display;
import org.wizeye.image.Exposure;
import org.wizeye.image.Picture;

/** Marks the pixels of the pre-pass's picture that look different from a neighbour. */
final class ColourEdges {
  private static final int CHANNELS = 4;

  private final Picture picture;
  private final Display display;
  private final double threshold;

  /** Automatic exposure is measured on the pre-pass, so that no frame depends on another. */
  ColourEdges(Picture picture, PassSettings settings) {
    this.picture = picture;
    display = settings.display.times(settings.automaticExposure ? Exposure.automatic(picture) : 1);
    threshold = settings.adaptation.colour();
  }

  void mark(Bucket bucket, PixelMarks marks) {
    Bucket area = bucket.bordered(picture.width(), picture.height());
    float[] shown = new float[CHANNELS * Bucket.BORDERED_PIXELS];
    Triple colour = new Triple();
    area.forEach((x, y) -> {
      display.encode(colour.set(picture.get(x, y, 0), picture.get(x, y, 1), picture.get(x, y, 2)));
      int at = CHANNELS * area.index(x, y);
      shown[at] = (float) colour.x;
      shown[at + 1] = (float) colour.y;
      shown[at + 2] = (float) colour.z;
      shown[at + 3] = picture.get(x, y, 3);
    });
    Bucket.Question differs =
        (x, y, column, row) -> differ(shown, area.index(x, y), area.index(column, row));
    bucket.forEach((x, y) -> {
      if (area.anyAround(x, y, differs)) {
        marks.mark(x, y, PixelMarks.EDGE);
      }
    });
  }

  private boolean differ(float[] shown, int one, int other) {
    for (int channel = 0; channel < CHANNELS; channel++) {
      if (Math.abs(shown[CHANNELS * one + channel] - shown[CHANNELS * other + channel])
          > threshold) {
        return true;
      }
    }
    return false;
  }
}
