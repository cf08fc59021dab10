package io.fedit.qtm;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.qtm.Regions.Region;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;

/**
 * Simulated annealing of a skeleton: one cooling of the whole graph, then short ones of its {@link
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

  private static final int SMALLEST_REGION = 8;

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
   * skeleton it reaches. A first temperature of 0 is chosen by density.
   */
  void improve(Skeleton start, OptionalInt rounds, double temperature, Consumer<Skeleton> reached) {
    int total = rounds.orElse(Integer.MAX_VALUE);
    if (total == 0 || run.shouldStop()) {
      return;
    }
    int first = Math.min(total, FIRST_ROUNDS);
    Skeleton best = coolWhole(start, first, clock(rounds.isPresent()), temperature);
    reached.accept(best);
    double steps = (double) (total - first) * (double) graph.size();
    while (steps > 0 && !run.shouldStop()) {
      Epoch epoch = new Epoch(best);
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
  private Skeleton coolWhole(Skeleton start, int length, DoubleSupplier clock, double temperature) {
    double hottest =
        temperature > 0 ? temperature : (1.5 + 0.4 * spread(graph)) * Math.min(1, length / 30.0);
    Skeleton[] cooled = new Skeleton[run.threads()];
    long seed = noise.nextLong();
    Workers.forEach(
        run,
        cooled.length,
        (view, index) -> {
          Rounds rounds = rounds(view, graph, start, new Noise(seed + index, true));
          double progress = 0;
          for (int round = 1; progress < 1 && !view.shouldStop(); round++) {
            rounds.cool(hottest, progress);
            progress = Math.max((double) round / length, clock.getAsDouble());
          }
          cooled[index] = rounds.quench();
        });
    Skeleton best = start;
    for (Skeleton skeleton : cooled) {
      best = Crossover.of(graph, best, skeleton);
    }
    return best;
  }

  private Rounds rounds(Run view, SignedGraph part, Skeleton start, Noise random) {
    return new Rounds(part, movers.start(part, start, random), random, view::shouldStop);
  }

  /** Scores of rival places differ by about the root of the degree, and temperatures follow it. */
  private static double spread(SignedGraph part) {
    return Math.sqrt((double) part.arcCount() / Math.max(1, part.vertexCount()));
  }

  private static double logUniform(Noise random, double least, double most) {
    return least * StrictMath.pow(most / least, random.nextDouble());
  }

  /** One cut into regions, and a cooling of each. */
  private final class Epoch {
    private final Skeleton before;
    private final List<Region> regions;
    private final int[] position = new int[graph.vertexCount()];
    private final long seed = noise.nextLong();

    /** With fewer regions than threads, each is cooled several times over. */
    private final int copies;

    private final Cooling[] coolings;

    Epoch(Skeleton before) {
      this.before = before;
      int n = graph.vertexCount();
      int size = (int) logUniform(noise, SMALLEST_REGION, 2.0 * Math.max(n, SMALLEST_REGION));
      regions = Regions.of(graph, before, size, noise);
      for (Region region : regions) {
        for (int i = 0; i < region.vertices().length; i++) {
          position[region.vertices()[i]] = i;
        }
      }
      regions.sort((a, b) -> b.vertices().length - a.vertices().length);
      copies =
          regions.isEmpty()
              ? 1
              : Math.max(1, regions.get(0).vertices().length * (run.threads() + 1) / (n + 1));
      coolings = new Cooling[regions.size() + (regions.isEmpty() ? 0 : copies - 1)];
    }

    Skeleton play() {
      Workers.forEach(
          run,
          coolings.length,
          (view, index) ->
              coolings[index] = cool(view, regionOf(index), new Noise(seed + index, true)));
      int[] parents = before.parents.clone();
      for (int index = 0; index < coolings.length; index++) {
        Cooling cooling = coolings[index];
        if (index > 0 && index < copies) {
          Skeleton both = Crossover.of(cooling.part, coolings[index - 1].result, cooling.result);
          cooling = new Cooling(cooling.part, both, cooling.rounds);
          coolings[index] = cooling;
        }
        Region region = regionOf(index);
        for (int i = 0; i < region.vertices().length; i++) {
          int above = cooling.result.parents[i];
          parents[region.vertices()[i]] =
              above == NO_PARENT ? region.parent() : region.vertices()[above];
        }
      }
      return new Skeleton(parents);
    }

    double steps() {
      double steps = (double) graph.size();
      for (int index = copies - 1; index < coolings.length; index++) {
        steps += (double) coolings[index].part.size() * coolings[index].rounds;
      }
      return steps;
    }

    private Region regionOf(int index) {
      return regions.get(Math.max(0, index - copies + 1));
    }

    private Cooling cool(Run view, Region region, Noise random) {
      int[] vertices = region.vertices();
      SignedGraph part = graph.induced(vertices, position);
      int[] parents = new int[vertices.length];
      for (int i = 0; i < parents.length; i++) {
        int above = before.parents[vertices[i]];
        parents[i] = above == region.parent() ? NO_PARENT : position[above];
      }
      Skeleton holder = new Skeleton(parents);
      if (view.shouldStop() || holder.score(part) >= part.idealScore()) {
        return new Cooling(part, holder, 0);
      }
      boolean afresh = random.nextInt(3) == 0;
      double hottest =
          afresh ? logUniform(random, 0.5, 3) : logUniform(random, 1, 2 + 0.6 * spread(part));
      int length = (int) logUniform(random, 4, 24);
      Rounds rounds =
          rounds(view, part, afresh ? Skeleton.isolated(parents.length) : holder, random);
      for (int round = 0; round < length; round++) {
        rounds.cool(hottest, (double) round / length);
      }
      return new Cooling(part, Crossover.of(part, holder, rounds.quench()), length + 4);
    }
  }

  private record Cooling(SignedGraph part, Skeleton result, int rounds) {}
}
