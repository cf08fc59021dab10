package io.fedit.listing.internal.search;

import io.fedit.graph.Graph;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/** A mutable graph in linear memory: a sorted array of neighbours for each vertex. */
public final class AdjacencyLists {
  final int[][] rows;
  final int[] degrees;

  public AdjacencyLists(Graph graph) {
    rows = new int[graph.vertexCount()][];
    degrees = new int[rows.length];
    Arrays.setAll(degrees, graph::degree);
    Arrays.setAll(rows, v -> degrees[v] == 0 ? IntArrays.EMPTY_ARRAY : graph.neighbors(v));
  }

  public int degree(int vertex) {
    return degrees[vertex];
  }

  /** Returns a neighbour by its rank, from 0 for the smallest. */
  public int neighbor(int vertex, int rank) {
    return rows[vertex][rank];
  }

  public boolean hasEdge(int u, int v) {
    return (degrees[u] <= degrees[v] ? rank(u, v) : rank(v, u)) >= 0;
  }

  /** Inserts or deletes the edge between two distinct vertices, in time linear in their degrees. */
  public void toggle(int u, int v) {
    toggleArc(u, v);
    toggleArc(v, u);
  }

  private void toggleArc(int u, int v) {
    int rank = rank(u, v);
    if (rank >= 0) {
      System.arraycopy(rows[u], rank + 1, rows[u], rank, --degrees[u] - rank);
    } else {
      int gap = -rank - 1;
      rows[u] = IntArrays.grow(rows[u], degrees[u] + 1);
      System.arraycopy(rows[u], gap, rows[u], gap + 1, degrees[u]++ - gap);
      rows[u][gap] = v;
    }
  }

  private int rank(int u, int v) {
    return Arrays.binarySearch(rows[u], 0, degrees[u], v);
  }
}
