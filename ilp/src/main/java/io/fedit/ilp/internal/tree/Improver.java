package io.fedit.ilp.internal.tree;

import io.fedit.editing.Heuristics;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Costs;
import io.fedit.graph.Instance;
import io.fedit.relaxation.internal.Columns;
import io.fedit.relaxation.internal.Relaxation;
import io.fedit.relaxation.internal.Variables;
import java.util.SplittableRandom;

/**
 * Spends a small share of one thread's work on better solutions. The installed heuristic rounds the
 * fractional solution: it edits the nearest graph, where a pair costs more the surer its value is.
 * It then polishes the result under the true costs.
 */
final class Improver {
  private static final double EFFORT = 0.1;

  /** The work between two attempts, for each vertex and edge; it grows while they fail. */
  private static final double FIRST_PAUSE = 8000;

  private static final double PAUSE_GROWTH = 1.3;
  private static final double LONGEST_PAUSE = 80000;

  /** The cost of going against a whole value. */
  private static final int SURE = 20;

  private final Run run;
  private final Heuristics heuristics;
  private final SplittableRandom random;
  private double pause = FIRST_PAUSE;
  private long workAtLastAttempt;

  Improver(Run run, Heuristics heuristics, SplittableRandom random) {
    this.run = run;
    this.heuristics = heuristics;
    this.random = random;
  }

  void improveIfDue(Relaxation relaxation) {
    Problem problem = run.problem();
    long size = (long) problem.graph().vertexCount() + problem.graph().edgeCount();
    if ((double) (relaxation.work() - workAtLastAttempt) < pause * (double) size) {
      return;
    }
    workAtLastAttempt = relaxation.work();
    long before = run.bestCost();
    round(relaxation);
    pause = run.bestCost() < before ? FIRST_PAUSE : Math.min(LONGEST_PAUSE, PAUSE_GROWTH * pause);
  }

  private void round(Relaxation relaxation) {
    Run guided = attempt(run.problem().on(guide(relaxation)));
    heuristics.improve(guided);
    if (guided.best().isEmpty()) {
      return;
    }
    // The guide has the same mode, and so its edits go in the direction that is allowed.
    Run polished = attempt(run.problem());
    polished.offer(relaxation.model.editsTo(BitGraph.of(guided.best().get().apply())));
    if (!polished.shouldStop()) {
      heuristics.improve(polished);
    }
    polished.best().ifPresent(run::offer);
  }

  private Run attempt(Problem problem) {
    return run.on(problem)
        .withSeed(random.nextLong())
        .withEffort(EFFORT)
        .withStopCondition(run::isSolved);
  }

  private static Instance guide(Relaxation relaxation) {
    Columns columns = relaxation.columns;
    Costs.Builder costs =
        Costs.builder(relaxation.model.vertexCount(), 1).insertion(SURE).deletion(SURE);
    for (int j = 0; j < columns.size; j++) {
      int variable = columns.variable[j];
      long sureness = Math.round(SURE * Math.abs(2.0 * columns.edgeValue(j) - 1));
      if (Variables.isEdge(variable) && sureness < SURE) {
        costs.set(Variables.first(variable), Variables.second(variable), sureness);
      }
    }
    return Instance.of(relaxation.graph.rounded().toGraph(), costs.build());
  }
}
