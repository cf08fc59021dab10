package io.fedit.editing.internal.reduction;

import io.fedit.editing.Heuristics;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.FirstEffort;
import io.fedit.editing.internal.Workers;
import io.fedit.graph.Graph;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;

/** Solves a run kernel by kernel, with an exact algorithm that knows nothing of reductions. */
public final class KernelDriver {
  /** Up to this size kernels are solved side by side; a larger one gets all threads. */
  private static final int SMALL = 32;

  /** Up to this size a proof takes less time than a heuristic's usual search. */
  private static final int TINY = 10;

  private static final double TINY_EFFORT = 0.02;

  /** A shorter turn would go into setting up. */
  private static final Duration SHORTEST_TURN = Duration.ofMillis(50);

  private final Run whole;
  private final KernelRuns kernels;
  private final List<Run> runs;

  private KernelDriver(Run whole) {
    this.whole = whole;
    this.kernels = new KernelRuns(whole);
    this.runs = kernels.runs();
  }

  /**
   * Looks for one optimal solution, also if the problem is a listing. Kernels that have no share of
   * the run's solution first get one from the heuristics, in at most half of the time.
   *
   * @param exact works on an unsolved kernel until that should stop, or gives it up by returning
   *     earlier. It is called from several threads at once, and again for a kernel whose turn ran
   *     out if others leave time.
   */
  public static void solve(Run run, Heuristics heuristics, Consumer<Run> exact) {
    KernelDriver driver = new KernelDriver(run);
    int[] all = IntStream.range(0, driver.runs.size()).toArray();
    int[] bare =
        Arrays.stream(all).filter(i -> driver.runs.get(i).bestCost() == Problem.INFINITE).toArray();
    Run firstHalf = run.remaining().map(left -> run.withTimeLimit(left.dividedBy(2))).orElse(run);
    driver.round(firstHalf, bare, true, kernel -> heuristics.improve(withFirstEffort(kernel)));
    SolvedKernels solved = new SolvedKernels();
    Consumer<Run> editor = all.length > 1 ? kernel -> solved.solve(kernel, exact) : exact;
    int[] open = all;
    while (open.length > 0 && !run.shouldStop()) {
      open = driver.round(run, open, false, editor);
    }
  }

  private static Run withFirstEffort(Run kernel) {
    Graph graph = kernel.problem().graph();
    return kernel.withEffort(
        graph.vertexCount() <= TINY ? TINY_EFFORT : FirstEffort.of(graph.edgeCount(), 1));
  }

  /** Gives each unsolved kernel a turn, and returns those that could have used a longer one. */
  private int[] round(Run clock, int[] indices, boolean evenIfLate, Consumer<Run> editor) {
    int[] open = Arrays.stream(indices).filter(i -> !runs.get(i).isSolved()).toArray();
    // Time is shared by edges; what a kernel does not use goes to the larger ones after it.
    double[] edgesFrom = new double[open.length + 1];
    int small = 0;
    for (int i = open.length - 1; i >= 0; i--) {
      edgesFrom[i] = edgesFrom[i + 1] + runs.get(open[i]).problem().graph().edgeCount() + 1;
      small += runs.get(open[i]).problem().graph().vertexCount() <= SMALL ? 1 : 0;
    }
    boolean[] cutShort = new boolean[open.length];
    ObjIntConsumer<Run> turn =
        (view, i) -> {
          if (whole.isSolved() || (!evenIfLate && view.shouldStop())) {
            return;
          }
          double share = (1 - edgesFrom[i + 1] / edgesFrom[i]) * whole.threads() / view.threads();
          Run run = limit(runs.get(open[i]), view, share);
          editor.accept(run);
          cutShort[i] = !run.isSolved() && run.shouldStop();
          kernels.sumUp(open[i]);
        };
    int sideBySide = small > 1 ? small : 0;
    Workers.forEach(clock, sideBySide, turn);
    for (int i = sideBySide; i < open.length; i++) {
      turn.accept(clock, i);
    }
    kernels.exchange();
    return IntStream.range(0, open.length).filter(i -> cutShort[i]).map(i -> open[i]).toArray();
  }

  /** Gives a kernel the view's threads and stop condition, and a share of its time. */
  private static Run limit(Run kernel, Run view, double share) {
    Run run = kernel.withThreads(view.threads()).withStopCondition(view::shouldStop);
    return view.remaining()
        .map(
            left -> {
              long nanos =
                  Math.max(SHORTEST_TURN.toNanos(), (long) ((double) left.toNanos() * share));
              return run.withTimeLimit(Duration.ofNanos(Math.min(nanos, left.toNanos())));
            })
        .orElse(run);
  }
}
