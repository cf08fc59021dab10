package io.fedit.qtm.internal.skeleton;

import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import java.util.function.BooleanSupplier;

/**
 * Adds the vertices one by one, each at its best place among those before it. With positive costs
 * the result is an inclusion-minimal editing (Häuser, chapter 6).
 */
final class InsertionStart {
  private InsertionStart() {}

  /** Returns the skeleton. If it is stopped, the remaining vertices stay isolated. */
  static Skeleton of(
      SignedGraph graph, int[] order, Noise noise, boolean sortPaths, BooleanSupplier stop) {
    LocalMove mover = new LocalMove(graph, new DynamicForest(order.length, sortPaths), noise);
    for (int i = 0; i < order.length && (i % 16 != 15 || !stop.getAsBoolean()); i++) {
      mover.insert(order[i]);
    }
    return mover.solution();
  }
}
