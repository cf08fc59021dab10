package io.fedit.qtm.internal.cotree;

import io.fedit.editing.Editor;
import io.fedit.editing.Option;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Graph;
import io.fedit.listing.Families;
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
import io.fedit.qtm.internal.skeleton.LocalMove;
import io.fedit.qtm.internal.skeleton.QtmEditor;
import java.util.List;
import java.util.Optional;

/**
 * Cograph editing by rounds of {@link CotreeMove}s and then {@code Annealing}. Without a given
 * solution, a sparse graph is first edited to a quasi-threshold graph, whose mover is faster and
 * better at arranging large cliques. A dense cograph is far from those, and starts from scratch.
 */
public final class CographMoverEditor implements Editor {
  private static final int PLAIN_ROUNDS = 4;

  /** A graph is dense if at least this share of its pairs are edges. */
  private static final double DENSE = 0.25;

  // The shares of the time for the lower bound and for the quasi-threshold start.
  private static final double BOUND_SHARE = 0.05;
  private static final double SKELETON_SHARE = 0.5;

  /** Later turns cannot go back to the skeleton, so a search by effort gives it more than usual. */
  private static final double SKELETON_EFFORT = 1.5;

  private static final AnnealingOptions ANNEALING = AnnealingOptions.of("cograph-mover");

  @Override
  public String description() {
    return "Annealed local moving on the cotree: a near-linear heuristic for any costs.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ANNEALING.rounds(), ANNEALING.temperature());
  }

  @Override
  public Optional<String> objection(Problem problem) {
    return problem.family().forbidsSameAs(Families.cograph())
        ? Editor.super.objection(problem)
        : Optional.of("it edits to cographs only");
  }

  @Override
  public int priority(Problem problem) {
    return 90;
  }

  @Override
  public void edit(Run run) {
    Problem problem = run.problem();
    SignedGraph weights = SignedGraph.of(problem.instance(), problem.mode());
    Noise noise = new Noise(run.seed(), true);
    proveBound(run);
    Workspace workspace;
    Solution start;
    if (run.best().isPresent() || isDense(problem.graph())) {
      CotreeSolution given =
          run.best()
              .map(CotreeSolution::of)
              .orElseGet(() -> CotreeSolution.ofSkeleton(Skeleton.trivial(problem)));
      workspace = Workspace.arranged(run, weights, given);
      start = workspace.adopt(given);
    } else {
      Workspace whole = Workspace.inPlace(run, weights);
      Solution skeleton = QtmEditor.firstPass(run, whole, noise);
      whole.offer(skeleton);
      if (run.shouldStop() && run.best().isPresent()) {
        return;
      }
      workspace = Workspace.arranged(run, weights, skeleton);
      start = CotreeSolution.ofSkeleton(annealSkeleton(run, workspace, workspace.adopt(skeleton)));
    }
    Schedule schedule = isDense(problem.graph()) ? Schedule.COTREE : Schedule.GOOD_COTREE;
    Mover mover = new CotreeMove(workspace.graph, start, noise);
    new Rounds(workspace.graph, mover, noise, run::shouldStop).descend(PLAIN_ROUNDS, 1, false);
    workspace
        .offerFirst(mover.solution(), CotreeSolution::of, CotreeMove::new)
        .ifPresent(first -> ANNEALING.on(run, workspace, CotreeMove::new, schedule).improve(first));
  }

  /** Gives the run a bound unless it has one. */
  private static void proveBound(Run run) {
    if (run.lowerBound() == 0 && !run.shouldStop() && DegreeOrder.fitsInto(run)) {
      DegreeOrder order = new DegreeOrder(run.problem());
      // A search by rounds has to be repeatable, so only the run's own deadline may end it.
      Run view = run.effort().isPresent() ? run : withShareOfTime(run, BOUND_SHARE);
      run.proveBound(PairPacking.lowerBound(order, PairPacking.Shape.P4, view::shouldStop));
    }
  }

  private static Solution annealSkeleton(Run run, Workspace workspace, Solution reached) {
    Run view =
        run.effort().isEmpty() && run.remaining().isPresent()
            ? withShareOfTime(run, SKELETON_SHARE)
            : run.withEffort(run.effort().orElse(1) * SKELETON_EFFORT);
    return ANNEALING.on(view, workspace, LocalMove::start, Schedule.SKELETON).improve(reached);
  }

  private static Run withShareOfTime(Run run, double share) {
    return run.remaining()
        .map(left -> run.withTimeLimit(left.dividedBy(100).multipliedBy(Math.round(100 * share))))
        .orElse(run);
  }

  private static boolean isDense(Graph graph) {
    double n = graph.vertexCount();
    return graph.edgeCount() >= DENSE * n * (n - 1) / 2;
  }
}
