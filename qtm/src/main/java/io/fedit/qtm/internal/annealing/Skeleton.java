package io.fedit.qtm.internal.annealing;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.listing.internal.recognition.EditedSkeleton;
import java.util.Arrays;

/**
 * A quasi-threshold graph, as the forest in which each vertex is joined to all its ancestors. A
 * clustering is a skeleton whose trees are paths.
 */
public final class Skeleton extends Solution {
  public Skeleton(int[] parents) {
    super(parents.length, parents);
  }

  /** Also takes the vertices in an order that has parents first. */
  public Skeleton(int[] parents, int[] topDown) {
    super(parents.length, parents, topDown);
  }

  /** Returns the skeleton of a solution, which has to be a quasi-threshold graph. */
  public static Skeleton of(Edits solution) {
    return new Skeleton(EditedSkeleton.of(solution, 1).orElseThrow().parents());
  }

  /** Returns no edges at all or, if deletions are forbidden, a clique for each component. */
  public static Skeleton trivial(Problem problem) {
    Graph graph = problem.graph();
    if (problem.mode().allowsDeletion()) {
      return new Skeleton(noParents(graph.vertexCount()));
    }
    int[] clusterOf = new int[graph.vertexCount()];
    Arrays.setAll(clusterOf, Partition.components(graph)::partOf);
    return ofClusters(clusterOf);
  }

  /** Returns the skeleton of cliques with these ids, which lie from 0 to the vertex count. */
  public static Skeleton ofClusters(int[] clusterOf) {
    int[] last = new int[clusterOf.length + 1];
    Arrays.fill(last, NO_PARENT);
    int[] parents = new int[clusterOf.length];
    for (int v = 0; v < parents.length; v++) {
      parents[v] = last[clusterOf[v]];
      last[clusterOf[v]] = v;
    }
    return new Skeleton(parents);
  }

  @Override
  protected Skeleton create(int newVertexCount, int[] newParents) {
    return new Skeleton(newParents);
  }

  /** An only child is a twin of its parent, and a region should not come between the two. */
  @Override
  protected boolean canJoinRegion(int node) {
    return !isOnlyChild(node);
  }

  @Override
  protected boolean isClique(int root) {
    int size = subtreeSize[root];
    return depth[preorder[position[root] + size - 1]] == size - 1;
  }

  @Override
  protected int cliqueToMelt() {
    return Arrays.stream(depth).max().orElse(-1) + 1;
  }

  /** Returns whether v lies in the subtree of {@code top}. */
  private boolean isWithin(int v, int top) {
    return Integer.compareUnsigned(position[v] - position[top], subtreeSize[top]) < 0;
  }

  /** Gives each vertex the weight of its pairs with its descendants. */
  @Override
  protected double[] scores(SignedGraph graph) {
    double[] scores = new double[parents.length];
    for (int v = 0; v < scores.length; v++) {
      if (subtreeSize[v] > 1) {
        int unlisted = subtreeSize[v] - 1;
        for (int arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
          if (isWithin(graph.targets[arc], v)) {
            scores[v] += graph.weight(arc);
            unlisted--;
          }
        }
        scores[v] -= graph.penalty * unlisted;
      }
    }
    return scores;
  }

  @Override
  public Edits edits(Graph graph, int[] original) {
    return edits(graph, original, 1);
  }

  @Override
  public Edits edits(Graph graph, int[] original, int threads) {
    return SkeletonEdits.of(this, graph, original, threads);
  }
}
