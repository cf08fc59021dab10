package io.fedit.listing;

import io.fedit.graph.Cotree;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.internal.recognition.TwinKernel;
import java.util.Optional;

/**
 * Finds the cotree of a cograph, in expected O(n + m log n) time. A cograph with two or more
 * vertices has a pair of twins, and these are siblings in the cotree. So twins are merged until one
 * vertex is left. {@link Subgraphs#find} gives a P4 of any other graph.
 */
public final class CographRecognition {
  private CographRecognition() {}

  /** Returns the cotree if the graph is a cograph. */
  public static Optional<Cotree> cotree(Graph graph) {
    Cotree.Builder cotree = Cotree.builder(graph.vertexCount());
    // The node of everything that has been merged into each vertex.
    int[] nodeOf = Renumbering.identity(graph.vertexCount());
    int left =
        TwinKernel.mergeAll(
            graph,
            (kept, merged) ->
                nodeOf[kept] =
                    graph.hasEdge(kept, merged)
                        ? cotree.series(nodeOf[kept], nodeOf[merged])
                        : cotree.parallel(nodeOf[kept], nodeOf[merged]));
    return left <= 1 ? Optional.of(cotree.build()) : Optional.empty();
  }
}
