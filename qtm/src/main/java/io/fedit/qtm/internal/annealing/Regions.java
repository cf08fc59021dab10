package io.fedit.qtm.internal.annealing;

import static io.fedit.graph.Forest.NO_PARENT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.List;

/**
 * Cuts a solution into disjoint {@link Region}s. It first picks the <em>units</em>, the largest
 * subtrees that fit a region, and then groups sibling units that many deleted edges connect.
 */
final class Regions {
  private static final int UNUSED = -1;

  private final SignedGraph graph;
  private final Solution solution;
  private final int size;
  private final Noise noise;

  /** The top of each node's unit. It is UNUSED above the units, and once a region has the unit. */
  private final int[] unitOf;

  /** The weight of the deleted edges between each unit and the region that is growing. */
  private final float[] attachment;

  private final boolean[] changed;
  private final IntArrayList candidates = new IntArrayList();
  private final LongHeapPriorityQueue strongestFirst = new LongHeapPriorityQueue();

  /** The units in the order in which they start regions, and how many have had their turn. */
  private final IntArrayList seeds = new IntArrayList();

  private int usedSeeds;

  /** The work that the nodes taken so far stand for. */
  private long steps;

  private Regions(SignedGraph graph, Solution solution, int size, Noise noise) {
    this.graph = graph;
    this.solution = solution;
    this.size = size;
    this.noise = noise;
    unitOf = new int[solution.nodeCount()];
    attachment = new float[solution.nodeCount()];
    changed = new boolean[solution.nodeCount()];
    findUnits();
  }

  /** Grows regions of about this many nodes along the edges that the solution has cut. */
  static List<Region> of(SignedGraph graph, Solution solution, int size, Noise noise) {
    List<Region> regions = new ArrayList<>();
    lazily(graph, solution, size, noise).growInto(regions, Long.MAX_VALUE);
    return regions;
  }

  /** Prepares the same regions, for {@link #growInto} to grow as they are needed. */
  static Regions lazily(SignedGraph graph, Solution solution, int size, Noise noise) {
    return new Regions(graph, solution, size, noise);
  }

  /** Adds regions until they have so many steps of work or none is left, and returns the steps. */
  long growInto(List<Region> regions, long mostSteps) {
    steps = 0;
    while (usedSeeds < seeds.size() && steps < mostSteps) {
      int seed = seeds.getInt(usedSeeds++);
      if (unitOf[seed] != UNUSED) {
        Region region = grow(seed);
        // Up to two vertices are at their best already.
        if (region.vertices().length > 2) {
          regions.add(region);
        }
      }
    }
    return steps;
  }

  private void findUnits() {
    for (int at = 0; at < solution.nodeCount(); at++) {
      int v = solution.preorder[at];
      if (solution.subtreeSize[v] <= size
          ? solution.canJoinRegion(v)
          : solution.parents[v] == NO_PARENT && solution.isClique(v)) {
        seeds.add(v);
        int end = at + solution.subtreeSize[v];
        for (int inside = at; inside < end; inside++) {
          unitOf[solution.preorder[inside]] = v;
        }
        at = end - 1;
      } else {
        unitOf[v] = UNUSED;
      }
    }
    noise.shuffle(seeds.elements(), 0, seeds.size());
  }

  private Region grow(int seed) {
    IntArrayList nodes = new IntArrayList();
    int limit = Math.max(size, 2 * solution.subtreeSize[seed]);
    take(seed, nodes);
    while (nodes.size() < limit && !strongestFirst.isEmpty()) {
      int unit = (int) strongestFirst.dequeueLong();
      if (unitOf[unit] != UNUSED) {
        take(unit, nodes);
      }
    }

    while (!strongestFirst.isEmpty()) {
      attachment[(int) strongestFirst.dequeueLong()] = 0;
    }
    IntArrayList inner = new IntArrayList();
    IntArrayList vertices = new IntArrayList(nodes.size());
    for (int i = 0; i < nodes.size(); i++) {
      (nodes.getInt(i) < graph.vertexCount() ? vertices : inner).add(nodes.getInt(i));
    }
    return new Region(solution.parents[seed], vertices.toIntArray(), inner.toIntArray());
  }

  private void take(int unit, IntArrayList nodes) {
    int first = nodes.size();
    nodes.addElements(
        first, solution.preorder, solution.position[unit], solution.subtreeSize[unit]);
    for (int i = first; i < nodes.size(); i++) {
      unitOf[nodes.getInt(i)] = UNUSED;
    }
    for (int i = first; i < nodes.size(); i++) {
      int v = nodes.getInt(i);
      if (v >= graph.vertexCount()) {
        continue;
      }
      steps += graph.size(v);

      for (int arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
        int other = unitOf[graph.targets[arc]];
        if (other != UNUSED
            && graph.weight(arc) > 0
            && solution.parents[other] == solution.parents[unit]) {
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
          attachment[other] / Math.sqrt(solution.subtreeSize[other]) * (1 + noise.nextDouble());
      // Positive floats order as their bits do, so the negated bits put the strongest first.
      strongestFirst.enqueue(((long) -Float.floatToIntBits((float) strength) << 32) | other);
    }
  }
}
