package io.fedit.listing;

import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Decides in linear time whether a graph is quasi-threshold, and certifies either answer (Brandes,
 * Hamann, Strasser and Wagner, <i>Fast Quasi-Threshold Editing</i>, section 3). Immutable.
 */
public final class QuasiThresholdRecognition {
  private final @Nullable Forest skeleton;
  private final int @Nullable [] obstruction;

  private QuasiThresholdRecognition(@Nullable Forest skeleton, int @Nullable [] obstruction) {
    this.skeleton = skeleton;
    this.obstruction = obstruction;
  }

  public static QuasiThresholdRecognition of(Graph graph) {
    int[] parents = new int[graph.vertexCount()];
    Arrays.fill(parents, Forest.NO_PARENT);
    boolean[] placed = new boolean[parents.length];
    for (int u : Renumbering.byDescendingDegree(graph)) {
      placed[u] = true;
      for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
        int v = graph.target(arc);
        if (!placed[v]) {
          if (parents[v] != parents[u]) {
            return new QuasiThresholdRecognition(null, obstruction(graph, parents, u, v));
          }
          parents[v] = u;
        }
      }
    }
    return new QuasiThresholdRecognition(Forest.of(parents), null);
  }

  /** Returns the skeleton if the graph is quasi-threshold. */
  public Optional<Forest> skeleton() {
    return Optional.ofNullable(skeleton);
  }

  /** Otherwise returns the vertices of an induced P4 or C4, in the order of the path or cycle. */
  public Optional<int[]> obstruction() {
    return Optional.ofNullable(obstruction).map(int[]::clone);
  }

  /**
   * Of two adjacent vertices with different parents, one has a parent that misses the other. That
   * parent's degree is no smaller than its child's, so it has a neighbour that the child lacks.
   */
  private static int[] obstruction(Graph graph, int[] parents, int u, int v) {
    boolean parentOfU = parents[u] != Forest.NO_PARENT && !graph.hasEdge(parents[u], v);
    int child = parentOfU ? u : v;
    int parent = parents[child];
    for (int far : graph.neighbors(parent)) {
      if (far != child && !graph.hasEdge(far, child)) {
        return new int[] {parentOfU ? v : u, child, parent, far};
      }
    }
    throw new AssertionError("a vertex was placed before one of higher degree");
  }
}
