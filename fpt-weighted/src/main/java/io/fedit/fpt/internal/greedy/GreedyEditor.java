package io.fedit.fpt.internal.greedy;

import com.google.inject.Inject;
import io.fedit.editing.Editor;
import io.fedit.editing.Heuristics;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.related.NeedlessEdits;
import io.fedit.editing.internal.related.SoftCosts;
import io.fedit.fpt.internal.greedy.core.CoreMover;
import io.fedit.fpt.internal.greedy.core.SplitBound;
import io.fedit.listing.Families;

/**
 * A heuristic for any family and costs. It finds a start, from the editors of stricter families
 * where it can, and then improves it in {@link Rounds}.
 */
public final class GreedyEditor implements Editor {
  private static final int GENERAL_PRIORITY = 10;

  /** High enough for wider families to borrow its split and threshold graphs. */
  private static final int CORE_PRIORITY = 60;

  private final Heuristics heuristics;
  private final TreeHelp tree;

  @Inject
  GreedyEditor(Heuristics heuristics, TreeHelp tree) {
    this.heuristics = heuristics;
    this.tree = tree;
  }

  @Override
  public String description() {
    return "Heuristic for any family and costs: starts from a stricter family, then anneals.";
  }

  @Override
  public int priority(Problem problem) {
    return CoreMover.takes(problem.family()) ? CORE_PRIORITY : GENERAL_PRIORITY;
  }

  @Override
  public void edit(Run run) {
    boolean isNew = run.best().isEmpty();
    boolean hasFixed = isNew && SoftCosts.forbiddenPairs(run.problem().instance().costs()) > 0;
    if (hasFixed) {
      new FixedPart(run).refute();
    }
    if (run.isSolved()) {
      return;
    }
    boolean movesCore = CoreMover.takes(run.problem().family());
    if (movesCore) {
      startCore(run);
    } else if (!hasFixed && (isNew || run.effort().isEmpty())) {
      heuristics.borrow(run);
    }
    if (hasFixed && run.best().isEmpty()) {
      mendSoftSolution(run);
    }
    if (run.best().isEmpty() || !run.shouldStop()) {
      new Rounds(run, tree, isNew || run.effort().isPresent())
          .play(movesCore ? unused -> {} : heuristics::borrow);
    }
  }

  private void startCore(Run run) {
    boolean isNew = run.best().isEmpty() || run.lowerBound() == 0;
    run.proveBound(SplitBound.of(run.problem().instance()));
    if (isNew) {
      if (run.lowerBound() == 0) {
        NeedlessEdits.offerNoneIfFree(run);
      }
      CoreMover.start(run, Fallback.MAX_INSERTIONS);
    }
    // Threshold graphs have wider families with bounds. Split graphs have nothing to borrow.
    if (isNew && !run.shouldStop() && !Families.split().implies(run.problem().family())) {
      heuristics.borrow(run.withEffort(run.effort().orElse(1)));
    }
  }

  /** Solves the problem with a high price on the fixed pairs, and mends those that it edits. */
  private void mendSoftSolution(Run run) {
    Problem problem = run.problem();
    Run soft = run.on(problem.on(SoftCosts.of(problem.instance())));
    if (!CoreMover.takes(problem.family())) {
      heuristics.borrow(soft);
    }
    if (soft.best().isEmpty()) {
      edit(Rounds.shorten(soft, 0.5).withEffort(run.effort().orElse(1)));
    }
    SoftCosts.passBound(soft, run);
    soft.best()
        .flatMap(edits -> Mending.of(run, edits))
        .ifPresent(edits -> NeedlessEdits.offerWithout(run, edits));
  }
}
