package org.wizeye.image;

import org.jspecify.annotations.Nullable;

/**
 * A block of texels that is in memory, on disk or both. Its lock guards its words, and is never
 * held while the store evicts others.
 */
final class Tile {
  private final TileTable table;
  private final int index;
  private int @Nullable [] words;
  private SpillFiles.@Nullable Slot slot;

  /** Whether the words hold something that would be lost with them. */
  private boolean changed;

  Tile(TileTable table, int index) {
    this.table = table;
    this.index = index;
  }

  int bytes() {
    return table.tileWords() * Integer.BYTES;
  }

  boolean isFreed() {
    return table.isFreed();
  }

  /** Takes over words that were made elsewhere, as the tile's first content. */
  void adopt(int[] content) {
    synchronized (this) {
      table.requireLive();
      words = content;
      changed = true;
      table.show(index, content);
    }
    table.store().admit(this);
  }

  /** Brings the words into memory, and shows them to lookups. */
  int[] fetch(Sheet.Origin origin) {
    int[] content;
    boolean arrived;
    synchronized (this) {
      arrived = words == null;
      content = peek(origin);
      words = content;
      table.show(index, content);
    }
    if (arrived) {
      table.store().admit(this);
    }
    return content;
  }

  /** Replaces four words. */
  void set(Sheet.Origin origin, int at, int first, int second, int third, int fourth) {
    boolean arrived;
    synchronized (this) {
      arrived = words == null;
      int[] content = peek(origin);
      content[at] = first;
      content[at + 1] = second;
      content[at + 2] = third;
      content[at + 3] = fourth;
      words = content;
      changed = true;
      table.show(index, content);
    }
    if (arrived) {
      table.store().admit(this);
    }
  }

  /** The words, without keeping them: a pass over a whole image should not empty the cache. */
  synchronized int[] peek(Sheet.Origin origin) {
    table.requireLive();
    if (words != null) {
      return words;
    }
    int[] content = new int[table.tileWords()];
    if (slot != null) {
      slot.read(content);
    } else {
      origin.fill(index, content);
    }
    return content;
  }

  /** Hides it from lookups, so that the next one is noticed. Returns whether it was shown. */
  boolean hide() {
    return table.hide(index);
  }

  /** Leaves memory. If it cannot be written, it stays. */
  synchronized void evict(SpillFiles spill) {
    if (words != null && changed) {
      if (slot == null) {
        slot = spill.reserve(words.length);
      }
      slot.write(words);
      changed = false;
    }
    words = null;
    hide();
  }

  synchronized void free() {
    words = null;
    hide();
    if (slot != null) {
      slot.release();
      slot = null;
    }
  }
}
