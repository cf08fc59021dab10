package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.fpt.internal.greedy.TreeHelp;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.fpt.internal.tree.Goal;
import io.fedit.fpt.internal.tree.Pass;
import io.fedit.graph.Edits;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/** Short exact searches for a heuristic. They are limited by a count of polls, not the clock. */
final class ExactFinish implements TreeHelp {
  @Override
  public boolean fits(Problem problem) {
    return SearchTree.fits(problem);
  }

  @Override
  public Optional<Edits> descend(Run run, long maxConflicts) {
    return new NastosGao(run, maxConflicts).solve();
  }

  /** Looks for a better solution that has the edits {@code kept}. This proves no bound. */
  static void improve(Run run, PairTable pairs, int[] kept, long polls) {
    Goal goal = Goal.improving(run);
    new SearchTree(limited(run, polls), pairs, Strategies.DEFAULT, goal, kept).search(goal.limit());
  }

  @Override
  public void prove(Run run, long polls) {
    PairTable pairs = new PairTable(run.problem());
    new SearchTree(limited(run, polls), pairs, Strategies.DEFAULT, Goal.improving(run)).solve();
  }

  /** A small problem is settled even if the run has ended. */
  @Override
  public void findAny(Run run) {
    PairTable pairs = new PairTable(run.problem());
    AtomicLong grace = new AtomicLong(pairs.vertexCount() <= 20 ? 100_000 : 0);
    Goal goal = Goal.improving(run);
    Strategies plain =
        new Strategies(
            LowerBounds.NONE, BranchingRules.MOST_MARKED, SearchStrategies.BRANCH_AND_BOUND);
    Explorer explorer =
        new Explorer(
            pairs,
            plain,
            goal,
            new int[0],
            () -> run.best().isPresent() || (run.shouldStop() && grace.decrementAndGet() < 0));
    Pass pass = new Pass(0);
    explorer.work(pass, goal.limit());
    run.proveBound(Math.min(pass.openBound(), goal.limit() + 1));
  }

  private static Run limited(Run run, long polls) {
    AtomicLong left = new AtomicLong(polls);
    return run.withThreads(1).withStopCondition(() -> left.decrementAndGet() < 0);
  }
}
