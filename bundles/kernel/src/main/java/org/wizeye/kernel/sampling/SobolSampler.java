package org.wizeye.kernel.sampling;

import org.wizeye.api.Triple;
import org.wizeye.api.shading.Sampler;

/**
 * Owen-scrambled Sobol points. Every request draws on the sequence's first two dimensions, with its
 * own scramble and its own shuffle of the sample order (Burley, "Practical Hash-based Owen
 * Scrambling", 2020). So any number of requests stay stratified, and unrelated to each other.
 */
public final class SobolSampler implements Sampler {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private long pixelKey;
  private long requestKey;
  private int reversedSample;

  public void startPixel(int x, int y, double frame, int seed) {
    long run = mix(Double.doubleToLongBits(frame) + mix(seed + GOLDEN));
    pixelKey = mix(run + ((long) y << 32 | Integer.toUnsignedLong(x)));
  }

  public void startSample(int sample) {
    reversedSample = Integer.reverse(sample);
    requestKey = pixelKey;
  }

  /** The place in the sample's requests, to {@link #rewind} to. */
  public long mark() {
    return requestKey;
  }

  /** Gives the numbers from a mark on again. */
  public void rewind(long mark) {
    requestKey = mark;
  }

  @Override
  public void skip() {
    requestKey += GOLDEN;
  }

  @Override
  public double next() {
    skip();
    long key = mix(requestKey);
    return unit(scramble(shuffledSample((int) key), (int) (key >>> 32)));
  }

  @Override
  public void nextPair(Triple pair) {
    skip();
    long key = mix(requestKey);
    int sample = shuffledSample((int) key);
    pair.x = unit(scramble(sample, (int) (key >>> 32)));
    pair.y = unit(scramble(secondDimension(sample), (int) ((key * GOLDEN) >>> 32)));
  }

  private int shuffledSample(int key) {
    return Integer.reverse(scramble(reversedSample, key));
  }

  /**
   * Sobol's second dimension with its bits reversed; the first is then the index itself. Its matrix
   * is Pascal's triangle modulo 2, which halves into five steps.
   */
  private static int secondDimension(int index) {
    int bits = index ^ (index >>> 16);
    bits ^= (bits & 0xff00ff00) >>> 8;
    bits ^= (bits & 0xf0f0f0f0) >>> 4;
    bits ^= (bits & 0xcccccccc) >>> 2;
    return bits ^ ((bits & 0xaaaaaaaa) >>> 1);
  }

  /** Owen's scramble on reversed bits: each bit is flipped by a hash of those below it alone. */
  private static int scramble(int reversed, int key) {
    int bits = reversed ^ (reversed * 0x3d20adea);
    bits = (bits + key) * ((key >>> 16) | 1);
    bits ^= bits * 0x05526c56;
    return bits ^ (bits * 0x53a22864);
  }

  private static double unit(int reversed) {
    return (Integer.reverse(reversed) >>> 1) * 0x1p-31;
  }

  /** SplitMix64's finaliser. */
  private static long mix(long value) {
    long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
    return bits ^ (bits >>> 31);
  }
}
