package io.fedit.fpt.internal.problem;

import io.fedit.editing.Problem;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import io.fedit.graph.internal.Pairs;
import java.util.stream.IntStream;

/** Numbers the vertex pairs of a problem and holds their costs. Immutable. */
public final class PairTable {
  private final Problem problem;
  private final BitGraph input;
  private final char[] sources;
  private final char[] targets;
  private final long[] costs;
  private final long smallestCost;
  private final long largestCost;
  private final double typicalCost;

  public PairTable(Problem problem) {
    this.problem = problem;
    int n = problem.graph().vertexCount();
    input = BitGraph.of(problem.graph());
    costs = new long[Math.toIntExact(Pairs.count(n))];
    sources = new char[costs.length];
    targets = new char[costs.length];
    long smallest = Problem.INFINITE;
    long largest = 0;
    double logSum = 0;
    int sampled = 0;
    for (int v = 0, pair = 0; v < n; v++) {
      for (int u = 0; u < v; u++, pair++) {
        sources[pair] = (char) u;
        targets[pair] = (char) v;
        long cost = problem.cost(u, v);
        costs[pair] = cost;
        if (cost > 0 && cost != Problem.INFINITE) {
          smallest = Math.min(smallest, cost);
          largest = Math.max(largest, cost);
          if (input.hasEdge(u, v) || !problem.mode().allowsDeletion()) {
            logSum += Math.log((double) cost);
            sampled++;
          }
        }
      }
    }
    smallestCost = largest == 0 ? 1 : smallest;
    largestCost = largest;
    typicalCost = sampled == 0 ? (double) smallestCost : Math.exp(logSum / sampled);
  }

  public static int pair(int u, int v) {
    int larger = Math.max(u, v);
    return ((larger * (larger - 1)) >>> 1) + Math.min(u, v);
  }

  public Problem problem() {
    return problem;
  }

  public int vertexCount() {
    return input.vertexCount();
  }

  public int count() {
    return costs.length;
  }

  public int source(int pair) {
    return sources[pair];
  }

  public int target(int pair) {
    return targets[pair];
  }

  /** Returns {@link Problem#INFINITE} for an edit that the mode forbids. */
  public long cost(int pair) {
    return costs[pair];
  }

  /** Returns the smallest positive cost, or 1 if there is none. */
  public long smallestCost() {
    return smallestCost;
  }

  /** Returns the largest finite cost. */
  public long largestCost() {
    return largestCost;
  }

  /** Returns a geometric mean of positive costs, to scale step sizes and temperatures by. */
  public double typicalCost() {
    return typicalCost;
  }

  public boolean isInputEdge(int pair) {
    return input.hasEdge(sources[pair], targets[pair]);
  }

  public BitGraph copyOfInput() {
    return input.copy();
  }

  public Edits toEdits(IntStream pairs) {
    Edits.Builder edits = Edits.builder(problem.graph());
    pairs.forEach(pair -> edits.add(sources[pair], targets[pair]));
    return edits.build();
  }

  public static int[] pairsOf(Edits edits) {
    return IntStream.range(0, edits.size())
        .map(i -> pair(edits.source(i), edits.target(i)))
        .toArray();
  }
}
