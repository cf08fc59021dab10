package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.qtm.internal.fixed.Repair;
import java.util.Optional;
import java.util.function.Function;

/**
 * A run's problem, renumbered so that each subtree of a first solution is contiguous in memory. All
 * solutions go to the run through here, and none that edits a fixed pair.
 */
public final class Workspace {
  private static final int ROUNDS_AFTER_REPAIR = 4;

  public final SignedGraph graph;
  public final Solution start;
  private final Run run;
  private final int[] original;
  private double offeredScore = Double.NEGATIVE_INFINITY;

  /** Takes the weights and a start, both numbered as in the problem. */
  public Workspace(Run run, SignedGraph weights, Solution start) {
    this.run = run;
    this.original = start.verticesInPreorder();
    this.graph = weights.renumbered(original);
    this.start = start.renumbered(original);
  }

  /**
   * Offers the first solution, and returns it. If it edits fixed pairs, it is repaired first.
   * Returns nothing if no solution can keep them, which the run is then told.
   *
   * @param reader turns edits into a solution of the kind that the movers take
   */
  public Optional<Solution> offerFirst(
      Solution solution, Function<Edits, Solution> reader, Mover.Factory movers) {
    Edits edits = solution.edits(run.problem().graph(), original);
    if (keepsFixedPairs(edits)) {
      run.offer(edits);
      return Optional.of(solution);
    }
    return Repair.of(run, edits)
        .map(
            repaired -> {
              run.offer(repaired);
              return polish(reader.apply(repaired).renumbered(original), movers);
            });
  }

  /** Offers a solution, unless it is no better than the last one that came this way. */
  public void offerIfBetter(Solution solution) {
    double score = solution.score(graph);
    if (score > offeredScore) {
      Edits edits = solution.edits(run.problem().graph(), original);
      // Scores are rounded, so they alone cannot vouch for the fixed pairs.
      if (keepsFixedPairs(edits)) {
        offeredScore = score;
        run.offer(edits);
      }
    }
  }

  private Solution polish(Solution repaired, Mover.Factory movers) {
    Noise noise = new Noise(run.seed(), true);
    Rounds rounds = new Rounds(graph, movers.start(graph, repaired, noise), noise, run::shouldStop);
    rounds.descend(ROUNDS_AFTER_REPAIR, 1, true);
    Solution polished = rounds.solution();
    offerIfBetter(polished);
    return polished;
  }

  private boolean keepsFixedPairs(Edits edits) {
    return graph.weights == null || run.problem().cost(edits) != Problem.INFINITE;
  }
}
