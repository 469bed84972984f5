package org.wizeye.image;

import java.lang.invoke.VarHandle;
import java.lang.ref.Reference;

/** A rectangle of texels, each some ints long, in tiles of a store. */
final class Sheet {
  private static final int SHIFT = 6;

  /** A tile's side, unless the sheet's is shorter. */
  static final int SIDE = 1 << SHIFT;

  static final Origin ZEROS = (_, _) -> {};

  /** Gives the content of tiles that have never been written. */
  interface Origin {
    void fill(int index, int[] zeros);
  }

  private final int width;
  private final int height;
  private final int texelWords;
  private final int across;
  private final int tileWidth;
  private final int[][] shown;
  private final Origin origin;
  private final TileTable table;

  Sheet(TileStore store, int width, int height, int texelWords, Origin origin) {
    Memory.requireTiled(width, height, texelWords * Integer.BYTES);
    this.width = width;
    this.height = height;
    this.texelWords = texelWords;
    this.origin = origin;
    across = Math.ceilDiv(width, SIDE);
    tileWidth = Math.min(width, SIDE);
    shown = new int[Math.multiplyExact(across, Math.ceilDiv(height, SIDE))][];
    table = new TileTable(this, store, shown, tileWidth * Math.min(height, SIDE) * texelWords);
    store.register(table);
  }

  int width() {
    return width;
  }

  int height() {
    return height;
  }

  TileStore store() {
    return table.store();
  }

  /** Whether two texels share a tile. */
  static boolean together(int x, int y, int otherX, int otherY) {
    return ((x ^ otherX) | (y ^ otherY)) < SIDE;
  }

  /** Which texel of its tile this is. */
  int place(int x, int y) {
    return (y & (SIDE - 1)) * tileWidth + (x & (SIDE - 1));
  }

  private int index(int x, int y) {
    return (y >> SHIFT) * across + (x >> SHIFT);
  }

  /** The words of the tile that holds a texel. They stay good to read, even if it is evicted. */
  int[] tile(int x, int y) {
    int index = index(x, y);
    int[] words = shown[index];
    VarHandle.acquireFence();
    return words != null ? words : fetch(index);
  }

  private int[] fetch(int index) {
    try {
      return table.tile(index).fetch(origin);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** A tile's words, for one pass. Tiles count in reading order. */
  int[] peek(int index) {
    try {
      return table.tile(index).peek(origin);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** The same for all the tiles that a row crosses. */
  int[][] peekStrip(int y) {
    int[][] strip = new int[across][];
    for (int column = 0; column < across; column++) {
      strip[column] = peek(index(0, y) + column);
    }
    return strip;
  }

  int[][] blankStrip() {
    return new int[across][table.tileWords()];
  }

  /** Takes over the first content of all the tiles that a row crosses. */
  void adoptStrip(int y, int[][] strip) {
    try {
      for (int column = 0; column < across; column++) {
        table.tile(index(0, y) + column).adopt(strip[column]);
      }
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  /** Sets a texel of four words. */
  void set(int x, int y, int first, int second, int third, int fourth) {
    try {
      table.tile(index(x, y)).set(origin, place(x, y) * texelWords, first, second, third, fourth);
    } finally {
      Reference.reachabilityFence(this);
    }
  }

  void free() {
    table.free();
  }
}
