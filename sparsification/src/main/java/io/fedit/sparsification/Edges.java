package io.fedit.sparsification;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;

/** Numbers the edges of a graph in the order of {@link Graph#forEachEdge}. */
final class Edges {
  private final int[] ofArc;
  private final int[] smaller;
  private final int[] larger;

  Edges(Graph graph) {
    ofArc = new int[2 * graph.edgeCount()];
    smaller = new int[graph.edgeCount()];
    larger = new int[graph.edgeCount()];
    // Once the smaller vertices have had their turn, this is the first arc to a larger one.
    int[] next = CsrGraph.of(graph).offsets().clone();
    for (int u = 0, edge = 0; u < graph.vertexCount(); u++) {
      for (int arc = next[u]; arc < graph.endArc(u); arc++, edge++) {
        smaller[edge] = u;
        larger[edge] = graph.target(arc);
        ofArc[arc] = edge;
        ofArc[next[larger[edge]]++] = edge;
      }
    }
  }

  int count() {
    return smaller.length;
  }

  int ofArc(int arc) {
    return ofArc[arc];
  }

  int smaller(int edge) {
    return smaller[edge];
  }

  int larger(int edge) {
    return larger[edge];
  }
}
