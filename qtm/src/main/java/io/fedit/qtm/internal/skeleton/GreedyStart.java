package io.fedit.qtm.internal.skeleton;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.graph.internal.Parallel;
import io.fedit.graph.internal.Renumbering;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Adds the vertices by descending degree, each as a leaf below the neighbour whose path to the root
 * it has the most weight to. That recognises a quasi-threshold graph, needs neither triangles nor a
 * copy of the graph, and is the quickest way to a solution of any worth.
 *
 * <p>Threads take the vertices in order, and wait where a neighbour is still being placed. So their
 * number does not change the result. Vertices are named by their ranks in the order.
 */
final class GreedyStart {
  /** One vertex in so many is a hub. */
  private static final int HUB_SHARE = 32;

  /** A task has about this many arcs. */
  private static final int TASK_ARCS = 1 << 13;

  private static final int UNPLACED = 0;

  /** Added to each parent, so that none is {@link #UNPLACED}. */
  private static final int SHIFT = 2;

  private final SignedGraph graph;
  private final int[] order;
  private final int[] rank;
  private final AtomicIntegerArray shiftedParents;

  /** Unlike the ranks, this set fits the cache, and it rules out most neighbours of a hub. */
  private final BitSet hubs = new BitSet();

  /** The vertices, by number, that may have an edit with an earlier one. */
  private final boolean[] misfits;

  /** Takes the vertices by descending degree. */
  GreedyStart(SignedGraph graph, int[] order) {
    this.graph = graph;
    this.order = order;
    this.rank = Renumbering.inverse(order);
    this.shiftedParents = new AtomicIntegerArray(order.length);
    this.misfits = new boolean[order.length];
    Arrays.stream(order, 0, order.length / HUB_SHARE).forEach(hubs::set);
  }

  Skeleton build(int threads) {
    IntArrayList tasks = new IntArrayList();
    for (int first = 0; first < order.length; first += 1 + TASK_ARCS / graph.size(order[first])) {
      tasks.add(first);
    }
    tasks.add(order.length);
    Parallel.withScratch(
        threads,
        tasks.size() - 1,
        () -> {
          Placer placer = new Placer();
          return task -> placer.placeAll(tasks.getInt(task), tasks.getInt(task + 1));
        });
    int[] parents = new int[order.length];
    Parallel.forRanges(
        threads,
        parents.length,
        () ->
            (from, to) -> {
              for (int v = from; v < to; v++) {
                int parent = parentOf(rank[v]);
                parents[v] = parent == NO_PARENT ? NO_PARENT : order[parent];
              }
            });
    return new Skeleton(parents, order);
  }

  /** Marks at least one end of each edit of the skeleton, and the lower end of each insertion. */
  boolean[] misfits() {
    return misfits;
  }

  /** A wait is far shorter than putting a thread to sleep, but must not hold up the awaited one. */
  @SuppressWarnings("ThreadPriorityCheck")
  private int parentOf(int vertex) {
    int shifted;
    while ((shifted = shiftedParents.getAcquire(vertex)) == UNPLACED) {
      Thread.yield();
    }
    return shifted - SHIFT;
  }

  /** Places vertices for one thread. */
  private final class Placer {
    /** The earlier neighbours, ascending, each with its arc in the lower half. */
    private long[] earlier = new long[16];

    private double[] pathScores = new double[16];

    /** The ranks of the neighbours of the vertices of a task, row after row. */
    private int[] ranks = {};

    private int usedRanks;

    void placeAll(int from, int to) {
      int vertex = from;
      try {
        fetchRanks(from, to);
        for (; vertex < to; vertex++) {
          shiftedParents.setRelease(vertex, bestParent(vertex) + SHIFT);
        }
      } finally {
        // After a failure, the other threads must not wait for ever.
        for (; vertex < to; vertex++) {
          shiftedParents.setRelease(vertex, NO_PARENT + SHIFT);
        }
      }
    }

    private int bestParent(int vertex) {
      int count = listEarlier(vertex);
      if (graph.weights == null && isPath(count)) {
        return count == 0 ? NO_PARENT : neighbor(count - 1);
      }
      misfits[order[vertex]] = true;
      double most = 0;
      for (int i = 0; i < count; i++) {
        double weight = graph.weight((int) earlier[i]);
        most += weight > 0 ? weight : 0;
      }
      int best = NO_PARENT;
      double bestScore = 0;
      for (int i = 0; i < count; i++) {
        pathScores[i] = graph.weight((int) earlier[i]) + scoreAbove(i, most);
        if (pathScores[i] > bestScore) {
          best = neighbor(i);
          bestScore = pathScores[i];
        }
      }
      return best;
    }

    /** Returns whether the earlier neighbours are just the vertices of one path from a root. */
    private boolean isPath(int count) {
      int mismatch = 0;
      for (int i = 0; i < count; i++) {
        mismatch |= parentOf(neighbor(i)) ^ (i == 0 ? NO_PARENT : neighbor(i - 1));
      }
      return mismatch == 0;
    }

    /** Fetches for a whole task, in loops of their own so that the cache misses overlap. */
    private void fetchRanks(int from, int to) {
      int count = 0;
      for (int vertex = from; vertex < to; vertex++) {
        int degree = graph.degree(order[vertex]);
        ranks = IntArrays.grow(ranks, count + degree, count);
        System.arraycopy(graph.targets, graph.offsets[order[vertex]], ranks, count, degree);
        count += degree;
      }
      boolean onlyHubs = hubs.get(order[to - 1]);
      for (int i = 0; i < count; i++) {
        ranks[i] = onlyHubs && !hubs.get(ranks[i]) ? Integer.MAX_VALUE : rank[ranks[i]];
      }
      usedRanks = 0;
    }

    private int listEarlier(int vertex) {
      int count = 0;
      for (int arc = graph.offsets[order[vertex]], end = graph.offsets[order[vertex] + 1];
          arc < end;
          arc++) {
        if (count == earlier.length) {
          earlier = Arrays.copyOf(earlier, 2 * count);
          pathScores = new double[2 * count];
        }
        int other = ranks[usedRanks++];
        earlier[count] = (long) other << 32 | arc;
        count += (other - vertex) >>> 31;
      }
      Arrays.sort(earlier, 0, count);
      return count;
    }

    /**
     * Scores a neighbour's ancestors: up to the next neighbour, whose path has been scored, or
     * until the gap costs more than all edges gain.
     */
    private double scoreAbove(int index, double most) {
      double gap = 0;
      int known = index;
      for (int above = parentOf(neighbor(index)); above != NO_PARENT; above = parentOf(above)) {
        if (known > 0 && neighbor(known - 1) > above) {
          known = ~Arrays.binarySearch(earlier, 0, known, (long) above << 32 | 0xffffffffL);
        }
        if (known > 0 && neighbor(known - 1) == above) {
          return pathScores[known - 1] - gap;
        }
        gap += graph.penalty;
        if (gap > most) {
          return Double.NEGATIVE_INFINITY;
        }
      }
      return -gap;
    }

    private int neighbor(int index) {
      return (int) (earlier[index] >>> 32);
    }
  }
}
