package io.fedit.graph;

import java.util.Arrays;

/**
 * A rooted forest on the vertices of a graph. As a <em>skeleton</em> it stands for the
 * quasi-threshold graph that joins each vertex to all its ancestors. Immutable.
 */
public final class Forest {
  /** The parent of a root. */
  public static final int NO_PARENT = -1;

  private final int[] parents;
  private final int[] depths;
  private final int[] roots;

  private Forest(int[] parents) {
    int n = parents.length;
    this.parents = parents;
    this.depths = new int[n];
    this.roots = new int[n];
    Arrays.fill(roots, NO_PARENT);
    int[] path = new int[n];
    for (int start = 0; start < n; start++) {
      int length = 0;
      for (int v = start; v != NO_PARENT && roots[v] == NO_PARENT; v = parents[v]) {
        if (parents[v] < NO_PARENT || parents[v] >= n) {
          throw new IllegalArgumentException("vertex " + v + " has the parent " + parents[v]);
        }
        if (length == n) {
          throw new IllegalArgumentException("vertex " + v + " is its own ancestor");
        }
        path[length++] = v;
      }
      while (length > 0) {
        int v = path[--length];
        roots[v] = parents[v] == NO_PARENT ? v : roots[parents[v]];
        depths[v] = parents[v] == NO_PARENT ? 0 : depths[parents[v]] + 1;
      }
    }
  }

  /** Returns the forest with these parents, and refuses a cycle. */
  public static Forest of(int[] parents) {
    return new Forest(parents.clone());
  }

  public int vertexCount() {
    return parents.length;
  }

  /** Returns the parent, or {@link #NO_PARENT}. */
  public int parent(int vertex) {
    return parents[vertex];
  }

  /** Returns the number of ancestors. */
  public int depth(int vertex) {
    return depths[vertex];
  }

  public int root(int vertex) {
    return roots[vertex];
  }

  /** Returns the partition into trees. */
  public Partition trees() {
    return Partition.of(roots);
  }

  /** Builds the quasi-threshold graph of this skeleton, with one label for each vertex. */
  public Graph closure(Labels labels) {
    if (labels.size() != parents.length) {
      throw new IllegalArgumentException(
          labels.size() + " labels for a forest of " + parents.length + " vertices");
    }
    GraphBuilder graph = Graph.builder(labels);
    for (int v = 0; v < parents.length; v++) {
      for (int above = parents[v]; above != NO_PARENT; above = parents[above]) {
        graph.addEdge(v, above);
      }
    }
    return graph.build();
  }
}
