package io.fedit.sparsification;

import io.fedit.graph.Graph;
import java.util.stream.IntStream;

/**
 * The irreducible spine: what is left of a graph when {@linkplain Dominance#adjacent dominated}
 * vertices are removed one by one until there is none (section 4.6 of the thesis). It is unique up
 * to isomorphism and keeps the distances between its vertices. Immutable.
 */
public final class Spine {
  private final int[] representatives;
  private final int[] vertices;
  private final Graph graph;

  private Spine(Graph whole) {
    representatives = new Subsumption(whole).representatives();
    vertices = IntStream.range(0, whole.vertexCount()).filter(this::contains).toArray();
    graph = whole.induced(vertices);
  }

  /** Computes the spine in O(a m) time for arboricity a. */
  public static Spine of(Graph graph) {
    return new Spine(graph);
  }

  /** Returns the spine with the original labels; its vertex i is {@code vertices()[i]}. */
  public Graph graph() {
    return graph;
  }

  /** Returns a new array of the original vertices that are left, ascending. */
  public int[] vertices() {
    return vertices.clone();
  }

  public boolean contains(int vertex) {
    return representatives[vertex] == vertex;
  }

  /**
   * Returns the vertex of the spine that absorbed this one, directly or through others, or the
   * vertex itself if it is left. Both are numbered as in the original graph.
   */
  public int representative(int vertex) {
    return representatives[vertex];
  }
}
