package io.fedit.editing.internal.reduction;

import io.fedit.editing.Problem;
import io.fedit.editing.Proof;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.Instance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/**
 * A run for each kernel of a whole run. Their costs and bounds are summed up into the whole run
 * whenever an editor asks one of them whether to stop. Thread-safe.
 */
public final class KernelRuns {
  /** The whole run gets the kernels' solutions this often, so that a checkpoint can save them. */
  private static final long EXCHANGE_NANOS = 1_000_000_000;

  /** On a large graph it waits this many times as long as an exchange takes. */
  private static final int PAUSE_PER_EXCHANGE = 30;

  private final Run whole;
  private final Reduction reduction;
  private final List<Run> runs = new ArrayList<>();
  // What each kernel has added to the sums, in the whole run's units.
  private final long[] costs;
  private final long[] bounds;
  private long costSum;
  private long boundSum;
  private int withoutSolution;
  private long nextExchange;

  /** Reduces the problem of finding one optimal solution, and carries the run's solution down. */
  public KernelRuns(Run whole) {
    this.whole = whole;
    Problem problem = whole.problem();
    reduction =
        Reduction.of(
            problem
                .on(problem.instance())
                .withMaxCost(problem.instance().costs().toDecimal(problem.maxCost())));
    withoutSolution = reduction.kernels().size();
    costs = new long[withoutSolution];
    bounds = new long[withoutSolution];
    Arrays.fill(costs, Problem.INFINITE);
    Optional<Proof> split = whole.proof().map(proof -> proof.derive("split", () -> new int[0]));
    for (Kernel kernel : reduction.kernels()) {
      int index = runs.size();
      Run run =
          split.isEmpty()
              ? whole.on(kernel.problem())
              : whole.onCertified(kernel.problem(), kernel.proofWithin(split.get()));
      run.proveBound(kernel.lowerBound());
      runs.add(run.withStopCondition(() -> sumUp(index)));
    }
    exchange();
  }

  /** Returns the runs by ascending size. They also stop when the whole run is solved. */
  public List<Run> runs() {
    return List.copyOf(runs);
  }

  /**
   * Gives the kernels their shares of the whole run's solution, and the whole run the kernels'
   * solutions and bounds. Takes time linear in the graph.
   */
  public synchronized void exchange() {
    long begin = System.nanoTime();
    if (whole.bestCost() != Problem.INFINITE
        && (withoutSolution > 0 || whole.bestCost() < costSum)) {
      List<Edits> shares = reduction.project(whole.best().orElseThrow());
      for (int i = 0; i < runs.size(); i++) {
        runs.get(i).offer(shares.get(i));
      }
    }
    for (int i = 0; i < runs.size(); i++) {
      add(i);
    }
    if (withoutSolution == 0 && costSum < whole.bestCost()) {
      whole.offer(reduction.lift(runs.stream().map(run -> run.best().orElseThrow()).toList()));
    }
    whole.certifyBound(boundSum);
    long end = System.nanoTime();
    nextExchange = end + Math.max(EXCHANGE_NANOS, PAUSE_PER_EXCHANGE * (end - begin));
  }

  /** Reports one kernel's progress, and returns whether the whole run is solved. */
  synchronized boolean sumUp(int index) {
    if (add(index)) {
      whole.certifyBound(boundSum);
      if (withoutSolution == 0) {
        whole.announceCost(costSum);
        // The first solution that is good enough may be all that the caller waits for.
        if (costSum <= whole.problem().maxCost() && whole.bestCost() > whole.problem().maxCost()) {
          exchange();
        }
      }
    }
    if (withoutSolution == 0
        && costSum < whole.bestCost()
        && System.nanoTime() - nextExchange > 0) {
      exchange();
    }
    return whole.isSolved();
  }

  private boolean add(int index) {
    Kernel kernel = reduction.kernels().get(index);
    long cost = kernel.lift(runs.get(index).bestCost());
    long bound = kernel.lift(runs.get(index).lowerBound());
    if (cost == costs[index] && bound == bounds[index]) {
      return false;
    }
    if (costs[index] != Problem.INFINITE) {
      costSum += cost - costs[index];
    } else if (cost != Problem.INFINITE) {
      costSum += cost;
      withoutSolution--;
    }
    if (bound > Instance.MAX_TOTAL_COST) {
      boundSum = Problem.INFINITE;
    } else if (boundSum <= Instance.MAX_TOTAL_COST) {
      boundSum += bound - bounds[index];
    }
    costs[index] = cost;
    bounds[index] = bound;
    return true;
  }
}
