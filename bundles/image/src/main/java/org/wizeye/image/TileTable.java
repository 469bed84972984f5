package org.wizeye.image;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.ref.PhantomReference;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * A sheet's tiles as the store knows them. It does not keep the sheet alive, so the store learns
 * when nothing refers to that any more, and frees them.
 */
final class TileTable extends PhantomReference<Sheet> {
  private static final VarHandle SHOWN = MethodHandles.arrayElementVarHandle(int[][].class);

  private final TileStore store;
  private final int tileWords;

  private final int[][] shown;
  private final AtomicReferenceArray<@Nullable Tile> tiles;
  private volatile boolean freed;

  /**
   * @param shown for each tile, its words if lookups may take them unnoticed, else null
   */
  TileTable(Sheet sheet, TileStore store, int[][] shown, int tileWords) {
    super(sheet, store.abandoned());
    this.store = store;
    this.shown = shown;
    this.tileWords = tileWords;
    tiles = new AtomicReferenceArray<>(shown.length);
  }

  TileStore store() {
    return store;
  }

  int tileWords() {
    return tileWords;
  }

  Tile tile(int index) {
    if (tiles.get(index) == null) {
      tiles.compareAndSet(index, null, new Tile(this, index));
    }
    return Objects.requireNonNull(tiles.get(index));
  }

  void show(int index, int[] words) {
    SHOWN.setRelease(shown, index, words);
  }

  boolean hide(int index) {
    return (int[]) SHOWN.getAndSet(shown, index, (int[]) null) != null;
  }

  boolean isFreed() {
    return freed;
  }

  void requireLive() {
    if (freed) {
      throw Failures.freed();
    }
  }

  void free() {
    freed = true;
    for (int index = 0; index < tiles.length(); index++) {
      Tile tile = tiles.get(index);
      if (tile != null) {
        tile.free();
        store.dismiss(tile);
      }
    }
    store.unregister(this);
  }
}
