package io.fedit.qtm.internal.annealing;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.QuasiThresholdRecognition;
import java.util.Arrays;

/**
 * A solution at rest: a forest with its preorder, in which each subtree is an interval. A
 * clustering is a skeleton whose trees are paths.
 */
public final class Skeleton {
  public final int[] parents;
  public final int[] preorder;

  /** Where each vertex stands in the preorder. */
  final int[] position;

  final int[] subtreeSize;
  public final int[] depth;

  public Skeleton(int[] parents) {
    int n = parents.length;
    this.parents = parents;
    preorder = new int[n];
    position = new int[n];
    subtreeSize = new int[n];
    depth = new int[n];
    int[] bottomUp = bottomUp(parents);
    for (int v : bottomUp) {
      subtreeSize[v]++;
      if (parents[v] != NO_PARENT) {
        subtreeSize[parents[v]] += subtreeSize[v];
      }
    }
    // The next free position below each vertex, shifted by one to make room for NO_PARENT.
    int[] free = new int[n + 1];
    for (int i = n - 1; i >= 0; i--) {
      int v = bottomUp[i];
      position[v] = free[parents[v] + 1];
      free[parents[v] + 1] += subtreeSize[v];
      free[v + 1] = position[v] + 1;
      preorder[position[v]] = v;
      depth[v] = parents[v] == NO_PARENT ? 0 : depth[parents[v]] + 1;
    }
  }

  /** Returns the skeleton of a solution, which has to be a quasi-threshold graph. */
  public static Skeleton of(Edits solution) {
    Forest forest = QuasiThresholdRecognition.of(solution.apply()).skeleton().orElseThrow();
    int[] parents = new int[forest.vertexCount()];
    Arrays.setAll(parents, forest::parent);
    return new Skeleton(parents);
  }

  /** Returns no edges at all or, if deletions are forbidden, a clique for each component. */
  public static Skeleton trivial(Problem problem) {
    Graph graph = problem.graph();
    if (problem.mode().allowsDeletion()) {
      return isolated(graph.vertexCount());
    }
    int[] clusterOf = new int[graph.vertexCount()];
    Arrays.setAll(clusterOf, Partition.components(graph)::partOf);
    return ofClusters(clusterOf);
  }

  static Skeleton isolated(int vertexCount) {
    int[] parents = new int[vertexCount];
    Arrays.fill(parents, NO_PARENT);
    return new Skeleton(parents);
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

  private static int[] bottomUp(int[] parents) {
    int[] waiting = new int[parents.length + 1];
    for (int parent : parents) {
      waiting[parent + 1]++;
    }
    int[] order = new int[parents.length];
    int count = 0;
    for (int start = parents.length - 1; start >= 0; start--) {
      for (int v = start; v != NO_PARENT && waiting[v + 1] == 0; v = parents[v]) {
        order[count++] = v;
        waiting[v + 1]--;
        waiting[parents[v] + 1]--;
      }
    }
    return order;
  }

  public int vertexCount() {
    return parents.length;
  }

  public boolean isOnlyChild(int v) {
    return parents[v] != NO_PARENT && subtreeSize[parents[v]] == subtreeSize[v] + 1;
  }

  /** Returns whether v lies in the subtree of {@code top}. */
  boolean isWithin(int v, int top) {
    return Integer.compareUnsigned(position[v] - position[top], subtreeSize[top]) < 0;
  }

  /** Returns the root of each vertex. */
  int[] roots() {
    int[] roots = new int[parents.length];
    for (int v : preorder) {
      roots[v] = parents[v] == NO_PARENT ? v : roots[parents[v]];
    }
    return roots;
  }

  /**
   * Returns, for each vertex, the weight of its pairs with its descendants. They sum to the score.
   */
  double[] scores(SignedGraph graph) {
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

  double score(SignedGraph graph) {
    double sum = 0;
    for (double score : scores(graph)) {
      sum += score;
    }
    return sum;
  }

  /** Returns the skeleton whose vertex i is {@code order[i]}. */
  Skeleton renumbered(int[] order) {
    int[] newNumber = Renumbering.inverse(order);
    int[] newParents = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      newParents[i] = parents[order[i]] == NO_PARENT ? NO_PARENT : newNumber[parents[order[i]]];
    }
    return new Skeleton(newParents);
  }

  /** Returns the edits that turn a graph, whose vertex {@code original[i]} is i here, into this. */
  public Edits edits(Graph graph, int[] original) {
    int n = parents.length;
    int[] place = new int[n];
    for (int v = 0; v < n; v++) {
      place[original[v]] = position[v];
    }
    int[] end = new int[n];
    for (int v = 0; v < n; v++) {
      end[position[v]] = position[v] + subtreeSize[v];
    }
    Edits.Builder edits = Edits.builder(graph);
    // An edge is settled by the end that comes first in the preorder.
    int[] adjacentTo = new int[n];
    for (int u = 0; u < n; u++) {
      int first = place[u];
      int last = end[first];
      int missing = last - first - 1;
      for (int arc = graph.firstArc(u), stop = graph.endArc(u); arc < stop; arc++) {
        int at = place[graph.target(arc)];
        if (at >= last) {
          edits.add(u, graph.target(arc));
        } else if (at > first) {
          missing--;
        }
      }
      if (missing > 0) {
        for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
          adjacentTo[place[graph.target(arc)]] = u + 1;
        }
        for (int at = first + 1; at < last; at++) {
          if (adjacentTo[at] != u + 1) {
            edits.add(u, original[preorder[at]]);
          }
        }
      }
    }
    return edits.build();
  }
}
