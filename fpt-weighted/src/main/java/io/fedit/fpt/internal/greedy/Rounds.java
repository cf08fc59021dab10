package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.editing.internal.reduction.KernelRuns;
import io.fedit.editing.internal.related.NeedlessEdits;
import io.fedit.editing.internal.related.SoftCosts;
import io.fedit.fpt.internal.greedy.core.CoreMover;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Gives each kernel a solution, and then rounds of annealing, each twice as long as the last. */
final class Rounds {
  // The first round ends after so many sweeps, or about so many machine operations. A large graph
  // gets operations for each of its edges instead.
  private static final double SWEEPS = 80;
  private static final double WORK = 4e8;
  private static final double LEAST_WORK_PER_EDGE = 2000;
  private static final double CORE_WORK_PER_EDGE = 20;

  private static final int MAX_MELTED_VERTICES = 400;

  // A start that rivals a borrowed one gets this share of the time, unless it costs so many times
  // as much. The better of the two is then annealed with this part of the effort.
  private static final double RIVAL_SHARE = 0.85;
  private static final int HOPELESS = 3;
  private static final double SECOND_EFFORT = 0.3;

  /** The heuristic of Nastos and Gao may list so many conflicts, on up to so many vertices. */
  private static final long CONFLICTS = 20_000_000;

  private static final int MAX_TABLE_VERTICES = 2000;

  /** With no more edits than these, a short search of the tree often proves the optimum. */
  private static final int FEW_EDITS = 10;

  private static final int PROOF_POLLS = 200;

  /** The reductions cannot be interrupted. They need this much for each vertex and edge. */
  private static final long REDUCTION_NANOS = 500;

  private static final long REDUCTION_BYTES = 150;

  /** They may take one part in so many of the time, and this long in any case. */
  private static final int REDUCTION_PARTS = 20;

  private static final long NEGLIGIBLE_NANOS = 10_000_000;

  private final Run run;
  private final TreeHelp tree;
  private final boolean descends;
  private final boolean movesCore;

  /**
   * Prepares the rounds of one run.
   *
   * @param descends whether to try the heuristic of Nastos and Gao, whose result is always the same
   */
  Rounds(Run run, TreeHelp tree, boolean descends) {
    this.run = run;
    this.tree = tree;
    this.descends = descends;
    this.movesCore = CoreMover.takes(run.problem().family());
  }

  /**
   * Plays one round, or as many as fit if the run has a time limit and no effort.
   *
   * @param interlude gets the whole run between two rounds, for twice the time of the last
   */
  void play(Consumer<Run> interlude) {
    if (run.isSolved()) {
      return;
    }
    if (canReduce()) {
      KernelRuns kernels = new KernelRuns(run);
      play(kernels.runs(), kernels::exchange, interlude);
    } else {
      play(List.of(run), () -> {}, interlude);
    }
  }

  private boolean canReduce() {
    Graph graph = run.problem().graph();
    long size = (long) graph.vertexCount() + graph.edgeCount();
    long nanos = run.remaining().map(t -> t.toNanos() / REDUCTION_PARTS).orElse(Long.MAX_VALUE);
    // Where only insertions are allowed, the whole graph may have no start that fits in memory.
    return (run.best().isEmpty() && !run.problem().mode().allowsDeletion())
        || (size * REDUCTION_NANOS <= Math.max(NEGLIGIBLE_NANOS, nanos)
            && size * REDUCTION_BYTES <= Runtime.getRuntime().maxMemory());
  }

  private void play(List<Run> kernels, Runnable exchange, Consumer<Run> interlude) {
    for (Run kernel : kernels) {
      if (kernel.best().isEmpty() && !kernel.isSolved()) {
        secure(kernel, true);
      }
    }
    exchange.run();
    boolean untilTheLimit = run.effort().isEmpty() && run.remaining().isPresent();
    for (int round = 0; !run.shouldStop() && (round == 0 || untilTheLimit); round++) {
      List<Run> open = kernels.stream().filter(k -> !k.isSolved() && k.best().isPresent()).toList();
      if (open.isEmpty()) {
        return;
      }
      Duration before = run.remaining().orElse(Duration.ZERO);
      play(open, round);
      exchange.run();
      if (untilTheLimit && !run.shouldStop()) {
        Duration used = before.minus(run.remaining().orElseThrow());
        interlude.accept(run.withTimeLimit(used.multipliedBy(2)));
        exchange.run();
      }
    }
  }

  private void play(List<Run> kernels, int round) {
    double effort = run.effort().orElse(1) * Math.pow(2, round);
    double edges = kernels.stream().mapToDouble(Rounds::edges).sum();
    // Threads that have no kernel of their own search one again, with another seed.
    Workers.forEach(
        run,
        Math.max(kernels.size(), run.threads()),
        (view, task) -> {
          int repetition = task / kernels.size();
          Run kernel =
              kernels
                  .get(task % kernels.size())
                  .withStopCondition(view::shouldStop)
                  .withThreads(1)
                  .withSeed(run.seed() + 1_000_003L * round + 7919L * repetition);
          double share = Math.sqrt(edges(kernel) / edges);
          boolean leads = repetition == 0 && hasTables(kernel);
          boolean annealed =
              leads
                  && descends
                  && round == 0
                  && !kernel.shouldStop()
                  && descend(kernel, effort, share);
          if (leads) {
            prove(kernel, effort);
          }
          anneal(kernel, annealed ? effort * SECOND_EFFORT : effort, share);
        });
  }

  private static double edges(Run kernel) {
    return kernel.problem().graph().edgeCount() + 1;
  }

  /** Finds any solution, also if the time is up. */
  private void secure(Run kernel, boolean byFixedPart) {
    Problem problem = kernel.problem();
    Fallback.of(problem).ifPresent(edits -> NeedlessEdits.offerWithout(kernel, edits));
    if (byFixedPart && isBare(kernel) && SoftCosts.forbiddenPairs(problem.instance().costs()) > 0) {
      new FixedPart(kernel).solveAlone(part -> secure(part, false));
    }
    if (isBare(kernel) && tree.fits(problem)) {
      searchAside(kernel, tree::findAny);
    } else if (isBare(kernel)) {
      kernel.note("greedy finds no solution of a size that fits in memory.");
    }
  }

  private static boolean isBare(Run kernel) {
    return kernel.best().isEmpty() && !kernel.isSolved();
  }

  private boolean hasTables(Run kernel) {
    return kernel.problem().graph().vertexCount() <= MAX_TABLE_VERTICES
        && tree.fits(kernel.problem());
  }

  /**
   * Tries the start of Nastos and Gao, and returns whether it has annealed that. It does so on a
   * small graph with a borrowed start, which can be cheaper and yet a dead end, as one large split
   * graph is for split-cluster.
   */
  private boolean descend(Run kernel, double effort, double share) {
    Problem problem = kernel.problem();
    Optional<Edits> trivial = Fallback.of(problem);
    boolean borrowed = kernel.bestCost() < trivial.map(problem::cost).orElse(0L);
    if (borrowed && !isSmall(kernel)) {
      return false;
    }
    Run rival = shorten(kernel, RIVAL_SHARE).on(problem);
    trivial.ifPresent(rival::offer);
    tree.descend(shorten(kernel, 0.5), (long) (CONFLICTS * share)).ifPresent(rival::offer);
    boolean anneals = borrowed && !movesCore && rival.bestCost() / HOPELESS < kernel.bestCost();
    if (anneals) {
      anneal(rival, effort, share);
    }
    rival.best().ifPresent(edits -> NeedlessEdits.offerWithout(kernel, edits));
    return anneals;
  }

  private void prove(Run kernel, double effort) {
    if (kernel.best().orElseThrow().size() <= FEW_EDITS && !kernel.shouldStop()) {
      searchAside(kernel, aside -> tree.prove(aside, (long) (PROOF_POLLS * effort)));
    }
  }

  /** Returns a view that has this share of the time left. */
  static Run shorten(Run run, double share) {
    return run.remaining()
        .map(left -> run.withTimeLimit(Duration.ofNanos((long) (share * (double) left.toNanos()))))
        .orElse(run);
  }

  private static boolean isSmall(Run kernel) {
    return kernel.problem().graph().vertexCount() <= MAX_MELTED_VERTICES;
  }

  /** The tree makes edits that cost nothing freely, so its solution is not offered as it is. */
  private static void searchAside(Run kernel, Consumer<Run> search) {
    Run aside = kernel.on(kernel.problem());
    kernel.best().ifPresent(aside::offer);
    aside.proveBound(kernel.lowerBound());
    search.accept(aside);
    aside.best().ifPresent(edits -> NeedlessEdits.offerWithout(kernel, edits));
    kernel.proveBound(aside.lowerBound());
  }

  private void anneal(Run kernel, double effort, double share) {
    if (movesCore && !kernel.shouldStop()) {
      double sweeps = Math.min(SWEEPS, WORK / CORE_WORK_PER_EDGE / edges(kernel)) * effort;
      CoreMover.improve(kernel, sweeps, Fallback.MAX_INSERTIONS);
    }
    if (kernel.shouldStop() || movesCore) {
      return;
    }
    if (isSmall(kernel)) {
      Annealer.cool(kernel, SWEEPS * effort, WORK * effort * share);
    } else {
      double work = Math.max(WORK * share, LEAST_WORK_PER_EDGE * edges(kernel));
      Annealer.refine(kernel, SWEEPS * effort, work * effort);
    }
  }
}
