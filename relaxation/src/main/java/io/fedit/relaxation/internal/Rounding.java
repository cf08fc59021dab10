package io.fedit.relaxation.internal;

import io.fedit.editing.Heuristics;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.UnionFind;
import java.util.SplittableRandom;

/**
 * Turns a fractional point into a solution. The installed heuristic edits the nearest graph, in
 * which a pair costs more the surer its value is, and then polishes the result under the true
 * costs.
 */
public final class Rounding {
  private static final double EFFORT = 0.1;

  /** The cost of going against a whole value. */
  private static final int SURE = 20;

  private final Run run;
  private final GraphBuilder nearest;
  private final Costs.Builder costs;

  /** Starts with every pair at 0. */
  public Rounding(Run run) {
    this.run = run;
    int n = run.problem().graph().vertexCount();
    nearest = Graph.builder(n);
    costs = Costs.builder(n, 1).insertion(SURE).deletion(SURE);
  }

  /** Enters the value of a pair, in the problem's numbers. */
  public void set(int u, int v, double value) {
    if (value > 0.5) {
      nearest.addEdge(u, v);
    }
    long sureness = Math.round(SURE * Math.abs(2 * value - 1));
    if (sureness < SURE) {
      costs.set(u, v, sureness);
    }
  }

  /** Hands the run the solution that the point leads to, or those parts of it that are better. */
  public void offer(Heuristics heuristics, SplittableRandom random) {
    Problem problem = run.problem();
    Run guided = attempt(problem.on(guide()), random);
    heuristics.improve(guided);
    if (guided.best().isEmpty()) {
      return;
    }
    Edits rounded = Edits.between(problem.graph(), guided.best().get().apply());
    if (problem.cost(rounded) == Problem.INFINITE) {
      return;
    }
    Run polished = attempt(problem, random);
    polished.offer(rounded);
    polished.proveBound(run.lowerBound());
    if (!polished.shouldStop()) {
      heuristics.improve(polished);
    }
    Edits found = polished.best().orElseThrow();
    boolean mixes = run.best().isPresent() && problem.family().hasIndependentComponents();
    run.offer(mixes ? betterParts(run.best().orElseThrow(), found) : found);
  }

  private Instance guide() {
    Instance instance = run.problem().instance();
    Graph listed = instance.costs().listedPairs();
    for (int u = 0; u < listed.vertexCount(); u++) {
      for (int arc = listed.firstArc(u); arc < listed.endArc(u); arc++) {
        if (instance.costs().listedCost(arc) == Costs.FORBIDDEN) {
          costs.set(u, listed.target(arc), Costs.FORBIDDEN);
        }
      }
    }
    return Instance.of(nearest.build(), costs.build());
  }

  private Run attempt(Problem problem, SplittableRandom random) {
    return run.on(problem)
        .withSeed(random.nextLong())
        .withEffort(EFFORT)
        .withStopCondition(run::isSolved);
  }

  /** In each set of vertices that no edge of either result leaves, takes the cheaper solution. */
  private Edits betterParts(Edits one, Edits other) {
    Problem problem = run.problem();
    UnionFind parts = new UnionFind(problem.graph().vertexCount());
    one.apply().forEachEdge(parts::union);
    other.apply().forEachEdge(parts::union);
    // Between two parts both solutions have the same edits.
    long[] leadOfOther = new long[problem.graph().vertexCount()];
    one.forEach((u, v) -> leadOfOther[parts.find(u)] += problem.cost(u, v));
    other.forEach((u, v) -> leadOfOther[parts.find(u)] -= problem.cost(u, v));
    Edits.Builder mixed = Edits.builder(problem.graph());
    one.forEach(
        (u, v) -> {
          if (leadOfOther[parts.find(u)] <= 0) {
            mixed.add(u, v);
          }
        });
    other.forEach(
        (u, v) -> {
          if (leadOfOther[parts.find(u)] > 0) {
            mixed.add(u, v);
          }
        });
    return mixed.build();
  }
}
