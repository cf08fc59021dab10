package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Run;

/**
 * A run's problem, renumbered so that each subtree of a starting skeleton is contiguous in memory,
 * and the way back for solutions.
 */
public final class Workspace {
  public final SignedGraph graph;
  public final Skeleton start;
  private final Run run;
  private final int[] original;
  private double offeredScore = Double.NEGATIVE_INFINITY;

  /** Takes the weights and a start, both numbered as in the problem. */
  public Workspace(Run run, SignedGraph weights, Skeleton start) {
    this.run = run;
    this.original = start.preorder;
    this.graph = weights.renumbered(original);
    this.start = start.renumbered(original);
  }

  public void offer(Skeleton skeleton) {
    run.offer(skeleton.edits(run.problem().graph(), original));
  }

  /** Spares listing the edits of a skeleton that is no better than the last one offered here. */
  void offerIfBetter(Skeleton skeleton) {
    double score = skeleton.score(graph);
    if (score > offeredScore) {
      offeredScore = score;
      offer(skeleton);
    }
  }
}
