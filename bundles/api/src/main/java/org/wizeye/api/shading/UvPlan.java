package org.wizeye.api.shading;

import org.wizeye.api.WizEyeException;

/**
 * The cells of a UV rendering, and how they are sampled.
 *
 * @param samplesX with {@code samplesY}, the even grid of samples in a cell
 * @param threshold a cell keeps the one sample at its middle unless a component differs from a
 *     neighbour's by more; negative gives every cell all its samples
 * @param padding by how many cells the results spread into those that the surface does not touch;
 *     negative for all of them
 */
public record UvPlan(
    int width, int height, int samplesX, int samplesY, double threshold, int padding) {
  private static final int LONGEST_SIDE = 65536;
  private static final int MOST_SAMPLES = 1024;

  public UvPlan {
    if (Math.min(width, height) < 1 || Math.max(width, height) > LONGEST_SIDE) {
      throw new WizEyeException(
          "a texture's sides must be from 1 to %d cells, not %d by %d"
              .formatted(LONGEST_SIDE, width, height));
    }
    if (Math.min(samplesX, samplesY) < 1 || Math.max(samplesX, samplesY) > MOST_SAMPLES) {
      throw new WizEyeException(
          "a cell has from 1 to %d samples each way, not %d by %d"
              .formatted(MOST_SAMPLES, samplesX, samplesY));
    }
    if (Double.isNaN(threshold)) {
      throw new WizEyeException("the adaptive threshold is not a number");
    }
  }

  /** One sample in each cell, and all cells padded. */
  public UvPlan(int width, int height) {
    this(width, height, 1, 1, -1, -1);
  }

  public UvPlan withSamples(int across, int down) {
    return new UvPlan(width, height, across, down, threshold, padding);
  }

  public UvPlan withThreshold(double difference) {
    return new UvPlan(width, height, samplesX, samplesY, difference, padding);
  }

  public UvPlan withPadding(int cells) {
    return new UvPlan(width, height, samplesX, samplesY, threshold, cells);
  }
}
