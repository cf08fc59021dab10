package io.fedit.fpt.internal.greedy;

import com.google.inject.Inject;
import io.fedit.editing.Editor;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.editing.internal.reduction.KernelRuns;
import io.fedit.graph.Edits;
import java.util.List;
import java.util.Optional;

/**
 * A heuristic for any family and costs. Each kernel first gets a trivial solution, then that of
 * Nastos and Gao, and then rounds of an {@link Annealer}, each twice as long as the last.
 */
public final class GreedyEditor implements Editor {
  private static final double SWEEPS = 80;
  private static final double WORK = 4e8;
  private static final long CONFLICTS = 20_000_000;
  private static final int MAX_COUNTED_VERTICES = 2000;
  private static final int FEW_EDITS = 10;
  private static final int PROOF_POLLS = 200;

  private final TreeHelp tree;

  @Inject
  GreedyEditor(TreeHelp tree) {
    this.tree = tree;
  }

  @Override
  public String description() {
    return "Heuristic for any family and costs: greedy edits, an exact finish, then annealing.";
  }

  @Override
  public int priority(Problem problem) {
    return 10;
  }

  @Override
  public void edit(Run run) {
    KernelRuns kernels = new KernelRuns(run);
    for (Run kernel : kernels.runs()) {
      if (kernel.best().isEmpty() && !kernel.isSolved()) {
        secure(kernel);
      }
    }
    kernels.exchange();
    boolean untilTheLimit = run.effort().isEmpty() && run.remaining().isPresent();
    double effort = run.effort().orElse(1);
    for (int round = 0; !run.shouldStop() && (round == 0 || untilTheLimit); round++) {
      List<Run> open = kernels.runs().stream().filter(kernel -> !kernel.isSolved()).toList();
      if (open.stream().noneMatch(GreedyEditor::canImprove)) {
        return;
      }
      // Threads that have no kernel of their own search one again, with another seed.
      int tasks = Math.max(open.size(), run.threads());
      Round plan = new Round(round, effort * Math.pow(2, round), edges(open));
      Workers.forEach(
          run,
          tasks,
          (view, task) -> {
            Run kernel = open.get(task % open.size()).withStopCondition(view::shouldStop);
            long seed = run.seed() + 1_000_003L * plan.number + 7919L * (task / open.size());
            if (!kernel.shouldStop() && canImprove(kernel)) {
              improve(kernel.withThreads(1).withSeed(seed), plan, task < open.size());
            }
          });
      kernels.exchange();
    }
  }

  /** One turn for each kernel. They share the work by their edges. */
  private record Round(int number, double effort, double edges) {}

  private static double edges(List<Run> kernels) {
    return kernels.stream().mapToDouble(kernel -> kernel.problem().graph().edgeCount() + 1).sum();
  }

  private void secure(Run kernel) {
    Optional<Edits> trivial = Fallback.of(kernel.problem());
    if (trivial.isPresent()) {
      kernel.offer(trivial.get());
      CorePeriphery.offer(kernel);
    } else if (tree.fits(kernel.problem())) {
      tree.findAny(kernel);
    } else {
      kernel.note("greedy finds no solution of a size that fits in memory.");
    }
  }

  private static boolean canImprove(Run kernel) {
    return kernel.best().isPresent() && (fitsMatrix(kernel) || Blocks.suit(kernel.problem()));
  }

  private static boolean fitsMatrix(Run kernel) {
    return kernel.problem().graph().vertexCount() <= Draft.MAX_VERTICES;
  }

  private void improve(Run kernel, Round round, boolean leading) {
    Problem problem = kernel.problem();
    if (!fitsMatrix(kernel)) {
      Blocks.edit(kernel.withEffort(round.effort / 4), this::edit);
      return;
    }
    double share = Math.sqrt(edges(List.of(kernel)) / round.edges);
    boolean hasTables = problem.graph().vertexCount() <= MAX_COUNTED_VERTICES && tree.fits(problem);
    if (hasTables && round.number == 0 && leading) {
      Run half = kernel.remaining().map(t -> kernel.withTimeLimit(t.dividedBy(2))).orElse(kernel);
      tree.descend(half, (long) (CONFLICTS * share)).ifPresent(kernel::offer);
    }
    if (hasTables
        && leading
        && kernel.best().orElseThrow().size() <= FEW_EDITS
        && !kernel.shouldStop()) {
      tree.prove(kernel, (long) (PROOF_POLLS * round.effort));
    }
    if (!kernel.shouldStop()) {
      new Annealer(kernel, kernel.best().orElseThrow())
          .anneal(SWEEPS * round.effort, WORK * round.effort * share);
    }
  }
}
