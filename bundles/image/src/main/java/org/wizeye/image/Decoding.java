package org.wizeye.image;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.wizeye.api.WizEyeException;

/** What the reader of one file gets its memory from. Unless it finishes, its tiles are freed. */
final class Decoding implements AutoCloseable {
  private static final List<String> CHANNELS = List.of("R", "G", "B", "A");

  private final TileStore store;
  private final Allowance pixels;
  private final @Nullable String channel;
  private @Nullable Texels unfinished;
  private long reserved;

  Decoding(TileStore store, Allowance pixels, @Nullable String channel) {
    this.store = store;
    this.pixels = pixels;
    this.channel = channel;
  }

  /** That of a map, or empty for its usual one; null for all the colours. */
  @Nullable String channel() {
    return channel;
  }

  /** The most bytes that a reader should reserve, if it can work in parts. */
  long share() {
    return pixels.total();
  }

  /** Waits for room for a reader's own copy of the pixels. It may be called once. */
  void reserve(long bytes) {
    pixels.take(bytes);
    reserved = bytes;
    store.lend(bytes);
  }

  /** Storage for rows of red, green, blue and alpha, of which a map keeps one. */
  Texels allocate(Texels.Depth depth, int width, int height) {
    if (channel != null) {
      return allocateMap(width, height, channel.isEmpty() ? 0 : find(channel, CHANNELS));
    }
    unfinished = depth.allocate(store, width, height);
    return unfinished;
  }

  Texels allocateMap(int width, int height, int kept) {
    unfinished = new MapTexels(store, width, height, kept);
    return unfinished;
  }

  static int find(String channel, List<String> names) {
    if (!names.contains(channel)) {
      throw new WizEyeException(
          Failures.oneLine("it has no channel " + channel + ", only " + String.join(", ", names)));
    }
    return names.indexOf(channel);
  }

  Texels finish(Texels texels) {
    unfinished = null;
    return texels;
  }

  @Override
  public void close() {
    store.takeBack(reserved);
    pixels.giveBack(reserved);
    if (unfinished != null) {
      unfinished.sheet.free();
    }
  }
}
