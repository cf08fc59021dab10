package io.fedit.editing;

import io.fedit.editing.internal.reduction.KernelRuns;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Takes back the edits that cost nothing and are not needed. An editor has no reason to avoid them,
 * so they are weeded out afterwards: in a second problem, each of them costs 1, and any change to
 * the other edits more than all of them together.
 */
final class FreeEdits {
  private static final double EFFORT = 0.2;

  /** The heuristic may go on this long after the limit of the run. */
  private static final Duration GRACE = Duration.ofMillis(200);

  private FreeEdits() {}

  /**
   * Returns a solution as cheap as the run's, with fewer edits that cost nothing, if it finds one.
   */
  static Optional<Edits> weedOut(Run run, Optional<Duration> timeLeft, Heuristics heuristics) {
    Problem problem = run.problem();
    if (run.best().isEmpty() || problem.isListing() || !hasFreePairs(problem.instance().costs())) {
      return Optional.empty();
    }
    Edits solution = run.best().get();
    Edits.Builder dear = Edits.builder(problem.graph());
    solution.forEach(
        (u, v) -> {
          if (problem.cost(u, v) > 0) {
            dear.add(u, v);
          }
        });
    Edits kept = dear.build();
    if (kept.size() == solution.size()) {
      return Optional.empty();
    }
    Optional<Instance> instance = countingFreeEdits(problem, kept, solution.size() - kept.size());
    if (instance.isEmpty()) {
      return Optional.empty();
    }
    Problem counting = problem.on(instance.get());
    Run second = run.on(problem.fixed().map(counting::withFixed).orElse(counting));
    second.offer(Edits.between(counting.graph(), solution.apply()));
    Run timed = timeLeft.map(left -> second.withTimeLimit(left.plus(GRACE))).orElse(second);
    Fixing.edit(
        timed,
        rest -> {
          // The reductions take back all edits in the parts that are free.
          new KernelRuns(rest).exchange();
          if (!rest.shouldStop()) {
            heuristics.improve(rest.withEffort(EFFORT));
          }
        });
    return second.best().map(best -> Edits.between(problem.graph(), best.apply()));
  }

  private static boolean hasFreePairs(Costs costs) {
    return costs.insertion() == 0
        || costs.deletion() == 0
        || IntStream.range(0, 2 * costs.listedPairs().edgeCount())
            .anyMatch(arc -> costs.listedCost(arc) == 0);
  }

  /** Returns the second problem, unless its costs would be too large to add up. */
  private static Optional<Instance> countingFreeEdits(Problem problem, Edits kept, long freeEdits) {
    Instance instance = problem.instance();
    Graph start = kept.apply();
    long dear = freeEdits + 1;
    Costs.Builder costs =
        Costs.builder(start.vertexCount(), 1)
            .insertion(instance.costs().insertion() == 0 ? 1 : dear)
            .deletion(instance.costs().deletion() == 0 ? 1 : dear);
    instance
        .costs()
        .listedPairs()
        .forEachEdge(
            (u, v) -> {
              long cost = instance.cost(u, v);
              costs.set(u, v, cost == Costs.FORBIDDEN ? cost : cost == 0 ? 1 : dear);
            });
    kept.forEach((u, v) -> costs.set(u, v, dear));
    try {
      return Optional.of(Instance.of(start, costs.build()));
    } catch (ArithmeticException e) {
      return Optional.empty();
    }
  }
}
