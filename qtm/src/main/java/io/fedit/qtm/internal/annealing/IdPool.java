package io.fedit.qtm.internal.annealing;

/** Hands out ids from 1 on. The last one released is the next one taken, and still in the cache. */
public final class IdPool {
  private final int[] released;
  private int releasedCount;
  private int highest;

  public IdPool(int capacity) {
    released = new int[capacity];
  }

  public int take() {
    return releasedCount > 0 ? released[--releasedCount] : ++highest;
  }

  public void release(int id) {
    released[releasedCount++] = id;
  }
}
