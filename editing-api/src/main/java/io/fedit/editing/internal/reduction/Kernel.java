package io.fedit.editing.internal.reduction;

import io.fedit.editing.Problem;
import io.fedit.editing.Proof;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One independent part of a {@link Reduction}. It is not free of the family, and each of its
 * vertices stands for one or more twins. Immutable.
 */
public final class Kernel {
  private final int[] vertices;
  private final Instance part;
  private final Partition classes;
  private final Problem problem;
  private final long unit;
  private final long lowerBound;

  /** Takes the part that the ascending vertices induce, and a forbidden subgraph of it. */
  Kernel(Problem whole, int[] vertices, Instance part, Partition classes, int[] witness) {
    this.vertices = vertices;
    this.part = part;
    this.classes = classes;
    boolean merged = classes.count() < vertices.length;
    Instance instance = merged ? Twins.merge(part, classes) : part;
    this.unit = merged ? part.costs().toUnits(instance.costs().toDecimal(1)) : 1;
    this.problem =
        whole.maxCost() == Instance.MAX_TOTAL_COST
            ? whole.on(instance)
            : whole.on(instance).withMaxCost(instance.costs().toDecimal(whole.maxCost() / unit));
    this.lowerBound = cheapestPair(witness);
  }

  /** Returns the problem of finding one optimal solution. It keeps the whole's maximum cost. */
  public Problem problem() {
    return problem;
  }

  /** Returns a first lower bound in the kernel's units, possibly {@link Problem#INFINITE}. */
  public long lowerBound() {
    return lowerBound;
  }

  /** Converts a cost or bound to the whole problem's units; infinity stays infinite. */
  public long lift(long cost) {
    if (cost == Problem.INFINITE) {
      return cost;
    }
    return cost > Instance.MAX_TOTAL_COST / unit ? Instance.MAX_TOTAL_COST + 1 : cost * unit;
  }

  /** Adds the edits of the whole graph that a solution of this kernel stands for. */
  public void lift(Edits solution, Edits.Builder whole) {
    solution.forEach(
        (a, b) -> {
          int[] others = classes.members(b);
          for (int u : classes.members(a)) {
            for (int v : others) {
              whole.add(vertices[u], vertices[v]);
            }
          }
        });
  }

  /** Returns the kernel's place in a certificate, as one of the parts of a split. */
  Proof proofWithin(Proof split) {
    Proof ofPart = split.derive("part", () -> vertices);
    return classes.count() == vertices.length
        ? ofPart
        : ofPart.derive(
            "merge", () -> IntStream.range(0, vertices.length).map(classes::partOf).toArray());
  }

  int[] vertices() {
    return vertices;
  }

  /**
   * Turns a solution of the part into one of the kernel. Class by class, all twins copy the one
   * with the cheapest edits, which never raises the cost.
   */
  Edits project(GraphBuilder partEdits) {
    Graph edits = partEdits.build();
    int[] model = new int[classes.count()];
    for (int current = 0; current < model.length; current++) {
      long cheapest = Problem.INFINITE;
      for (int u : classes.members(current)) {
        long cost = 0;
        for (int v : edits.neighbors(u)) {
          int other = classes.partOf(v);
          if (other > current) {
            cost += part.cost(u, v);
          } else if (other < current && model[other] == v) {
            cost += part.cost(u, v) * classes.size(other);
          }
        }
        if (cost < cheapest) {
          cheapest = cost;
          model[current] = u;
        }
      }
    }
    Edits.Builder projected = Edits.builder(problem.graph());
    edits.forEachEdge(
        (u, v) -> {
          if (model[classes.partOf(u)] == u && model[classes.partOf(v)] == v) {
            projected.add(classes.partOf(u), classes.partOf(v));
          }
        });
    return projected.build();
  }

  private long cheapestPair(int[] witness) {
    int[] merged = Arrays.stream(witness).map(classes::partOf).toArray();
    long cheapest = Problem.INFINITE;
    for (int i = 0; i < merged.length; i++) {
      for (int j = 0; j < i; j++) {
        cheapest = Math.min(cheapest, problem.cost(merged[i], merged[j]));
      }
    }
    return cheapest;
  }
}
