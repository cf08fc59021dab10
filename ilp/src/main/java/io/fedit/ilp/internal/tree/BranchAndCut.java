package io.fedit.ilp.internal.tree;

import io.fedit.editing.Heuristics;
import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.relaxation.internal.dense.Model;
import io.fedit.relaxation.internal.dense.Relaxation;
import java.util.SplittableRandom;

/**
 * Branch-and-cut on the dual-ascent bound, in pure Java. One thread bounds the root while the
 * others run the heuristic; then all of them draw nodes from one {@link Frontier}.
 */
public final class BranchAndCut {
  private final Run whole;
  private final Model model;
  private final Plan plan;
  private final Heuristics heuristics;
  private final int workers;
  private final Frontier frontier;
  private volatile boolean rootIsDone;

  public BranchAndCut(Run run, Plan plan, Heuristics heuristics) {
    this.whole = run;
    this.model = Model.of(run);
    this.plan = plan;
    this.heuristics = heuristics;
    this.workers = Math.min(run.threads(), Model.roomForThreads(model.vertexCount()));
    this.frontier = new Frontier(model, run, workers);
  }

  public void solve() {
    Workers.forEach(whole.withStopCondition(frontier::isAbandoned), workers, this::work);
  }

  private void work(Run run, int worker) {
    SplittableRandom random = new SplittableRandom(run.seed() + worker);
    if (worker > 0) {
      improveUntilRootIsDone(run, random);
    }
    if (run.shouldStop()) {
      frontier.abandon();
      return;
    }
    Relaxation relaxation =
        new Relaxation(
            model,
            plan.separators(),
            () -> Math.min(run.bestCost() - 1, run.problem().maxCost()),
            run::shouldStop,
            random);
    TreeSearch search =
        new TreeSearch(run, frontier, relaxation, plan, new Improver(run, heuristics, random));
    boolean finished = worker > 0 || search.searchRoot(bound -> frontier.hold(worker, bound));
    rootIsDone = true;
    // A worker that has not finished its task must keep holding that task's bound.
    while (finished) {
      Node node = frontier.next(worker);
      if (run.shouldStop()) {
        break;
      } else if (node != null) {
        finished = search.search(node);
      } else {
        frontier.awaitOffer();
      }
    }
    frontier.abandon();
    search.report();
  }

  private void improveUntilRootIsDone(Run run, SplittableRandom random) {
    Run meanwhile = run.withStopCondition(() -> rootIsDone);
    while (!meanwhile.shouldStop()) {
      if (!heuristics.improve(meanwhile.withSeed(random.nextLong()))) {
        frontier.awaitOffer();
      }
    }
  }
}
