package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.internal.Renumbering;
import io.fedit.qtm.internal.fixed.Repair;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A run's problem as the movers see it, with its own numbering or with the problem's. All solutions
 * go to the run through here, and none that edits a fixed pair.
 */
public final class Workspace {
  private static final int ROUNDS_AFTER_REPAIR = 4;

  public final SignedGraph graph;

  private final Run run;
  private final int[] original;
  private double offeredScore = Double.NEGATIVE_INFINITY;
  private @Nullable Listed last;

  private record Listed(Solution solution, Edits edits) {}

  private Workspace(Run run, SignedGraph graph, int[] original) {
    this.run = run;
    this.graph = graph;
    this.original = original;
  }

  /** Keeps the problem's numbering, and so needs no copy of the graph. */
  public static Workspace inPlace(Run run, SignedGraph weights) {
    return new Workspace(run, weights, Renumbering.identity(weights.vertexCount()));
  }

  /** Renumbers the graph so that each subtree of a solution is contiguous in memory. */
  public static Workspace arranged(Run run, SignedGraph weights, Solution solution) {
    int[] order = solution.verticesInPreorder();
    return new Workspace(run, weights.renumbered(order), order);
  }

  /** Renumbers a solution that is numbered as the problem is. */
  public Solution adopt(Solution solution) {
    return solution.renumbered(original);
  }

  /**
   * Offers the first solution, and returns it. If it edits fixed pairs, it is repaired first.
   * Returns nothing if no solution can keep them, which the run is then told.
   *
   * @param reader turns edits into a solution of the kind that the movers take
   */
  public Optional<Solution> offerFirst(
      Solution solution, Function<Edits, Solution> reader, Mover.Factory movers) {
    Edits edits = offer(solution);
    if (keepsFixedPairs(edits)) {
      return Optional.of(solution);
    }
    return Repair.of(run, edits)
        .map(
            repaired -> {
              run.offer(repaired);
              return polish(adopt(reader.apply(repaired)), movers);
            });
  }

  /** Offers a solution, unless it is no better than the last one that came this way. */
  public void offerIfBetter(Solution solution) {
    double score = solution.score(graph);
    // Scores are rounded, so they alone cannot vouch for the fixed pairs.
    if (score > offeredScore && keepsFixedPairs(offer(solution))) {
      offeredScore = score;
    }
  }

  /** Offers a solution unless it edits a fixed pair, and returns its edits either way. */
  public Edits offer(Solution solution) {
    if (last != null && last.solution.equals(solution)) {
      return last.edits;
    }
    return offer(solution, solution.edits(run.problem().graph(), original, run.threads()));
  }

  /** Does the same for a solution whose edits are known. */
  public Edits offer(Solution solution, Edits edits) {
    last = new Listed(solution, edits);
    if (keepsFixedPairs(edits)) {
      run.offer(edits);
    }
    return edits;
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
