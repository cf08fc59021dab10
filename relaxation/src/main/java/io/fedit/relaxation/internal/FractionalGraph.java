package io.fedit.relaxation.internal;

import io.fedit.graph.BitGraph;

/**
 * The values of the edge variables, laid out for separators. Most values are 0 or 1, so the two bit
 * matrices let them skip most of their candidates.
 */
public final class FractionalGraph {
  /** Values this close to 0 or 1 count as whole. */
  public static final float NOISE = 0.01f;

  /** Symmetric, with 1 on the diagonal. */
  public final float[][] value;

  /** For each vertex, the others to which its value is above 0. */
  public final long[][] support;

  /** For each vertex, itself and the others to which its value is 1. */
  public final long[][] full;

  /** The vertices in use. The arrays may have room for more. */
  public int size;

  /** Values above this put a pair into the support. */
  private final float least;

  /** Starts at a graph. */
  public FractionalGraph(BitGraph graph) {
    this(graph.vertexCount(), NOISE);
    size = graph.vertexCount();
    graph.forEachEdge((u, v) -> set(u, v, 1));
  }

  private FractionalGraph(int capacity, float least) {
    this.least = least;
    value = new float[capacity][capacity];
    support = new long[capacity][Bits.words(capacity)];
    full = new long[capacity][Bits.words(capacity)];
    for (int v = 0; v < capacity; v++) {
      value[v][v] = 1;
      Bits.set(full[v], v, true);
    }
  }

  /** Returns room for windows. Their support is the {@link #link linked} pairs, even at 0. */
  public static FractionalGraph forWindows(int capacity) {
    return new FractionalGraph(capacity, -1);
  }

  /** Enters a pair of a window. */
  public void link(int u, int v, float x) {
    value[u][v] = x;
    value[v][u] = x;
    support[u][v >>> 6] |= 1L << v;
    support[v][u >>> 6] |= 1L << u;
    long whole = x >= 1 - NOISE ? 1 : 0;
    full[u][v >>> 6] |= whole << v;
    full[v][u >>> 6] |= whole << u;
  }

  /** Empties a window, in time linear in its pairs. */
  public void clear() {
    for (int u = 0; u < size; u++) {
      for (int i = 0; i < Bits.words(size); i++) {
        for (long word = support[u][i]; word != 0; word &= word - 1) {
          value[u][Bits.lowest(i, word)] = 0;
        }
        support[u][i] = 0;
        full[u][i] = 0;
      }
      Bits.set(full[u], u, true);
    }
    size = 0;
  }

  public void set(int u, int v, float x) {
    float old = value[u][v];
    if (old == x) {
      return;
    }
    value[u][v] = x;
    value[v][u] = x;
    if ((old > least) != (x > least)) {
      Bits.set(support[u], v, x > least);
      Bits.set(support[v], u, x > least);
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
