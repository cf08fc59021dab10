package io.fedit.qtm.internal.skeleton;

import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Solution;
import java.util.Arrays;
import java.util.function.DoublePredicate;

/**
 * Plain rounds that do no more than is needed. A vertex sleeps after its move until a neighbour has
 * moved. Vertices move in the order of their numbers, which should put ancestors first: a hub then
 * gathers its neighbours before they look for a place.
 */
final class Descent {
  /** A vertex wakes once one in so many of its neighbours has moved. */
  private static final int WAKING_SHARE = 32;

  private static final int STEPS_PER_POLL = 1 << 13;

  private final SignedGraph graph;
  private final LocalMove mover;

  /** How many more neighbours have to move before each vertex wakes. */
  private final int[] sleep;

  /** Starts with all vertices awake. */
  Descent(SignedGraph graph, Solution start, Noise noise, boolean sortPaths) {
    this.graph = graph;
    this.mover = new LocalMove(graph, DynamicForest.of(start, sortPaths), noise);

    this.sleep = new int[graph.vertexCount()];
  }

  void putToSleep(int vertex) {
    sleep[vertex] = 1 + graph.degree(vertex) / WAKING_SHARE;
  }

  /** Plays a round and returns its gain. Now and then, the gain so far is asked whether to stop. */
  double play(DoublePredicate stop) {
    return play(false, true, stop);
  }

  /** Plays a round of all vertices, and perhaps of twins and subtrees. All stay awake after it. */
  double playAll(boolean groups, DoublePredicate stop) {
    Arrays.fill(sleep, 0);
    return play(groups, false, stop);
  }

  private double play(boolean groups, boolean sleeps, DoublePredicate stop) {
    double gain = 0;
    long steps = 0;
    for (int v = 0; v < sleep.length; v++) {
      if (sleep[v] > 0) {
        continue;
      }
      if (steps >= STEPS_PER_POLL) {
        steps = 0;
        if (stop.test(gain)) {
          break;
        }
      }
      steps += graph.size(v);
      long before = mover.changes();
      gain += mover.move(v) + (groups ? mover.moveGroups(v) : 0);
      if (!sleeps) {
        continue;
      }
      putToSleep(v);
      if (mover.changes() != before) {
        for (int arc = graph.offsets[v], end = graph.offsets[v + 1]; arc < end; arc++) {
          sleep[graph.targets[arc]]--;
        }
      }
    }
    return gain;
  }

  Skeleton solution() {
    return mover.solution();
  }
}
