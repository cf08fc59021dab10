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

  /** Sorts pairs of vertices below {@code vertexCount}; many pairs take two counting passes. */
  public static void sort(long[] pairs, int vertexCount) {
    if (pairs.length < vertexCount / 4 + 64) {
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
