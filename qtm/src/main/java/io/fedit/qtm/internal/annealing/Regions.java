package io.fedit.qtm.internal.annealing;

import static io.fedit.graph.Forest.NO_PARENT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a skeleton into regions, each a set of sibling subtrees. All vertices of a region are joined
 * to the same vertices outside it, so regions can be solved anew independently of each other.
 */
final class Regions {
  /** The vertices, in preorder, of subtrees that are all children of {@code parent}. */
  @SuppressWarnings("ArrayRecordComponent") // Regions are never compared.
  record Region(int parent, int[] vertices) {}

  private static final int UNUSED = -1;

  private final SignedGraph graph;
  private final Skeleton skeleton;
  private final Noise noise;

  /** The top of the subtree that each vertex comes with, or UNUSED above those and once taken. */
  private final int[] unitOf;

  private final float[] attachment;
  private final boolean[] changed;
  private final IntArrayList candidates = new IntArrayList();
  private final LongHeapPriorityQueue strongestFirst = new LongHeapPriorityQueue();

  private Regions(SignedGraph graph, Skeleton skeleton, Noise noise) {
    this.graph = graph;
    this.skeleton = skeleton;
    this.noise = noise;
    unitOf = new int[graph.vertexCount()];
    attachment = new float[graph.vertexCount()];
    changed = new boolean[graph.vertexCount()];
  }

  /** Grows regions of about this many vertices along the edges that the skeleton has cut. */
  static List<Region> of(SignedGraph graph, Skeleton skeleton, int size, Noise noise) {
    return new Regions(graph, skeleton, noise).cut(size);
  }

  private List<Region> cut(int size) {
    IntArrayList units = new IntArrayList();
    for (int v : skeleton.preorder) {
      int above = skeleton.parents[v];
      if (above != NO_PARENT && unitOf[above] != UNUSED) {
        unitOf[v] = unitOf[above];
      } else if (above == NO_PARENT
          ? skeleton.subtreeSize[v] <= size || isPath(v)
          : skeleton.subtreeSize[v] <= size && !skeleton.isOnlyChild(v)) {
        unitOf[v] = v;
        units.add(v);
      } else {
        unitOf[v] = UNUSED;
      }
    }
    noise.shuffle(units.elements(), 0, units.size());
    List<Region> regions = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      int seed = units.getInt(i);
      if (unitOf[seed] != UNUSED) {
        int[] vertices = grow(seed, size);
        // Up to two vertices are at their best already.
        if (vertices.length > 2) {
          regions.add(new Region(skeleton.parents[seed], vertices));
        }
      }
    }
    return regions;
  }

  private boolean isPath(int root) {
    int size = skeleton.subtreeSize[root];
    return skeleton.depth[skeleton.preorder[skeleton.position[root] + size - 1]] == size - 1;
  }

  private int[] grow(int seed, int size) {
    IntArrayList vertices = new IntArrayList();
    int limit = Math.max(size, 2 * skeleton.subtreeSize[seed]);
    take(seed, vertices);
    while (vertices.size() < limit && !strongestFirst.isEmpty()) {
      int unit = (int) strongestFirst.dequeueLong();
      if (unitOf[unit] != UNUSED) {
        take(unit, vertices);
      }
    }
    while (!strongestFirst.isEmpty()) {
      attachment[(int) strongestFirst.dequeueLong()] = 0;
    }
    return vertices.toIntArray();
  }

  private void take(int unit, IntArrayList vertices) {
    int first = vertices.size();
    vertices.addElements(
        first, skeleton.preorder, skeleton.position[unit], skeleton.subtreeSize[unit]);
    for (int i = first; i < vertices.size(); i++) {
      unitOf[vertices.getInt(i)] = UNUSED;
    }
    for (int i = first; i < vertices.size(); i++) {
      int v = vertices.getInt(i);
      for (int arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
        int other = unitOf[graph.targets[arc]];
        if (other != UNUSED
            && graph.weight(arc) > 0
            && skeleton.parents[other] == skeleton.parents[unit]) {
          attachment[other] += (float) graph.weight(arc);
          if (!changed[other]) {
            changed[other] = true;
            candidates.add(other);
          }
        }
      }
    }
    while (!candidates.isEmpty()) {
      int other = candidates.popInt();
      changed[other] = false;
      double strength =
          attachment[other] / Math.sqrt(skeleton.subtreeSize[other]) * (1 + noise.nextDouble());
      // Positive floats order as their bits do.
      strongestFirst.enqueue(((long) -Float.floatToIntBits((float) strength) << 32) | other);
    }
  }
}
