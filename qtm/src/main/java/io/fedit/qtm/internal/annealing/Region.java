package io.fedit.qtm.internal.annealing;

import static io.fedit.graph.Forest.NO_PARENT;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Some subtrees of a solution that are all children of {@code parent}. Their vertices are joined to
 * the same vertices outside, so any solution for the region alone can take their place.
 *
 * @param vertices the vertices of the subtrees, in preorder
 * @param innerNodes their other nodes
 */
@SuppressWarnings("ArrayRecordComponent") // Regions are never compared.
public record Region(int parent, int[] vertices, int[] innerNodes) {
  /** Writes down the number that each of the nodes has within the region. */
  void number(int[] position) {
    for (int i = 0; i < vertices.length + innerNodes.length; i++) {
      position[node(i)] = i;
    }
  }

  /** Returns the region's part of the solution, given the positions from {@link #number}. */
  Solution partOf(Solution whole, int[] position) {
    int[] parents = new int[vertices.length + innerNodes.length];
    for (int i = 0; i < parents.length; i++) {
      int above = whole.parents[node(i)];
      parents[i] = above == parent ? NO_PARENT : position[above];
    }
    return whole.create(vertices.length, parents);
  }

  /** Returns the solution in which each of these disjoint regions has its new part. */
  static Solution replace(Solution whole, List<Region> regions, List<Solution> parts) {
    int added = parts.stream().mapToInt(part -> part.nodeCount() - part.vertexCount()).sum();
    int[] parents = Arrays.copyOf(whole.parents, whole.nodeCount() + added);
    int firstNew = whole.nodeCount();
    for (int i = 0; i < regions.size(); i++) {
      Solution part = parts.get(i);
      regions.get(i).write(part, parents, firstNew);
      firstNew += part.nodeCount() - part.vertexCount();
    }
    return whole instanceof Skeleton
        ? new Skeleton(parents, topDown(whole, regions, parts))
        : whole.rebuilt(parents);
  }

  /** Lists the vertices outside of the regions, and then each region's in its new preorder. */
  private static int[] topDown(Solution whole, List<Region> regions, List<Solution> parts) {
    int[] order = new int[whole.nodeCount()];
    BitSet inside = new BitSet(order.length);
    int free = order.length - regions.stream().mapToInt(region -> region.vertices.length).sum();
    for (int i = 0; i < regions.size(); i++) {
      for (int v : parts.get(i).preorder) {
        order[free] = regions.get(i).vertices[v];
        inside.set(order[free++]);
      }
    }
    int outside = 0;
    for (int v : whole.preorder) {
      if (!inside.get(v)) {
        order[outside++] = v;
      }
    }
    return order;
  }

  private void write(Solution part, int[] parents, int firstNew) {
    for (int node : innerNodes) {
      parents[node] = Solution.DROPPED;
    }
    for (int i = 0; i < part.nodeCount(); i++) {
      int above = part.parents[i];
      parents[newNode(i, firstNew)] = above == NO_PARENT ? parent : newNode(above, firstNew);
    }
  }

  private int node(int i) {
    return i < vertices.length ? vertices[i] : innerNodes[i - vertices.length];
  }

  private int newNode(int i, int firstNew) {
    return i < vertices.length ? vertices[i] : firstNew + i - vertices.length;
  }
}
