package io.fedit.editing.internal.auto;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import java.util.Arrays;
import java.util.Optional;

/**
 * Solves a tiny problem by dynamic programming over its sets of vertices, which are bit masks.
 *
 * <p>A pair weighs the cost of deleting it, or minus the cost of inserting it, so the heaviest free
 * graph is the cheapest. On each set that graph is either connected, in the way that its {@link
 * Shape} allows, or a component beside the heaviest graph on the rest. Only a set that is better
 * off connected is tried as a component, which spares most of the 3^n / 2 splits.
 */
final class SubsetProgram {
  /** Each further vertex nearly triples the time, and branch-and-cut is soon quicker. */
  static final int MAX_VERTICES = 15;

  /** With costs up to this one, no sum of weights overflows. */
  private static final long MAX_COST = 1L << 46;

  private static final long NONE = Long.MIN_VALUE / 2;

  /** What a connected free graph looks like. */
  enum Shape {
    /** A cluster. */
    CLIQUE,
    /** A quasi-threshold graph: one vertex is joined to a free graph on the others. */
    ROOTED,
    /** A cograph: two free graphs are joined. */
    JOINED;

    static Optional<Shape> of(Family family) {
      if (family.forbidsSameAs(Families.quasiThreshold())) {
        return Optional.of(ROOTED);
      }
      if (family.forbidsSameAs(Families.cluster())) {
        return Optional.of(CLIQUE);
      }
      return family.forbidsSameAs(Families.cograph()) ? Optional.of(JOINED) : Optional.empty();
    }
  }

  private final Shape shape;
  private final int all;

  /** The weight of all pairs in each set. */
  private final long[] total;

  /** The weight of the heaviest free graph on each set. */
  private final long[] kept;

  /** The same, less the total. Where two graphs are joined, these add up. */
  private final long[] spared;

  private SubsetProgram(Shape shape, long[][] weights) {
    this.shape = shape;
    all = (1 << weights.length) - 1;
    total = new long[all + 1];
    for (int set = 3; set <= all; set++) {
      int first = Integer.lowestOneBit(set);
      int second = Integer.lowestOneBit(set ^ first);
      if (second != 0) {
        total[set] =
            weights[vertex(first)][vertex(second)]
                + (total[set ^ first] + total[set ^ second] - total[set ^ first ^ second]);
      }
    }
    kept = new long[all + 1];
    spared = new long[all + 1];
    Arrays.fill(kept, 1, all + 1, NONE);
    Arrays.fill(spared, 1, all + 1, NONE);
  }

  /** Solves the run, unless it is too large, its costs are, or it has to write a certificate. */
  static void solve(Run run, Shape shape) {
    Problem problem = run.problem();
    if (problem.graph().vertexCount() > MAX_VERTICES || run.proof().isPresent()) {
      return;
    }
    weights(problem)
        .map(weights -> new SubsetProgram(shape, weights).heaviestGraph(problem.graph()))
        .ifPresent(
            graph -> {
              Edits edits = Edits.between(problem.graph(), graph);
              long cost = problem.cost(edits);
              if (cost != Problem.INFINITE) {
                run.offer(edits);
              }
              run.proveBound(cost);
            });
  }

  /** A forbidden edit weighs more than all others together. */
  private static Optional<long[][]> weights(Problem problem) {
    int n = problem.graph().vertexCount();
    long[][] weights = new long[n][n];
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        long cost = problem.cost(u, v);
        if (cost == Problem.INFINITE) {
          cost = MAX_COST * n * n;
        } else if (cost > MAX_COST) {
          return Optional.empty();
        }
        weights[u][v] = problem.graph().hasEdge(u, v) ? cost : -cost;
      }
    }
    return Optional.of(weights);
  }

  private Graph heaviestGraph(Graph original) {
    // In this order, a set comes after its subsets.
    for (int first = (all + 1) / 2; first > 0; first /= 2) {
      for (int set = first; set <= all; set += 2 * first) {
        settle(set, all & -first & ~set);
      }
    }
    GraphBuilder graph = Graph.builder(original.labels());
    addEdges(all, graph);
    return graph.build();
  }

  /** Completes a set's entries, and tries it as a part beside each subset of the later vertices. */
  private void settle(int set, int later) {
    boolean single = Integer.bitCount(set) == 1;
    long apart = kept[set];
    long connected = single ? 0 : total[set] + sparedIfConnected(set);
    kept[set] = Math.max(apart, connected);
    spared[set] = kept[set] - total[set];
    if (connected > apart) {
      extend(kept, set, later);
    }
    if (shape == Shape.JOINED && (single || apart > connected)) {
      extend(spared, set, later);
    }
  }

  private long sparedIfConnected(int set) {
    return switch (shape) {
      case CLIQUE -> 0;
      case JOINED -> spared[set];
      case ROOTED -> {
        long most = NONE;
        for (int roots = set; roots != 0; roots &= roots - 1) {
          most = Math.max(most, spared[set ^ Integer.lowestOneBit(roots)]);
        }
        yield most;
      }
    };
  }

  private static void extend(long[] table, int part, int others) {
    long own = table[part];
    for (int rest = others; rest != 0; rest = (rest - 1) & others) {
      table[part | rest] = Math.max(table[part | rest], own + table[rest]);
    }
  }

  /** Finds a split of the set that explains its weight, and goes on with both sides. */
  private void addEdges(int set, GraphBuilder graph) {
    if (Integer.bitCount(set) < 2) {
      return;
    }
    int part = findSplit(kept, set, MAX_VERTICES);
    if (part == 0 && shape == Shape.CLIQUE) {
      for (int rest = set; rest != 0; rest &= rest - 1) {
        join(Integer.lowestOneBit(rest), rest & (rest - 1), graph);
      }
      return;
    }
    if (part == 0) {
      part = findSplit(spared, set, shape == Shape.ROOTED ? 1 : MAX_VERTICES);
      join(part, set ^ part, graph);
    }
    addEdges(part, graph);
    addEdges(set ^ part, graph);
  }

  /** Returns a part of at most that size whose entry and the rest's add up to the set's, or 0. */
  private static int findSplit(long[] table, int set, int maxSize) {
    int part = (set - 1) & set;
    while (part != 0
        && (Integer.bitCount(part) > maxSize || table[part] + table[set ^ part] != table[set])) {
      part = (part - 1) & set;
    }
    return part;
  }

  private static void join(int one, int other, GraphBuilder graph) {
    for (int us = one; us != 0; us &= us - 1) {
      for (int vs = other; vs != 0; vs &= vs - 1) {
        graph.addEdge(vertex(us), vertex(vs));
      }
    }
  }

  private static int vertex(int set) {
    return Integer.numberOfTrailingZeros(set);
  }
}
