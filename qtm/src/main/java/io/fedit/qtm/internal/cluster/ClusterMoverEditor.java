package io.fedit.qtm.internal.cluster;

import io.fedit.editing.Editor;
import io.fedit.editing.Option;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Families;
import io.fedit.qtm.internal.annealing.Annealing;
import io.fedit.qtm.internal.annealing.AnnealingOptions;
import io.fedit.qtm.internal.annealing.Mover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.Rounds;
import io.fedit.qtm.internal.annealing.Schedule;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Solution;
import io.fedit.qtm.internal.annealing.Workspace;
import io.fedit.qtm.internal.bounds.DegreeOrder;
import io.fedit.qtm.internal.bounds.PairPacking;
import io.fedit.qtm.internal.fixed.Repair;
import java.util.List;
import java.util.Optional;

/**
 * Cluster editing by rounds of {@link ClusterMove}s and then {@link Annealing} or, on a small or
 * dense graph, {@link SlowCooling}.
 */
public final class ClusterMoverEditor implements Editor {
  private static final int PLAIN_ROUNDS = 6;
  private static final AnnealingOptions ANNEALING = AnnealingOptions.of("cluster-mover");

  @Override
  public String description() {
    return "Annealed local moving for cluster editing: a near-linear heuristic for any costs.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ANNEALING.rounds(), ANNEALING.temperature());
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return problem.family().forbidsSameAs(Families.cluster())
        ? Editor.super.objection(problem)
        : Optional.of("it edits to cluster graphs only");
  }

  @Override
  public int priority(Problem problem) {
    return 90;
  }

  @Override
  public void edit(Run run) {
    Problem problem = run.problem();
    if (!problem.mode().allowsDeletion()) {
      // Each component has to become a clique, and nothing more is needed.
      int[] same = Renumbering.identity(problem.graph().vertexCount());
      Edits cliques = Skeleton.trivial(problem).edits(problem.graph(), same);
      (problem.cost(cliques) == Problem.INFINITE ? Repair.of(run, cliques) : Optional.of(cliques))
          .ifPresent(run::offer);
      run.proveBound(run.bestCost());
      return;
    }
    SignedGraph weights = SignedGraph.of(problem.instance(), problem.mode());
    Noise noise = new Noise(run.seed(), true);
    Skeleton start = run.best().map(Skeleton::of).orElseGet(() -> Skeleton.trivial(problem));
    Mover mover = new ClusterMove(weights, start, noise);
    if (run.best().isEmpty()) {
      // Whatever the time: listing every edge as deleted would take as long as this round does.
      new Rounds(weights, mover, noise, () -> false).descend(1, 1, false);
    }
    new Rounds(weights, mover, noise, run::shouldStop).descend(PLAIN_ROUNDS, 1, true);
    Optional<Solution> first =
        Workspace.inPlace(run, weights)
            .offerFirst(mover.solution(), Skeleton::of, ClusterMove::new);
    // A run that has a bound has had this one, or a better one, in an earlier turn.
    if (run.lowerBound() == 0 && !run.shouldStop() && DegreeOrder.fitsInto(run)) {
      run.proveBound(
          PairPacking.lowerBound(new DegreeOrder(problem), PairPacking.Shape.P3, run::shouldStop));
    }
    if (first.isEmpty() || run.shouldStop()) {
      return;
    }
    Workspace workspace = Workspace.arranged(run, weights, first.get());
    Solution reached = workspace.adopt(first.get());
    Annealing annealing = ANNEALING.on(run, workspace, ClusterMove::new, Schedule.CLUSTERS);
    if (SlowCooling.suits(weights)) {
      new SlowCooling(run, workspace, annealing, ANNEALING.temperature(run))
          .improve(reached, ANNEALING.rounds(run, weights));
    } else {
      annealing.improve(reached);
    }
  }
}
