package org.wizeye.image;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the tiles in memory within a limit, by the clock rule of virtual memory. A tile whose turn
 * has come is first only hidden; if a lookup has asked for it by its next turn, it stays. So
 * lookups record nothing, which no general cache such as Caffeine can offer, and while all fits
 * nothing here runs. No other lock is taken under this one.
 */
final class TileStore {
  /** The share of the heap that tiles get unless told otherwise. */
  private static final double USUAL_SHARE = 0.4;

  /** The most that tiles and decoders get together. The old generation is two thirds. */
  private static final double GREATEST_SHARE = 0.6;

  private final long heap;
  private final SpillFiles spill;
  private final SequencedSet<Tile> clock = new LinkedHashSet<>();
  private final Set<TileTable> tables = new HashSet<>();
  private final ReferenceQueue<Sheet> abandoned = new ReferenceQueue<>();
  private long limit;
  private long lent;
  private long resident;
  private boolean closed;

  /**
   * @param heap in bytes, like all amounts here
   */
  TileStore(long heap, SpillFiles spill) {
    this.heap = heap;
    this.spill = spill;
    limit = (long) (USUAL_SHARE * heap);
  }

  long heap() {
    return heap;
  }

  /** Takes 0 for the usual limit, and returns the one that holds. */
  long limit(long bytes) {
    long granted = bytes == 0 ? (long) (USUAL_SHARE * heap) : Math.min(bytes, ceiling());
    synchronized (this) {
      limit = granted;
    }
    trim();
    return granted;
  }

  private long ceiling() {
    return (long) (GREATEST_SHARE * heap);
  }

  /** Makes room for a decoder. It must be taken back even if this fails. */
  void lend(long bytes) {
    synchronized (this) {
      lent += bytes;
    }
    trim();
  }

  synchronized void takeBack(long bytes) {
    lent -= bytes;
  }

  synchronized long resident() {
    return resident;
  }

  long spilled() {
    return spill.length();
  }

  ReferenceQueue<Sheet> abandoned() {
    return abandoned;
  }

  synchronized void register(TileTable table) {
    if (closed) {
      throw Failures.freed();
    }
    tables.add(table);
  }

  synchronized void unregister(TileTable table) {
    tables.remove(table);
  }

  /** Counts a tile that has come into memory, and evicts others for it. */
  void admit(Tile tile) {
    enter(tile);
    trim();
  }

  private synchronized void enter(Tile tile) {
    if (!tile.isFreed() && clock.add(tile)) {
      resident += tile.bytes();
    }
  }

  synchronized void dismiss(Tile tile) {
    if (clock.remove(tile)) {
      resident -= tile.bytes();
    }
  }

  private void trim() {
    for (Reference<?> next = abandoned.poll(); next != null; next = abandoned.poll()) {
      ((TileTable) next).free();
    }
    for (Tile victim = victim(); victim != null; victim = victim()) {
      try {
        victim.evict(spill);
      } catch (RuntimeException | OutOfMemoryError failure) {
        enter(victim);
        throw failure;
      }
    }
  }

  private synchronized @Nullable Tile victim() {
    if (resident <= Math.max(0, Math.min(limit, ceiling() - lent))) {
      return null;
    }
    // One round at most, since other threads may show tiles as fast as they are hidden.
    for (int left = clock.size(); left > 0 && clock.getFirst().hide(); left--) {
      clock.addLast(clock.getFirst());
    }
    Tile victim = clock.removeFirst();
    resident -= victim.bytes();
    return victim;
  }

  void close() {
    List<TileTable> all;
    synchronized (this) {
      closed = true;
      all = List.copyOf(tables);
    }
    all.forEach(TileTable::free);
    spill.close();
  }
}
