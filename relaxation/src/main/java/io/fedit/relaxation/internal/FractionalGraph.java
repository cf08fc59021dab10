package io.fedit.relaxation.internal;

import io.fedit.graph.BitGraph;

/**
 * The values of the edge variables, laid out for separators. Most values are 0 or 1, so the two bit
 * matrices let them skip most of their candidates.
 */
public final class FractionalGraph {
  /** Values this close to 0 or 1 count as whole. */
  static final float NOISE = 0.01f;

  /** Symmetric, with 1 on the diagonal. */
  public final float[][] value;

  /** For each vertex, the others to which its value is above 0. */
  public final long[][] support;

  /** For each vertex, itself and the others to which its value is 1. */
  public final long[][] full;

  public FractionalGraph(BitGraph graph) {
    int n = graph.vertexCount();
    value = new float[n][n];
    support = new long[n][Bits.words(n)];
    full = new long[n][Bits.words(n)];
    graph.forEachEdge((u, v) -> set(u, v, 1));
    for (int v = 0; v < n; v++) {
      value[v][v] = 1;
      Bits.set(full[v], v, true);
    }
  }

  void set(int u, int v, float x) {
    float old = value[u][v];
    if (old == x) {
      return;
    }
    value[u][v] = x;
    value[v][u] = x;
    if ((old > NOISE) != (x > NOISE)) {
      Bits.set(support[u], v, x > NOISE);
      Bits.set(support[v], u, x > NOISE);
    }
    if ((old < 1 - NOISE) != (x < 1 - NOISE)) {
      Bits.set(full[u], v, x >= 1 - NOISE);
      Bits.set(full[v], u, x >= 1 - NOISE);
    }
  }

  /** Returns the graph of the pairs above one half. */
  public BitGraph rounded() {
    BitGraph graph = BitGraph.empty(value.length);
    int[] neighbors = new int[value.length];
    for (int u = 0; u < value.length; u++) {
      int degree = Bits.list(support[u], neighbors);
      for (int i = 0; i < degree && neighbors[i] < u; i++) {
        graph.set(u, neighbors[i], value[u][neighbors[i]] > 0.5f);
      }
    }
    return graph;
  }
}
