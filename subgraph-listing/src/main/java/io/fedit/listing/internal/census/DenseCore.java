package io.fedit.listing.internal.census;

import io.fedit.graph.BitGraph;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;

/**
 * The first vertices of a graph in descending degree order, as a bit matrix. Around a large clique,
 * intersecting its rows is dozens of times faster than walking the wedges.
 */
public final class DenseCore {
  /** Keeps the matrix within 32 MB. */
  private static final int LARGEST = 1 << 14;

  private final BitGraph matrix;

  private DenseCore(BitGraph matrix) {
    this.matrix = matrix;
  }

  /** Takes as many vertices as saves the most steps, perhaps none. */
  public static DenseCore of(Graph graph) {
    int size = 0;
    long mostSaved = 0;
    long wedges = 0;
    long edges = 0;
    for (int v = 0; v < Math.min(LARGEST, graph.vertexCount()); v++) {
      long earlier = earlierNeighbors(graph, v);
      wedges += earlier * (earlier - 1) / 2;
      edges += earlier;
      long saved = wedges - (edges + v) * (v / Long.SIZE + 2);
      if (saved > mostSaved) {
        mostSaved = saved;
        size = v + 1;
      }
    }
    BitGraph matrix = BitGraph.empty(size);
    for (int v = 0; v < size; v++) {
      for (int i = earlierNeighbors(graph, v) - 1; i >= 0; i--) {
        matrix.toggle(v, graph.target(graph.firstArc(v) + i));
      }
    }
    return new DenseCore(matrix);
  }

  public int size() {
    return matrix.vertexCount();
  }

  /** Counts the common neighbours within the core. */
  public int commonNeighbors(int u, int v) {
    int count = 0;
    for (int index = 0; index < matrix.wordsPerRow(); index++) {
      count += Long.bitCount(matrix.word(u, index) & matrix.word(v, index));
    }
    return count;
  }

  private static int earlierNeighbors(Graph graph, int v) {
    return CsrGraph.of(graph).firstArcToLarger(v) - graph.firstArc(v);
  }
}
