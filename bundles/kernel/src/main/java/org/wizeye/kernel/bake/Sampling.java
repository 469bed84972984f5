package org.wizeye.kernel.bake;

/**
 * How the texels of a bake are sampled.
 *
 * @param samples the most in a texel
 * @param across the columns of the even grid that they lie on; 0 scatters them
 * @param preSamples that every texel gets before it is compared with its neighbours
 * @param threshold the difference above which it then gets them all; negative for no pre-pass
 * @param noise the relative error at which a texel may stop sooner; 0 for never
 */
public record Sampling(
    int samples,
    int across,
    int preSamples,
    double threshold,
    double noise,
    double frame,
    int seed) {
  boolean adaptive() {
    return threshold >= 0 && preSamples < samples;
  }
}
