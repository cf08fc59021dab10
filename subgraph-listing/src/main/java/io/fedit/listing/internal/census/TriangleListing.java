package io.fedit.listing.internal.census;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;
import java.util.Arrays;

/**
 * Lists each triangle once, from its vertex of lowest degree, in O(a m) time for arboricity a.
 * Edges are numbered and point to the end of higher degree, so no vertex has more than sqrt(2m) of
 * them.
 */
public final class TriangleListing {
  /** The first edge that leaves each vertex, and the number of edges last. */
  final int[] offsets;

  /** The vertex that each edge points to. */
  public final int[] heads;

  /** The graph's arc for each edge. */
  public final int[] arcs;

  /** For each triangle uvw of the last call of {@link #from}, the edges uv, uw and vw. */
  public int[] edges = new int[96];

  // For each head of the current vertex, one more than the edge to it; else 0.
  private final int[] edgeTo;

  public TriangleListing(Graph graph) {
    int n = graph.vertexCount();
    int[] rows = CsrGraph.of(graph).offsets();
    int[] targets = CsrGraph.of(graph).targets();
    offsets = new int[n + 1];
    heads = new int[graph.edgeCount()];
    arcs = new int[graph.edgeCount()];
    edgeTo = new int[n];
    for (int u = 0, edge = 0; u < n; u++) {
      for (int arc = rows[u]; arc < rows[u + 1]; arc++) {
        int v = targets[arc];
        int rise = (rows[v + 1] - rows[v]) - (rows[u + 1] - rows[u]);
        if (rise > 0 || (rise == 0 && u < v)) {
          heads[edge] = v;
          arcs[edge++] = arc;
        }
      }
      offsets[u + 1] = edge;
    }
  }

  /** Puts the triangles whose lowest vertex is u into {@link #edges}, and returns their end. */
  public int from(int u) {
    for (int edge = offsets[u]; edge < offsets[u + 1]; edge++) {
      edgeTo[heads[edge]] = edge + 1;
    }
    int end = 0;
    for (int edge = offsets[u]; edge < offsets[u + 1]; edge++) {
      end = through(edge, end);
    }
    for (int edge = offsets[u]; edge < offsets[u + 1]; edge++) {
      edgeTo[heads[edge]] = 0;
    }
    return end;
  }

  private int through(int uv, int start) {
    int first = offsets[heads[uv]];
    int last = offsets[heads[uv] + 1];
    if (edges.length < start + 3 * (last - first)) {
      edges = Arrays.copyOf(edges, 2 * (start + 3 * (last - first)));
    }
    int[] out = edges;
    int end = start;
    for (int vw = first; vw < last; vw++) {
      // Every wedge is written and only triangles are kept, which spares a mispredicted branch.
      int uw = edgeTo[heads[vw]] - 1;
      out[end] = uv;
      out[end + 1] = uw;
      out[end + 2] = vw;
      end += 3 & ~(uw >> 31);
    }
    return end;
  }
}
