package io.fedit.ilp.internal.tree;

import io.fedit.editing.Heuristics;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.Rounding;
import io.fedit.relaxation.internal.dense.Model;
import io.fedit.relaxation.internal.dense.Relaxation;
import java.util.SplittableRandom;

/** Spends a small share of one thread's work on {@link Rounding} the fractional solution. */
final class Improver {

  /** The work between two attempts, for each vertex and edge; it grows while they fail. */
  private static final double FIRST_PAUSE = 8000;

  private static final double PAUSE_GROWTH = 1.3;
  private static final double LONGEST_PAUSE = 80000;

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
    Model model = relaxation.model;
    Rounding rounding = new Rounding(run);
    int[] neighbors = new int[model.vertexCount()];
    for (int v = 0; v < neighbors.length; v++) {
      int degree = Bits.list(relaxation.graph.support[v], neighbors);
      for (int i = 0; i < degree && neighbors[i] < v; i++) {
        int u = neighbors[i];
        rounding.set(model.original(u), model.original(v), relaxation.graph.value[u][v]);
      }
    }
    rounding.offer(heuristics, random);
  }
}
