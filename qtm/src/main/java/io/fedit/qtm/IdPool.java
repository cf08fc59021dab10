package io.fedit.qtm;

/** Hands out ids from 1 on. The last one released is the next one taken, and still in the cache. */
final class IdPool {
  private final int[] released;
  private int releasedCount;
  private int highest;

  IdPool(int capacity) {
    released = new int[capacity];
  }

  int take() {
    return releasedCount > 0 ? released[--releasedCount] : ++highest;
  }

  void release(int id) {
    released[releasedCount++] = id;
  }
}
