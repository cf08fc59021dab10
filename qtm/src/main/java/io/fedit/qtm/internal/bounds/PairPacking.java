package io.fedit.qtm.internal.bounds;

import io.fedit.graph.BitGraph;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.Pairs;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.BitSet;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * A lower bound that needs no matrix: a greedy packing of induced paths that share out the costs of
 * their pairs. A P3 needs one of its three pairs edited. A P4 or C4 a-u-v-b needs one of the five
 * other than ab, and a P4 in cograph editing one of all six. The time is linear, since each edge
 * tries only so many neighbours.
 */
public final class PairPacking {
  /** What is packed: the patterns of cluster, quasi-threshold and cograph editing. */
  public enum Shape {
    P3,
    P4_OR_C4,
    P4
  }

  private static final int NONE = -1;
  private static final int TRIES = 32;

  /** Keeps the table of spent costs near 100 MB. */
  private static final int MOST_PAIRS = 3_000_000;

  private final DegreeOrder order;
  private final Graph graph;
  private final Long2LongOpenHashMap spent = new Long2LongOpenHashMap();

  /** The arcs whose edge has no cost left. */
  private final BitSet exhausted = new BitSet();

  /** Answers faster than the lists, where it takes no more room than they do. */
  private final @Nullable BitGraph matrix;

  private long bound;

  private PairPacking(DegreeOrder order) {
    this.order = order;
    this.graph = order.graph;
    int n = graph.vertexCount();
    boolean isDense =
        n <= BitGraph.MAX_VERTICES && (long) n * n <= (long) Long.SIZE * graph.edgeCount();
    this.matrix = isDense ? BitGraph.of(graph) : null;
  }

  public static long lowerBound(DegreeOrder order, Shape shape, BooleanSupplier stop) {
    PairPacking packing = new PairPacking(order);
    Graph graph = order.graph;
    for (int u = graph.vertexCount() - 1; u >= 0; u--) {
      if (u % 64 == 63 && (stop.getAsBoolean() || packing.spent.size() > MOST_PAIRS)) {
        break;
      }
      for (int arc = order.graph.firstArcToLarger(u) - 1; arc >= graph.firstArc(u); arc--) {
        boolean packed = true;
        while (packed && !packing.exhausted.get(arc)) {
          packed =
              switch (shape) {
                case P3 -> packing.packP3(u, arc);
                case P4_OR_C4 -> packing.packP4OrC4(u, arc);
                case P4 -> packing.packP4(u, arc);
              };
        }
      }
    }
    return packing.bound;
  }

  private boolean packP3(int u, int arc) {
    int v = graph.target(arc);
    int a = extension(u, v, arc, NONE);
    if (a != NONE) {
      return pack(u, v, a, u, a, v) > 0;
    }
    int b = extension(v, u, arc, NONE);
    return b != NONE && pack(u, v, v, b, u, b) > 0;
  }

  private boolean packP4OrC4(int u, int arc) {
    int v = graph.target(arc);
    int a = extension(u, v, arc, NONE);
    int b = a == NONE ? NONE : extension(v, u, arc, NONE);
    return b != NONE && pack(u, v, a, u, a, v, v, b, u, b) > 0;
  }

  private boolean packP4(int u, int arc) {
    int v = graph.target(arc);
    int a = extension(u, v, arc, NONE);
    int b = a == NONE ? NONE : extension(v, u, arc, a);
    return b != NONE && pack(u, v, a, u, a, v, v, b, u, b, a, b) > 0;
  }

  /**
   * Finds a neighbour of one end of an edge, and not of the other, with cost left on both pairs.
   * Unless {@code apart} is NONE, the pair with that vertex must also be a non-edge with cost left.
   */
  private int extension(int end, int other, int edgeArc, int apart) {
    if (order.exclusiveNeighbors(end, edgeArc) == 0) {
      return NONE;
    }
    int arc = graph.endArc(end);
    for (int tries = 0; tries < TRIES; tries++) {
      arc = exhausted.previousClearBit(arc - 1);
      if (arc < graph.firstArc(end)) {
        break;
      }
      int far = graph.target(arc);
      if (far != other
          && !hasEdge(far, other)
          && left(far, other) > 0
          && left(far, end) > 0
          && (apart == NONE || (!hasEdge(far, apart) && left(far, apart) > 0))) {
        return far;
      }
    }
    return NONE;
  }

  /** Takes from each of the pairs what the poorest has left, and returns that. */
  private long pack(int... ends) {
    long share = Long.MAX_VALUE;
    for (int i = 0; i < ends.length; i += 2) {
      share = Math.min(share, left(ends[i], ends[i + 1]));
    }
    if (share > Instance.MAX_TOTAL_COST) {
      // All of the pairs are fixed. The editor will find that there is no solution, and say why.
      return 0;
    }
    bound += share;
    for (int i = 0; i < ends.length; i += 2) {
      int u = ends[i];
      int v = ends[i + 1];
      spent.addTo(Pairs.of(u, v), share);
      if (left(u, v) == 0 && graph.hasEdge(u, v)) {
        exhausted.set(graph.arc(u, v));
        exhausted.set(graph.arc(v, u));
      }
    }
    return share;
  }

  private long left(int u, int v) {
    return order.cost(u, v) - spent.get(Pairs.of(u, v));
  }

  private boolean hasEdge(int u, int v) {
    return matrix != null ? matrix.hasEdge(u, v) : graph.hasEdge(u, v);
  }
}
