package io.fedit.qtm.internal.annealing;

import io.fedit.graph.internal.Renumbering;
import java.util.function.BooleanSupplier;

/** Gives every vertex a move, round after round, and ends a round early when told to stop. */
public final class Rounds {
  /**
   * Vertices move in random order within windows of consecutive numbers. That finds solutions as
   * good as a fully random order does, and a window's part of the graph stays in the cache.
   */
  private static final int WINDOW = 256;

  /** Groups move in every so many rounds. */
  private static final int GROUP_INTERVAL = 2;

  /** The last temperature of a cooling, in typical costs. */
  private static final double COLDEST = 0.14;

  /** A clique melts at the temperature of its size divided by this. */
  private static final double EDGES_PER_TEMPERATURE = 4;

  /** Melting lowers the temperature this many times as fast as the cooling after it. */
  private static final double MELTING_PACE = 2;

  /** However long that cooling, a round of melting makes up this share of its range or more. */
  private static final double LEAST_MELTING_STEP = 0.04;

  private final SignedGraph graph;
  private final Mover mover;
  private final Noise noise;
  private final BooleanSupplier stop;
  private final int[] order;
  private int played;

  public Rounds(SignedGraph graph, Mover mover, Noise noise, BooleanSupplier stop) {
    this.graph = graph;
    this.mover = mover;
    this.noise = noise;
    this.stop = stop;
    this.order = Renumbering.identity(graph.vertexCount());
  }

  /**
   * Plays up to {@code limit} rounds without noise, until {@code plateau} in a row have gained
   * nothing.
   */
  public void descend(int limit, int plateau, boolean groups) {
    noise.setTemperature(0);
    for (int round = 0, idle = 0; round < limit && idle < plateau; round++) {
      idle = play(groups, 0) > 0 ? 0 : idle + 1;
      if (stop.getAsBoolean()) {
        return;
      }
    }
  }

  /**
   * Plays one round of a geometric cooling from {@code hottest} typical costs, at a progress from 0
   * to 1.
   */
  void cool(double hottest, double progress) {
    double coldest = Math.min(COLDEST, hottest);
    noise.setTemperature(graph.typicalCost * hottest * StrictMath.pow(coldest / hottest, progress));
    play(hasGroups(), 0);
  }

  /**
   * Prepares a cooling of so many rounds from {@code hottest}, if large cliques would stay frozen
   * in it. It cools down to there from where the largest melts, and leaves out the vertices that
   * the noise alone would move.
   */
  void melt(int largestClique, double hottest, int length) {
    if (meltingPoint(largestClique) < graph.usualHeat()) {
      return;
    }
    double factor =
        StrictMath.pow(
            COLDEST / graph.usualHeat(), Math.max(MELTING_PACE / length, LEAST_MELTING_STEP));
    for (double degree = largestClique;
        degree > EDGES_PER_TEMPERATURE * Math.max(1, hottest) && !stop.getAsBoolean();
        degree *= factor) {
      noise.setTemperature(graph.typicalCost * degree / EDGES_PER_TEMPERATURE);
      play(hasGroups(), (int) degree);
    }
  }

  /** Returns the temperature at which a clique of so many vertices melts. */
  static double meltingPoint(int clique) {
    return clique / EDGES_PER_TEMPERATURE;
  }

  private boolean hasGroups() {
    return played % GROUP_INTERVAL == GROUP_INTERVAL - 1;
  }

  /** Ends a cooling with a few rounds without noise, in or near a local optimum. */
  Solution quench() {
    descend(3, 1, true);
    return solution();
  }

  public Solution solution() {
    return mover.solution();
  }

  private double play(boolean groups, int leastDegree) {
    played++;
    double gain = 0;
    for (int from = 0; from < order.length && !stop.getAsBoolean(); from += WINDOW) {
      int to = Math.min(order.length, from + WINDOW);
      noise.shuffle(order, from, to);
      for (int i = from; i < to; i++) {
        gain += graph.degree(order[i]) < leastDegree ? 0 : mover.move(order[i]);
      }
      for (int i = from; groups && i < to; i++) {
        gain += graph.degree(order[i]) < leastDegree ? 0 : mover.moveGroups(order[i]);
      }
    }
    return gain;
  }
}
