package io.fedit.graph;

import io.fedit.graph.internal.CsrGraph;
import java.util.Arrays;

/**
 * An immutable, simple, undirected graph on the vertices {@code 0 .. vertexCount() - 1}.
 *
 * <p>Each edge is two <em>arcs</em>. The arcs that leave a vertex are numbered consecutively and
 * sorted by target, so iteration allocates nothing and an array indexed by arc holds edge data:
 *
 * <pre>{@code
 * for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
 *   int neighbor = graph.target(arc);
 * }
 * }</pre>
 *
 * <p>Get one from a {@link #builder}; this interface is not for others to implement. Graphs are
 * thread-safe, and equal when their edges and labels are.
 */
public interface Graph {
  /** Starts a graph with this many vertices, labelled by their numbers from 0. */
  static GraphBuilder builder(int vertexCount) {
    return new GraphBuilder(Labels.numbered(vertexCount, 0));
  }

  /** Starts a graph with one vertex for each label. */
  static GraphBuilder builder(Labels labels) {
    return new GraphBuilder(labels);
  }

  int vertexCount();

  int edgeCount();

  Labels labels();

  /** Returns the first arc that leaves {@code vertex}. */
  int firstArc(int vertex);

  /** Returns the number after the last arc that leaves {@code vertex}. */
  int endArc(int vertex);

  /** Returns the vertex that {@code arc} points to. */
  int target(int arc);

  /** Returns the arc from {@code u} to {@code v}, or -1, in time logarithmic in u's degree. */
  int arc(int u, int v);

  default int degree(int vertex) {
    return endArc(vertex) - firstArc(vertex);
  }

  default boolean hasEdge(int u, int v) {
    return (degree(u) <= degree(v) ? arc(u, v) : arc(v, u)) >= 0;
  }

  default String label(int vertex) {
    return labels().get(vertex);
  }

  /** Returns a new array of the neighbours, ascending. */
  default int[] neighbors(int vertex) {
    return Arrays.copyOfRange(CsrGraph.of(this).targets(), firstArc(vertex), endArc(vertex));
  }

  /** Visits each edge once, the smaller vertex first, in ascending order. */
  default void forEachEdge(PairConsumer action) {
    for (int u = 0; u < vertexCount(); u++) {
      for (int arc = firstArc(u); arc < endArc(u); arc++) {
        if (u < target(arc)) {
          action.accept(u, target(arc));
        }
      }
    }
  }

  /** Returns the subgraph induced by distinct vertices; its vertex i is {@code vertices[i]}. */
  default Graph induced(int[] vertices) {
    return CsrGraph.of(this).subgraph(vertices);
  }
}
