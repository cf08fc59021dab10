package io.fedit.graph;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

/**
 * The tree of a cograph. Its leaves are the vertices, and two of them are adjacent exactly if their
 * lowest common ancestor is a series node. Every inner node has at least two children, none of its
 * own kind, so each cograph has only one such tree. Immutable.
 *
 * <p>The nodes from 0 to {@code vertexCount() - 1} are the vertices. The inner nodes follow, each
 * with a higher number than its children, so a loop over the numbers goes bottom-up.
 */
public final class Cotree {
  /** The parent of the root, and the root of a tree without vertices. */
  public static final int NO_NODE = -1;

  /** What a node stands for. */
  public enum Kind {
    /** One vertex. */
    LEAF,
    /** The join of its children: vertices below different ones are adjacent. */
    SERIES,
    /** The disjoint union of its children. */
    PARALLEL
  }

  private final int vertexCount;
  private final int[] parents;
  private final Kind[] kinds;

  // The children of a node stand in `children` from its offset to that of the next node.
  private final int[] offsets;
  private final int[] children;

  private Cotree(int vertexCount, int[] parents, Kind[] kinds) {
    this.vertexCount = vertexCount;
    this.parents = parents;
    this.kinds = kinds;
    int count = parents.length;
    offsets = new int[count + 1];
    for (int node = 0; node < count - 1; node++) {
      offsets[parents[node] + 1]++;
    }
    for (int node = 0; node < count; node++) {
      offsets[node + 1] += offsets[node];
    }
    children = new int[offsets[count]];
    int[] next = offsets.clone();
    boolean[] listed = new boolean[count];
    for (int v = 0; v < vertexCount; v++) {
      for (int node = v; parents[node] != NO_NODE && !listed[node]; node = parents[node]) {
        listed[node] = true;
        children[next[parents[node]]++] = node;
      }
    }
  }

  /** Starts a tree with this many vertices, which are its first nodes. */
  public static Builder builder(int vertexCount) {
    return new Builder(vertexCount);
  }

  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of leaves and inner nodes. */
  public int nodeCount() {
    return parents.length;
  }

  /** Returns the root, which is the last node, or {@link #NO_NODE} if there is no vertex. */
  public int root() {
    return parents.length - 1;
  }

  /** Returns the parent, or {@link #NO_NODE}. */
  public int parent(int node) {
    return parents[node];
  }

  public Kind kind(int node) {
    return kinds[node];
  }

  /** Returns a new array of the children, ordered by the smallest vertex below each. */
  public int[] children(int node) {
    return Arrays.copyOfRange(children, offsets[node], offsets[node + 1]);
  }

  /** Builds the cograph of this tree, with one label for each vertex. */
  public Graph graph(Labels labels) {
    if (labels.size() != vertexCount) {
      throw new IllegalArgumentException(
          labels.size() + " labels for a cotree of " + vertexCount + " vertices");
    }
    int[] size = new int[nodeCount()];
    Arrays.fill(size, 0, vertexCount, 1);
    for (int node = 0; node < root(); node++) {
      size[parents[node]] += size[node];
    }
    // With the leaves written from left to right, those below a node start at its `first`.
    int[] first = new int[nodeCount()];
    for (int node = root(); node >= vertexCount; node--) {
      for (int i = offsets[node], at = first[node]; i < offsets[node + 1]; i++) {
        first[children[i]] = at;
        at += size[children[i]];
      }
    }
    int[] leaves = new int[vertexCount];
    for (int v = 0; v < vertexCount; v++) {
      leaves[first[v]] = v;
    }
    GraphBuilder graph = Graph.builder(labels);
    for (int node = 0; node < root(); node++) {
      if (kinds[parents[node]] == Kind.SERIES) {
        for (int left = first[parents[node]]; left < first[node]; left++) {
          for (int own = first[node]; own < first[node] + size[node]; own++) {
            graph.addEdge(leaves[left], leaves[own]);
          }
        }
      }
    }
    return graph.build();
  }

  /** Puts nodes together from the leaves up. Not thread-safe. */
  public static final class Builder {
    private final int vertexCount;
    private final IntArrayList parents = new IntArrayList();
    private final List<Kind> kinds;

    private Builder(int vertexCount) {
      this.vertexCount = vertexCount;
      kinds = new ArrayList<>(Collections.nCopies(vertexCount, Kind.LEAF));
      parents.size(vertexCount);
      Arrays.fill(parents.elements(), NO_NODE);
    }

    /** Adds a series node above nodes that have no parent yet, and returns its number here. */
    public int series(int... children) {
      return add(Kind.SERIES, children);
    }

    /** Adds a parallel node above nodes that have no parent yet, and returns its number here. */
    public int parallel(int... children) {
      return add(Kind.PARALLEL, children);
    }

    private int add(Kind kind, int[] children) {
      if (children.length == 0) {
        throw new IllegalArgumentException("an inner node needs a child");
      }
      int node = parents.size();
      for (int child : children) {
        if (parents.getInt(Objects.checkIndex(child, node)) != NO_NODE) {
          throw new IllegalArgumentException("node " + child + " has a parent already");
        }
        parents.set(child, node);
      }
      parents.add(NO_NODE);
      kinds.add(kind);
      return node;
    }

    /**
     * Returns the cotree of the disjoint union of all nodes without a parent. Inner nodes with one
     * child, or of their parent's kind, are left out, and the others are numbered anew.
     */
    public Cotree build() {
      int top = parents.size();
      int[] above = new int[top + 1];
      int[] childCount = new int[top + 1];
      for (int node = 0; node < top; node++) {
        above[node] = parents.getInt(node) == NO_NODE ? top : parents.getInt(node);
        childCount[above[node]]++;
      }
      Kind[] kind = kinds.toArray(new Kind[top + 1]);
      kind[top] = Kind.PARALLEL;
      above[top] = NO_NODE;
      // From the top down, `above` becomes the nearest ancestor that stays.
      boolean[] stays = new boolean[top + 1];
      for (int node = top; node >= 0; node--) {
        if (above[node] != NO_NODE && !stays[above[node]]) {
          above[node] = above[above[node]];
        }
        boolean differs = above[node] == NO_NODE || kind[above[node]] != kind[node];
        stays[node] = node < vertexCount || (childCount[node] > 1 && differs);
      }
      int[] number = new int[top + 1];
      int count = 0;
      for (int node = 0; node <= top; node++) {
        number[node] = stays[node] ? count++ : NO_NODE;
      }
      int[] newParents = new int[count];
      Kind[] newKinds = new Kind[count];
      for (int node = 0; node <= top; node++) {
        if (stays[node]) {
          newParents[number[node]] = above[node] == NO_NODE ? NO_NODE : number[above[node]];
          newKinds[number[node]] = kind[node];
        }
      }
      return new Cotree(vertexCount, newParents, newKinds);
    }
  }
}
