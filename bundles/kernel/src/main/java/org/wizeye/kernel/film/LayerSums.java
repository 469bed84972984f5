package org.wizeye.kernel.film;

import java.util.stream.Stream;
import org.wizeye.api.Triple;
import org.wizeye.api.shading.PixelContext;
import org.wizeye.image.Picture;

/** Gathers render elements and G-buffer ids on one thread: by surface, by sample, and by pixel. */
public final class LayerSums {
  /** Further ids in one pixel are not counted. */
  private static final int MOST_IDS = 256;

  private final Film film;
  private final Triple[] surface;
  private final Triple[] sample;
  private final Triple[] pixel;

  /** How much the current surface counts in the sample. */
  private final Triple seen = new Triple();

  private final int[] ids = new int[MOST_IDS];
  private final int[] votes = new int[MOST_IDS];
  private int candidates;
  private int id;
  private boolean idDecided;

  LayerSums(Film film) {
    this.film = film;
    surface = triples(film.elements);
    sample = triples(film.elements);
    pixel = triples(film.elements);
  }

  static Triple[] triples(int count) {
    return Stream.generate(Triple::new).limit(count).toArray(Triple[]::new);
  }

  public void startSample() {
    seen.set(1);
    id = 0;
    idDecided = false;
  }

  /** Sets or adds to an element's colour at the current surface. */
  public void write(int element, Triple colour, boolean add) {
    int slot = film.settings.elementList.slot(element);
    if (!film.written[slot]) {
      film.written[slot] = true;
    }
    if (colour.isFinite()) {
      surface[slot].scale(add ? 1 : 0).add(colour);
    }
  }

  public void id(int id) {
    if (!idDecided) {
      this.id = id;
    }
  }

  /** See {@link PixelContext#passThrough}. */
  public void passThrough(Triple transparency, double chance) {
    leaveSurface();
    seen.multiply(transparency).scale(1 / chance);
    if (transparency.x >= 1 && transparency.y >= 1 && transparency.z >= 1) {
      id(0); // The camera does not see the hole in a cut-out.
    } else {
      idDecided = true;
    }
  }

  private void leaveSurface() {
    for (int slot = 0; slot < surface.length; slot++) {
      sample[slot].addProduct(seen, surface[slot], 1);
      surface[slot].set(0);
    }
  }

  void endSample(boolean kept) {
    leaveSurface();
    for (int slot = 0; slot < sample.length; slot++) {
      if (kept) {
        pixel[slot].add(sample[slot]);
      }
      sample[slot].set(0);
    }
    if (kept) {
      vote();
    }
  }

  private void vote() {
    for (int index = 0; index < candidates; index++) {
      if (ids[index] == id) {
        votes[index]++;
        return;
      }
    }
    if (candidates < MOST_IDS) {
      ids[candidates] = id;
      votes[candidates++] = 1;
    }
  }

  /** Takes the weight of each sample. */
  void endPixel(int x, int y, double each) {
    Picture picture = film.picture();
    int channel = Film.FIRST_LAYER;
    for (Triple sum : pixel) {
      picture.set(x, y, channel++, Film.finite(sum.x * each));
      picture.set(x, y, channel++, Film.finite(sum.y * each));
      picture.set(x, y, channel++, Film.finite(sum.z * each));
      sum.set(0);
    }
    if (film.settings.gBuffer) {
      picture.set(x, y, channel, (float) winner());
    }
    candidates = 0;
  }

  /** A tie goes to the greater id, so that an edge does not waver between the two. */
  private int winner() {
    int winner = 0;
    int most = 0;
    for (int index = 0; index < candidates; index++) {
      if (votes[index] > most || (votes[index] == most && ids[index] > winner)) {
        most = votes[index];
        winner = ids[index];
      }
    }
    return winner;
  }
}
