package org.wizeye.kernel.film;

import java.util.Arrays;
import org.wizeye.kernel.shade.Sight;

/** Marks where one thread's pixels and their neighbours see different geometry. */
final class GeometryEdges {
  /** In degrees: smoothing stops at such a crease if the pass has no angle of its own. */
  private static final double CREASE = 30;

  private final PassSettings settings;
  private final PixelSampler pixels;
  private final PixelMarks marks;
  private final double cosine;
  private final double sine;
  private final Sight[] centres = new Sight[Bucket.BORDERED_PIXELS];
  private final Sight sample = new Sight();

  GeometryEdges(PassSettings settings, PixelSampler pixels, PixelMarks marks) {
    this.settings = settings;
    this.pixels = pixels;
    this.marks = marks;
    double angle = Math.toRadians(byAngle() ? settings.adaptation.angle() : CREASE);
    cosine = Math.cos(angle);
    sine = Math.sin(Math.min(angle, Math.PI / 2));
    Arrays.setAll(centres, _ -> new Sight());
  }

  private boolean byAngle() {
    return settings.adaptation.angle() >= 0;
  }

  void mark(Bucket bucket) {
    Bucket area = bucket.bordered(settings.width(), settings.height());
    area.forEach((x, y) -> pixels.lookAtCentre(x, y, centres[area.index(x, y)]));
    Bucket.Question breaks =
        (x, y, column, row) -> breaks(centres[area.index(x, y)], centres[area.index(column, row)]);
    bucket.forEach((x, y) -> mark(area, x, y, breaks));
  }

  private void mark(Bucket area, int x, int y, Bucket.Question breaks) {
    if (x + 1 == area.right() || breaks.holds(x, y, x + 1, y)) {
      marks.mark(x, y, PixelMarks.CUT_RIGHT);
    }
    if (y + 1 == area.bottom() || breaks.holds(x, y, x, y + 1)) {
      marks.mark(x, y, PixelMarks.CUT_BELOW);
    }
    if (byAngle()
        && (area.anyAround(x, y, breaks) || breaksWithin(x, y, centres[area.index(x, y)]))) {
      marks.mark(x, y, PixelMarks.EDGE);
    }
  }

  /** Several samples find thin things that pass between the centres. */
  private boolean breaksWithin(int x, int y, Sight centre) {
    for (int index = 0; settings.preSamples() > 1 && index < settings.preSamples(); index++) {
      pixels.lookAtSample(x, y, index, sample);
      if (breaks(centre, sample)) {
        return true;
      }
    }
    return false;
  }

  private boolean breaks(Sight one, Sight other) {
    return !one.continuesIn(other, cosine, sine);
  }
}
