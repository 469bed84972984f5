package org.wizeye.image;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Decodes files into a store, on as many threads at once as the heap has room for. Each takes room
 * for its file and then for its pixels, in that order, so none can wait for another in a ring.
 */
final class Decoders {
  /** A file's bytes, in an array that may be overwritten. */
  interface Source {
    byte[] read() throws IOException;
  }

  private final TileStore store;
  private final Allowance files;
  private final Allowance pixels;

  Decoders(TileStore store) {
    this.store = store;
    files = new Allowance(store.heap() / 8);
    pixels = new Allowance(store.heap() / 4);
  }

  /**
   * @param channel that of a map, or empty for its usual one; null for all the colours
   */
  Texels decode(Source source, long size, @Nullable String channel) throws IOException {
    try {
      return attempt(source, Math.max(1, size), channel);
    } catch (OutOfMemoryError _) {
      // Whether an image can be read must not depend on the others, so it gets the heap to itself.
      try {
        return attempt(source, store.heap(), channel);
      } catch (OutOfMemoryError e) {
        throw new IOException("it is too large for the memory that Java has left", e);
      }
    }
  }

  private Texels attempt(Source source, long room, @Nullable String channel) throws IOException {
    files.take(room);
    try (Decoding decoding = new Decoding(store, pixels, channel)) {
      store.lend(room);
      return decoding.finish(ImageFormat.decode(source.read(), decoding));
    } finally {
      store.takeBack(room);
      files.giveBack(room);
    }
  }
}
