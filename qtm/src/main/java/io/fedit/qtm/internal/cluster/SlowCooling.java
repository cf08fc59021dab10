package io.fedit.qtm.internal.cluster;

import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.qtm.internal.annealing.Annealing;
import io.fedit.qtm.internal.annealing.Crossover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Solution;
import io.fedit.qtm.internal.annealing.Workspace;
import java.util.OptionalInt;

/**
 * Anneals a small or dense graph as a whole, on a {@link ClusterTable}. The good clusterings of
 * such a graph differ everywhere, so long coolings do better than short ones of regions. Each
 * returns the best state that it passes through.
 */
final class SlowCooling {
  /** Below this many vertices, the ordinary annealing is as good and ends sooner. */
  private static final int SMALLEST = 16;

  /** A graph this small is cooled slowly whatever its density. */
  private static final int SMALL = 200;

  /** The matrix and each thread's table take up to 32 MB at this size. */
  private static final int LARGEST = 2000;

  private static final double LEAST_DENSITY = 0.2;

  // The first cooling has so many rounds, and each further one more by a factor, up to a limit.
  private static final int FIRST_ROUNDS = 100;
  private static final double GROWTH = 1.25;
  private static final int MOST_ROUNDS = 5_000;

  /** On a dense graph, about so many rounds here take the time of one of {@link ClusterMove}s. */
  private static final int SPEEDUP = 8;

  /** Regions mend details that a cooling of all cannot. They get a turn for so many rounds. */
  private static final int ROUNDS_PER_EPOCH = 1_000;

  /** Coolings start near the temperature at which this share of the vertices moves in a round. */
  private static final double HOT_SHARE = 0.3;

  private static final int TRIAL_ROUNDS = 30;

  // The temperature falls evenly to a share of the first, and in the last part of the rounds to 0.
  private static final double COLD_SHARE = 0.2;
  private static final double LAST_PART = 0.1;

  private final Run run;
  private final Workspace workspace;
  private final Annealing regions;
  private final double[][] weights;
  private final double givenTemperature;
  private final Noise noise;

  /** Takes the first temperature in typical costs, or 0 to find one by trial. */
  SlowCooling(Run run, Workspace workspace, Annealing regions, double temperature) {
    this.run = run;
    this.workspace = workspace;
    this.regions = regions;
    this.weights = ClusterTable.matrix(workspace.graph);
    this.givenTemperature = temperature * workspace.graph.typicalCost;
    this.noise = new Noise(run.seed(), true);
  }

  static boolean suits(SignedGraph graph) {
    double n = graph.vertexCount();
    return n >= SMALLEST
        && (n <= SMALL || (n <= LARGEST && graph.arcCount() >= LEAST_DENSITY * n * n));
  }

  /** Works as long as so many rounds of {@link ClusterMove}s would, or else until the run stops. */
  void improve(Solution start, OptionalInt rounds) {
    double left =
        rounds.isPresent() ? (double) SPEEDUP * rounds.getAsInt() : Double.POSITIVE_INFINITY;
    double hottest = givenTemperature > 0 ? givenTemperature : findTemperature(start);
    Solution best = start;
    for (int length = FIRST_ROUNDS; left > 0 && !run.shouldStop(); ) {
      best = coolOnEachThread(best, hottest, length);
      workspace.offerIfBetter(best);
      for (int turn = 0; turn <= length / ROUNDS_PER_EPOCH && !run.shouldStop(); turn++) {
        best = regions.coolRegions(best);
      }
      left -= length;
      length = (int) Math.min(MOST_ROUNDS, length * GROWTH);
    }
  }

  /** Raises and lowers the temperature, in ever smaller steps, towards the {@link #HOT_SHARE}. */
  private double findTemperature(Solution start) {
    ClusterTable table = new ClusterTable(weights, start, noise);
    double temperature = workspace.graph.typicalCost;
    for (int round = 0; round < TRIAL_ROUNDS && !run.shouldStop(); round++) {
      noise.setTemperature(temperature);
      int moved = 0;
      for (int v = 0; v < weights.length; v++) {
        moved += table.move(v) ? 1 : 0;
      }
      double step = 1 + 2.0 / (round + 2);
      temperature *= moved < HOT_SHARE * weights.length ? step : 1 / step;
    }
    return temperature;
  }

  private Solution coolOnEachThread(Solution start, double hottest, int length) {
    Solution[] cooled = new Solution[run.threads()];
    long seed = noise.nextLong();
    Workers.forEach(
        run,
        cooled.length,
        (view, index) ->
            cooled[index] = cool(view, start, hottest, length, new Noise(seed + index, true)));
    Solution best = start;
    for (Solution solution : cooled) {
      best = Crossover.of(workspace.graph, best, solution);
    }
    return best;
  }

  private Solution cool(Run view, Solution start, double hottest, int length, Noise random) {
    ClusterTable table = new ClusterTable(weights, start, random);
    int[] best = new int[weights.length];
    double bestScore = Double.NEGATIVE_INFINITY;
    table.copyClusters(best);
    double first = hottest * random.logUniform(0.7, 1.5);
    // On a small graph, reading the clock would take a good part of a round.
    for (int round = 0; round < length && (round % 16 != 0 || !view.shouldStop()); round++) {
      double left = 1 - (double) round / length;
      random.setTemperature(
          first * Math.min(1, left / LAST_PART) * (COLD_SHARE + (1 - COLD_SHARE) * left));
      // The first rounds are still close to the start, which is known already.
      boolean melted = round > length / 4;
      for (int v = 0; v < weights.length; v++) {
        if (table.move(v) && melted && table.score() > bestScore) {
          bestScore = table.score();
          table.copyClusters(best);
        }
      }
    }
    return Skeleton.ofClusters(best);
  }
}
