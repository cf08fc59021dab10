package io.fedit.sparsification;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Triangles;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Removes dominated vertices and keeps the triangle counts current (algorithm 6 of the thesis).
 * Vertices are renumbered by descending degree, so that every scan of a row can stop early.
 */
final class Subsumption {
  private static final int NONE = -1;

  private final int[] order;
  private final Graph graph;
  private final Edges edges;
  private final int[] triangles;
  private final int[] degrees;
  private final int[] absorbedBy;
  private final int[] lastRemovedNeighbor;

  Subsumption(Graph input) {
    order = Renumbering.byDescendingDegree(input);
    graph = Renumbering.apply(input, order);
    edges = new Edges(graph);
    triangles = new int[edges.count()];
    int[] perArc = Triangles.perArc(graph);
    for (int arc = 0; arc < perArc.length; arc++) {
      triangles[edges.ofArc(arc)] = perArc[arc];
    }
    degrees = new int[order.length];
    Arrays.setAll(degrees, graph::degree);
    absorbedBy = new int[order.length];
    Arrays.fill(absorbedBy, NONE);
    lastRemovedNeighbor = absorbedBy.clone();
  }

  /** Runs to the end, and returns for each input vertex the one that stands for it. */
  int[] representatives() {
    IntArrayFIFOQueue unchecked = new IntArrayFIFOQueue();
    boolean[] queued = new boolean[order.length];
    for (int v = order.length - 1; v >= 0; v--) {
      unchecked.enqueue(v);
      queued[v] = true;
    }
    IntArrayList removed = new IntArrayList();
    while (!unchecked.isEmpty()) {
      int u = unchecked.dequeueInt();
      queued[u] = false;
      absorbedBy[u] = dominator(u);
      if (absorbedBy[u] != NONE) {
        removed.add(u);
        for (int v : remove(u)) {
          if (!queued[v]) {
            queued[v] = true;
            unchecked.enqueue(v);
          }
        }
      }
    }
    int[] representatives = Renumbering.identity(order.length);
    for (int i = removed.size() - 1; i >= 0; i--) {
      int u = removed.getInt(i);
      representatives[order[u]] = representatives[order[absorbedBy[u]]];
    }
    return representatives;
  }

  private int dominator(int v) {
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      if (graph.degree(w) < degrees[v]) {
        break;
      }
      if (absorbedBy[w] == NONE && triangles[edges.ofArc(arc)] == degrees[v] - 1) {
        return w;
      }
    }
    return NONE;
  }

  /** Takes u's edges and triangles away, and returns the neighbours that it still had. */
  private int[] remove(int u) {
    int[] neighbors =
        Arrays.stream(graph.neighbors(u)).filter(v -> absorbedBy[v] == NONE).toArray();
    for (int v : neighbors) {
      degrees[v]--;
      lastRemovedNeighbor[v] = u;
      for (int arc = graph.firstArc(v); arc < graph.endArc(v) && graph.target(arc) < v; arc++) {
        if (lastRemovedNeighbor[graph.target(arc)] == u) {
          triangles[edges.ofArc(arc)]--;
        }
      }
    }
    return neighbors;
  }
}
