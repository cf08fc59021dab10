package io.fedit.graph.internal;

import java.util.Arrays;

/** Packs an unordered pair of vertices into a long that sorts by smaller, then larger vertex. */
public final class Pairs {
  private Pairs() {}

  public static long of(int u, int v) {
    return ((long) Math.min(u, v) << 32) | Math.max(u, v);
  }

  /** Returns the number of pairs among this many vertices. */
  public static long count(int vertexCount) {
    return (long) vertexCount * (vertexCount - 1) / 2;
  }

  public static int smaller(long pair) {
    return (int) (pair >>> 32);
  }

  public static int larger(long pair) {
    return (int) pair;
  }

  /**
   * Sorts pairs of vertices below {@code vertexCount}. A run that ascends from the front is only
   * merged with the rest, and many pairs take two counting passes.
   */
  public static void sort(long[] pairs, int vertexCount) {
    int run = Math.min(1, pairs.length);
    while (run < pairs.length && pairs[run - 1] <= pairs[run]) {
      run++;
    }
    if (run < pairs.length / 8) {
      sortAll(pairs, vertexCount);
      return;
    }
    long[] rest = Arrays.copyOfRange(pairs, run, pairs.length);
    sortAll(rest, vertexCount);
    for (int left = rest.length; left > 0; left--) {
      while (run > 0 && pairs[run - 1] > rest[left - 1]) {
        run--;
        pairs[run + left] = pairs[run];
      }
      pairs[run + left - 1] = rest[left - 1];
    }
  }

  private static void sortAll(long[] pairs, int vertexCount) {
    if (pairs.length < vertexCount / 16 + 64) {
      Arrays.sort(pairs);
      return;
    }
    long[] byLarger = new long[pairs.length];
    countingSort(pairs, byLarger, vertexCount, 0);
    countingSort(byLarger, pairs, vertexCount, 32);
  }

  private static void countingSort(long[] from, long[] to, int vertexCount, int shift) {
    int[] next = new int[vertexCount + 1];
    for (long pair : from) {
      next[(int) (pair >>> shift) + 1]++;
    }
    for (int v = 0; v < vertexCount; v++) {
      next[v + 1] += next[v];
    }
    for (long pair : from) {
      to[next[(int) (pair >>> shift)]++] = pair;
    }
  }
}
