package io.fedit.qtm.internal.fixed;

import io.fedit.editing.Problem;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;

/**
 * The pairs that must not be edited, whether they are fixed or the mode forbids it.
 *
 * @param edges the edges that every solution has
 * @param nonEdges the pairs that no solution joins
 */
record Demands(PairSet edges, PairSet nonEdges) {
  /** The edges of a graph or, to spare listing them, all its other pairs. */
  record PairSet(Graph graph, boolean complement) {
    boolean contains(int u, int v) {
      return graph.hasEdge(u, v) != complement;
    }
  }

  static Demands of(Problem problem) {
    Graph graph = problem.graph();
    GraphBuilder edges = Graph.builder(graph.vertexCount());
    GraphBuilder nonEdges = Graph.builder(graph.vertexCount());
    Costs costs = problem.instance().costs();
    Graph listed = costs.listedPairs();
    for (int u = 0; u < listed.vertexCount(); u++) {
      for (int arc = listed.firstArc(u); arc < listed.endArc(u); arc++) {
        int v = listed.target(arc);
        if (u < v && costs.listedCost(arc) == Costs.FORBIDDEN) {
          (graph.hasEdge(u, v) ? edges : nonEdges).addEdge(u, v);
        }
      }
    }
    return new Demands(
        new PairSet(problem.mode().allowsDeletion() ? edges.build() : graph, false),
        problem.mode().allowsInsertion()
            ? new PairSet(nonEdges.build(), false)
            : new PairSet(graph, true));
  }

  /** Returns the demands among these vertices; vertex i there is {@code vertices[i]}. */
  Demands induced(int[] vertices) {
    return new Demands(
        new PairSet(edges.graph.induced(vertices), edges.complement),
        new PairSet(nonEdges.graph.induced(vertices), nonEdges.complement));
  }

  int vertexCount() {
    return edges.graph.vertexCount();
  }
}
