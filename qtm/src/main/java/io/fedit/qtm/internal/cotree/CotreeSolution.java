package io.fedit.qtm.internal.cotree;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.graph.Cotree;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.CographRecognition;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Solution;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A cograph, as a cotree for each component. An inner node is a series node at an even depth and a
 * parallel node at an odd one. It may have just one child.
 */
public final class CotreeSolution extends Solution {
  /** The vertices in preorder. */
  private final int[] leaves;

  /** The number of vertices before each position of the preorder. */
  private final int[] leavesBefore;

  CotreeSolution(int vertexCount, int[] parents) {
    super(vertexCount, parents);
    leaves = new int[vertexCount];
    leavesBefore = new int[parents.length + 1];
    for (int at = 0, count = 0; at < parents.length; at++) {
      if (preorder[at] < vertexCount) {
        leaves[count++] = preorder[at];
      }
      leavesBefore[at + 1] = count;
    }
  }

  /** Returns the cotree of a solution, which has to be a cograph. */
  static CotreeSolution of(Edits solution) {
    Cotree cotree = CographRecognition.cotree(solution.apply()).orElseThrow();
    boolean connected =
        cotree.nodeCount() == 0 || cotree.kind(cotree.root()) != Cotree.Kind.PARALLEL;
    int[] parents = new int[cotree.nodeCount() - (connected ? 0 : 1)];
    for (int node = 0; node < parents.length; node++) {
      int above = cotree.parent(node);
      parents[node] = above == Cotree.NO_NODE || above == parents.length ? NO_PARENT : above;
    }
    return new CotreeSolution(cotree.vertexCount(), parents);
  }

  /** Returns the cotree of a skeleton's graph. */
  public static CotreeSolution ofSkeleton(Solution skeleton) {
    int n = skeleton.vertexCount();
    IntArrayList parents = new IntArrayList(new int[n]);
    // The node that the children of each vertex go below.
    int[] below = new int[n];
    for (int v : skeleton.preorder) {
      int above = skeleton.parents[v] == NO_PARENT ? NO_PARENT : below[skeleton.parents[v]];
      if (skeleton.subtreeSize[v] > 1) {
        above = skeleton.isOnlyChild(v) ? above : append(parents, above);
        int firstChild = skeleton.preorder[skeleton.position[v] + 1];
        below[v] = skeleton.isOnlyChild(firstChild) ? above : append(parents, above);
      }
      parents.set(v, above);
    }
    return new CotreeSolution(n, parents.toIntArray());
  }

  private static int append(IntArrayList parents, int parent) {
    parents.add(parent);
    return parents.size() - 1;
  }

  boolean isSeries(int node) {
    return node >= vertexCount() && depth[node] % 2 == 0;
  }

  int leafCount(int node) {
    return end(node) - leavesBefore[position[node]];
  }

  @Override
  protected CotreeSolution create(int newVertexCount, int[] newParents) {
    return new CotreeSolution(newVertexCount, newParents);
  }

  @Override
  protected boolean canJoinRegion(int node) {
    return depth[node] % 2 == 0;
  }

  @Override
  protected boolean isClique(int root) {
    return subtreeSize[root] <= leafCount(root) + 1;
  }

  /** Gives each vertex the weight of its pairs with its neighbours later in the preorder. */
  @Override
  protected double[] scores(SignedGraph graph) {
    double[] scores = new double[vertexCount()];
    int[] neighbors = new int[vertexCount()];
    int[] joinedTo = new int[vertexCount()];
    for (int v = 0; v < scores.length; v++) {
      int unlisted = laterNeighbors(v, neighbors);
      if (unlisted > 0) {
        for (int i = 0; i < unlisted; i++) {
          joinedTo[neighbors[i]] = v + 1;
        }
        for (int arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
          if (joinedTo[graph.targets[arc]] == v + 1) {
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
    int[] numberHere = Renumbering.inverse(original);
    Edits.Builder edits = Edits.builder(graph);
    int[] neighbors = new int[vertexCount()];
    // Marks the later neighbours of the vertex at hand, until the graph is seen to have the edge.
    boolean[] missing = new boolean[vertexCount()];
    for (int u = 0; u < vertexCount(); u++) {
      int v = numberHere[u];
      int count = laterNeighbors(v, neighbors);
      for (int i = 0; i < count; i++) {
        missing[neighbors[i]] = true;
      }
      for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
        int w = numberHere[graph.target(arc)];
        if (!missing[w] && position[w] > position[v]) {
          edits.add(u, graph.target(arc));
        }
        missing[w] = false;
      }
      for (int i = 0; i < count; i++) {
        if (missing[neighbors[i]]) {
          edits.add(u, original[neighbors[i]]);
          missing[neighbors[i]] = false;
        }
      }
    }
    return edits.build();
  }

  /** Lists the neighbours that come after a vertex in the preorder, and returns their number. */
  private int laterNeighbors(int vertex, int[] neighbors) {
    int count = 0;
    for (int node = vertex; parents[node] != NO_PARENT; node = parents[node]) {
      if (isSeries(parents[node])) {
        int length = end(parents[node]) - end(node);
        System.arraycopy(leaves, end(node), neighbors, count, length);
        count += length;
      }
    }
    return count;
  }

  /** Returns where the vertices below a node end in {@link #leaves}. */
  private int end(int node) {
    return leavesBefore[position[node] + subtreeSize[node]];
  }
}
