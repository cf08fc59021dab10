package io.fedit.qtm.internal.annealing;

import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import java.util.OptionalInt;
import java.util.function.DoubleSupplier;

/**
 * Simulated annealing of a solution: one cooling of the whole graph, then short ones of its {@link
 * Regions}, of ever different sizes and temperatures. A {@link Crossover} keeps what each has
 * improved, so the solution never gets worse.
 */
public final class Annealing {
  /** A quick search takes this many steps, a second or two, or {@link #QUICK_ROUNDS} if fewer. */
  private static final double QUICK_STEPS = 2e7;

  private static final int QUICK_ROUNDS = 300;

  /** Above this {@link SignedGraph#size}, no thread gets a mover for the whole graph. */
  public static final long HUGE = 1 << 25;

  /** About what an annealing move takes for each step. */
  private static final double NANOS_PER_STEP = 30;

  /** With fewer rounds, a cooling does no better than rounds without noise. */
  private static final int FEWEST_ROUNDS = 8;

  /** The cooling of the whole graph takes half of the rounds, or all up to this many. */
  private static final int SHORT_COOLING = 50;

  /** It takes at most this share of a time limit. */
  private static final double WHOLE_SHARE = 0.5;

  // A search by rounds ignores the clock, so that it is repeatable, until the first of these shares
  // of its time is gone. It then speeds up its cooling to end at the second.
  private static final double HURRY_FROM = 0.5;
  private static final double HURRY_TO = 0.8;

  /** Melting the whole graph pays only if that takes this many times the usual temperature. */
  private static final double FROZEN = 3;

  private final Run run;
  private final Workspace workspace;
  private final SignedGraph graph;
  private final Mover.Factory movers;
  private final Schedule schedule;
  private final OptionalInt rounds;
  private final boolean onlySweeps;
  private final double temperature;
  private final Noise noise;
  private double steps;

  /**
   * Takes the rounds' worth of moves to make, or nothing to go on until the run stops. A first
   * temperature of 0 is chosen by density. With {@code onlySweeps} the search is {@link
   * QuickSweeps}.
   */
  Annealing(
      Run run,
      Workspace workspace,
      Mover.Factory movers,
      Schedule schedule,
      OptionalInt rounds,
      boolean onlySweeps,
      double temperature) {
    this.onlySweeps = onlySweeps;
    this.run = run;
    this.workspace = workspace;
    this.graph = workspace.graph;
    this.movers = movers;
    this.schedule = schedule;
    this.rounds = rounds;
    this.temperature = temperature;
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

  /** Does the whole search, offers what it finds on the way, and returns the best. */
  public Solution improve(Solution start) {
    int total = rounds.orElse(Integer.MAX_VALUE);
    if (onlySweeps) {
      return new QuickSweeps(run, workspace, movers, noise).improve(start);
    }
    if (total == 0 || run.shouldStop()) {
      return start;
    }
    if (graph.size() > HUGE) {
      return refine(start);
    }
    int first =
        Math.min(schedule.wholeRounds(), Math.max(total / 2, Math.min(total, SHORT_COOLING)));
    Solution best = coolWhole(start, first);
    workspace.offerIfBetter(best);
    return coolRegions(best, total - first);
  }

  /** Like {@link #improve}, for a solution that an earlier search has annealed. */
  public Solution resume(Solution start) {
    // A cooling of the whole graph that has to hurry ends far above such a solution.
    double nanos = NANOS_PER_STEP * schedule.wholeRounds() * (double) graph.size();
    return rounds.isEmpty() && nanos > WHOLE_SHARE * nanosLeft() ? refine(start) : improve(start);
  }

  private Solution refine(Solution start) {
    return coolRegions(start, rounds.orElse(Integer.MAX_VALUE));
  }

  private Solution coolRegions(Solution start, int length) {
    Solution best = start;
    while (steps < (double) length * (double) graph.size() && !run.shouldStop()) {
      best = coolRegions(best);
    }
    return best;
  }

  /** Plays one {@link Epoch}, and offers and returns its result. */
  public Solution coolRegions(Solution start) {
    Epoch epoch = new Epoch(run, graph, movers, schedule, start, noise);
    Solution result = epoch.play();
    steps += epoch.steps();
    workspace.offerIfBetter(result);
    return result;
  }

  /** Returns the progress, from 0 to 1, that the whole cooling must have made to end in time. */
  private DoubleSupplier clock() {
    if (run.remaining().isEmpty()) {
      return () -> 0;
    }
    double time = nanosLeft();
    return () -> {
      double used = 1 - nanosLeft() / time;
      return rounds.isPresent()
          ? (used - HURRY_FROM) / (HURRY_TO - HURRY_FROM)
          : used / WHOLE_SHARE;
    };
  }

  private double nanosLeft() {
    return (double) run.remaining().orElseThrow().toNanos() + 1;
  }

  /** Cools once on each thread, over so many rounds or, if the clock says so, fewer. */
  private Solution coolWhole(Solution start, int length) {
    // A short cooling starts colder, as it could not rebuild what a high temperature destroys.
    double byDensity = graph.usualHeat() * Math.min(1, length / 30.0);
    double hottest = temperature > 0 ? temperature : schedule.heat() * byDensity;
    boolean melts =
        temperature == 0 && Rounds.meltingPoint(start.cliqueToMelt()) > FROZEN * graph.usualHeat();
    DoubleSupplier clock = clock();
    Solution[] cooled = new Solution[run.threads()];
    long seed = noise.nextLong();
    Workers.forEach(
        run,
        cooled.length,
        (view, index) -> {
          Noise random = new Noise(seed + index, true);
          Rounds cooling =
              new Rounds(graph, movers.start(graph, start, random), random, view::shouldStop);
          if (melts) {
            cooling.melt(start.cliqueToMelt(), hottest, length);
          }
          double progress = 0;
          for (int round = 1; progress < 1 && !view.shouldStop(); round++) {
            cooling.cool(hottest, progress);
            progress = Math.max((double) round / length, clock.getAsDouble());
          }
          cooled[index] = cooling.quench();
        });
    Solution best = start;
    for (Solution solution : cooled) {
      best = Crossover.of(graph, best, solution);
    }
    return best;
  }
}
