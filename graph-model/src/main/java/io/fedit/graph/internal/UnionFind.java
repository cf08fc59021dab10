package io.fedit.graph.internal;

/** Disjoint sets of the numbers from 0, with path halving. Not thread-safe. */
public final class UnionFind {
  private final int[] parents;

  public UnionFind(int size) {
    parents = Renumbering.identity(size);
  }

  /** Returns the member that stands for the element's set. */
  public int find(int element) {
    int v = element;
    while (parents[v] != v) {
      parents[v] = parents[parents[v]];
      v = parents[v];
    }
    return v;
  }

  /**
   * Joins two sets, and returns whether they were apart. What stood for the first set stands for
   * the union.
   */
  public boolean union(int first, int second) {
    int kept = find(first);
    int joined = find(second);
    parents[joined] = kept;
    return kept != joined;
  }
}
