package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Simulated annealing of a solution: one cooling of the whole graph, then short ones of its {@link
 * Regions}, of ever different sizes and temperatures. A {@link Crossover} keeps what each has
 * improved, so the solution never gets worse.
 */
final class Annealing {
  /** A quick search takes this many steps, a second or two, or this many rounds if fewer. */
  private static final double QUICK_STEPS = 2e7;

  private static final int QUICK_ROUNDS = 300;

  /** With fewer rounds, a cooling does no better than cold rounds. */
  private static final int FEWEST_ROUNDS = 8;

  private static final int FIRST_ROUNDS = 50;

  /** The first cooling takes at most this share of a time limit. */
  private static final double FIRST_SHARE = 0.5;

  private final Run run;
  private final SignedGraph graph;
  private final Mover.Factory movers;
  private final Noise noise;

  Annealing(Run run, SignedGraph graph, Mover.Factory movers) {
    this.run = run;
    this.graph = graph;
    this.movers = movers;
    this.noise = new Noise(~run.seed(), true);
  }

  /** Returns the rounds that a run has when the user sets none, or nothing if it has a deadline. */
  static OptionalInt defaultRounds(Run run, SignedGraph graph) {
    if (run.effort().isEmpty() && run.remaining().isPresent()) {
      return OptionalInt.empty();
    }
    double quick = Math.min(QUICK_ROUNDS, QUICK_STEPS / (double) Math.max(1, graph.size()));
    int rounds = (int) (quick * run.effort().orElse(1));
    return OptionalInt.of(rounds < FEWEST_ROUNDS ? 0 : rounds);
  }

  /**
   * Searches for so many rounds' worth of moves, or else until the run stops, and passes on each
   * solution it reaches. A first temperature of 0 is chosen by density.
   */
  void improve(Solution start, OptionalInt rounds, double temperature, Consumer<Solution> reached) {
    int total = rounds.orElse(Integer.MAX_VALUE);
    if (total == 0 || run.shouldStop()) {
      return;
    }
    int first = Math.min(total, FIRST_ROUNDS);
    Solution best = coolWhole(start, first, clock(rounds.isPresent()), temperature);
    reached.accept(best);
    double steps = (double) (total - first) * (double) graph.size();
    while (steps > 0 && !run.shouldStop()) {
      Epoch epoch = new Epoch(run, graph, movers, best, noise);
      best = epoch.play();
      steps -= epoch.steps();
      reached.accept(best);
    }
  }

  /**
   * Returns how far the first cooling must have come to end in time. A search by rounds ignores the
   * clock until half its time is gone, so that it is repeatable unless the deadline is near.
   */
  private DoubleSupplier clock(boolean byRounds) {
    if (run.remaining().isEmpty()) {
      return () -> 0;
    }
    double time = nanosLeft();
    return () -> {
      double used = 1 - nanosLeft() / time;
      return byRounds ? (used - 0.5) / 0.3 : used / FIRST_SHARE;
    };
  }

  private double nanosLeft() {
    return (double) run.remaining().orElseThrow().toNanos() + 1;
  }

  /** Cools once on each thread, over so many rounds or, if the clock says so, fewer. */
  private Solution coolWhole(Solution start, int length, DoubleSupplier clock, double temperature) {
    double hottest =
        temperature > 0 ? temperature : (1.5 + 0.4 * graph.spread()) * Math.min(1, length / 30.0);
    Solution[] cooled = new Solution[run.threads()];
    long seed = noise.nextLong();
    Workers.forEach(
        run,
        cooled.length,
        (view, index) -> {
          Noise random = new Noise(seed + index, true);
          Rounds rounds =
              new Rounds(graph, movers.start(graph, start, random), random, view::shouldStop);
          double progress = 0;
          for (int round = 1; progress < 1 && !view.shouldStop(); round++) {
            rounds.cool(hottest, progress);
            progress = Math.max((double) round / length, clock.getAsDouble());
          }
          cooled[index] = rounds.quench();
        });
    Solution best = start;
    for (Solution solution : cooled) {
      best = Crossover.of(graph, best, solution);
    }
    return best;
  }
}
