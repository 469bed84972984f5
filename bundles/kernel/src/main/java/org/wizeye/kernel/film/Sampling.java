package org.wizeye.kernel.film;

import org.wizeye.kernel.sampling.PixelFilter;

/**
 * How a picture's pixels are sampled.
 *
 * @param noise a pixel stops early once its relative standard error is below this; 0 for never
 */
public record Sampling(
    int width, int height, int samples, double noise, PixelFilter filter, double frame, int seed) {}
