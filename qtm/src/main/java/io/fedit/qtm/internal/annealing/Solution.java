package io.fedit.qtm.internal.annealing;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * An edited graph, stored as a forest with one tree for each component. The first nodes are the
 * vertices; a cotree has further nodes, a {@link Skeleton} has none. Each subtree is an interval of
 * the preorder. Never changed once it is built.
 */
public abstract class Solution {
  /** In the parents given to {@link #rebuilt}, marks a node that is to be left out. */
  static final int DROPPED = -2;

  public final int[] parents;
  public final int[] preorder;

  /** Where each node stands in the preorder. */
  public final int[] position;

  /** The number of nodes in each subtree. */
  public final int[] subtreeSize;

  public final int[] depth;
  private final int vertexCount;

  protected Solution(int vertexCount, int[] parents) {
    this(vertexCount, parents, IntArrays.reverse(bottomUp(parents)));
  }

  /**
   * Takes all nodes in an order that has parents first, which is half of the work on a large one.
   */
  protected Solution(int vertexCount, int[] parents, int[] topDown) {
    int count = parents.length;
    this.vertexCount = vertexCount;
    this.parents = parents;
    preorder = new int[count];
    position = new int[count];
    subtreeSize = new int[count];
    depth = new int[count];
    for (int i = count - 1; i >= 0; i--) {
      int node = topDown[i];
      subtreeSize[node]++;
      if (parents[node] != NO_PARENT) {
        subtreeSize[parents[node]] += subtreeSize[node];
      }
    }
    // The next free position below each node, shifted by one to make room for NO_PARENT.
    int[] free = new int[count + 1];
    for (int node : topDown) {
      position[node] = free[parents[node] + 1];
      free[parents[node] + 1] += subtreeSize[node];
      free[node + 1] = position[node] + 1;
      preorder[position[node]] = node;
      depth[node] = parents[node] == NO_PARENT ? 0 : depth[parents[node]] + 1;
    }
  }

  /** Returns a solution of the same kind as this one. */
  protected abstract Solution create(int newVertexCount, int[] newParents);

  /** Shares out the score: the weight of each edge goes to one of its ends. */
  protected abstract double[] scores(SignedGraph graph);

  /** Returns whether a region may take this subtree. It must not be joined to its siblings. */
  protected abstract boolean canJoinRegion(int node);

  /** Returns the size of the largest clique, or 0 if melting this kind of solution does not pay. */
  protected int cliqueToMelt() {
    return 0;
  }

  /** Returns whether the tree with this root is a clique. */
  protected abstract boolean isClique(int root);

  /** Returns the edits that turn a graph, whose vertex {@code original[i]} is i here, into this. */
  public abstract Edits edits(Graph graph, int[] original);

  /** Does the same on up to so many threads. */
  public Edits edits(Graph graph, int[] original, int threads) {
    return edits(graph, original);
  }

  public final int vertexCount() {
    return vertexCount;
  }

  public final int nodeCount() {
    return parents.length;
  }

  public final boolean isOnlyChild(int node) {
    return parents[node] != NO_PARENT && subtreeSize[parents[node]] == subtreeSize[node] + 1;
  }

  /** Returns the total weight of the edges. */
  public final double score(SignedGraph graph) {
    double sum = 0;
    for (double score : scores(graph)) {
      sum += score;
    }
    return sum;
  }

  /** Returns the solution of this kind that has the same vertices and no edges. */
  public final Solution withoutEdges() {
    return create(vertexCount, noParents(vertexCount));
  }

  final int[] verticesInPreorder() {
    return nodeCount() == vertexCount
        ? preorder
        : Arrays.stream(preorder).filter(node -> node < vertexCount).toArray();
  }

  /** Returns the solution whose vertex i is {@code order[i]}. */
  public final Solution renumbered(int[] order) {
    int[] newNumber = Renumbering.inverse(order);
    int[] newParents = new int[nodeCount()];
    for (int node = 0; node < newParents.length; node++) {
      int above = parents[node < vertexCount ? order[node] : node];
      newParents[node] = above == NO_PARENT || above >= vertexCount ? above : newNumber[above];
    }
    return create(vertexCount, newParents);
  }

  /** Returns the solution with these parents, less the nodes that are {@link #DROPPED}. */
  final Solution rebuilt(int[] newParents) {
    if (newParents.length == vertexCount) {
      return create(vertexCount, newParents);
    }
    int[] newNumber = new int[newParents.length];
    int count = 0;
    for (int node = 0; node < newParents.length; node++) {
      newNumber[node] = newParents[node] == DROPPED ? DROPPED : count++;
    }
    int[] kept = new int[count];
    for (int node = 0; node < newParents.length; node++) {
      int above = newParents[node];
      if (above != DROPPED) {
        kept[newNumber[node]] = above == NO_PARENT ? NO_PARENT : newNumber[above];
      }
    }
    return create(vertexCount, kept);
  }

  static int[] noParents(int count) {
    int[] parents = new int[count];
    Arrays.fill(parents, NO_PARENT);
    return parents;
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
}
