package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.internal.Pairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Optional;
import java.util.SplittableRandom;

/** Turns a free graph that edits a few fixed pairs into a solution, one such pair after another. */
final class Mending {
  private static final int ATTEMPTS = 9;
  private static final int SAMPLED_CONFLICTS = 50;

  /** A repair that has taken so many steps is spreading, and unlikely to end. */
  private static final int MAX_STEPS = 2048;

  private static final int FIRST_STEPS = 8;
  private static final int STEP_GROWTH = 4;

  private final Draft draft;
  private final Repair repair;
  private final IntArrayList neighbors = new IntArrayList();

  private Mending(Run run, Edits start) {
    draft = new Draft(run.problem(), start);
    double typicalCost = Math.max(1, (double) draft.cost() / Math.max(1, start.size()));
    repair =
        new Repair(
            draft,
            SAMPLED_CONFLICTS,
            typicalCost,
            new SplittableRandom(run.seed()),
            run::shouldStop);
  }

  /** Returns a solution of the run's problem near these edits, unless it finds none. */
  static Optional<Edits> of(Run run, Edits start) {
    if (run.problem().cost(start) != Problem.INFINITE) {
      return Optional.of(start);
    }
    Mending mending = new Mending(run, start);
    for (int i = 0; i < start.size(); i++) {
      int u = start.source(i);
      int v = start.target(i);
      if (run.problem().cost(u, v) == Problem.INFINITE && !mending.takeBack(u, v)) {
        return Optional.empty();
      }
    }
    return Optional.of(mending.draft.edits());
  }

  /** Tries ever longer repairs, and at last those that begin by isolating the pair's ends. */
  private boolean takeBack(int u, int v) {
    boolean done = !draft.graph().isEdited(u, v);
    for (int steps = FIRST_STEPS; steps <= MAX_STEPS && !done; steps *= STEP_GROWTH) {
      done = keepBestRepair(u, v, steps, false);
    }
    return done || keepBestRepair(u, v, MAX_STEPS, true);
  }

  private boolean keepBestRepair(int u, int v, int steps, boolean isolating) {
    int[] anchors = {u, v, Repair.ANYWHERE};
    LongArrayList best = new LongArrayList();
    long least = Problem.INFINITE;
    for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
      // Three attempts isolate u, three v, and three both.
      if (isolating && attempt / 3 != 1) {
        isolate(u, v);
      }
      if (isolating && attempt / 3 != 0) {
        isolate(v, u);
      }
      draft.flip(u, v);
      if (draft.cost() < least
          && repair.run(0, anchors[attempt % 3], least, steps)
          && draft.cost() < least) {
        least = draft.cost();
        best.clear();
        for (int i = 0; i < draft.flips(); i++) {
          best.add(draft.flipped(i));
        }
      }
      draft.rollBack(0);
    }
    best.forEach(pair -> draft.flip(Pairs.smaller(pair), Pairs.larger(pair)));
    draft.commit();
    return !best.isEmpty();
  }

  private void isolate(int vertex, int spared) {
    draft.graph().neighbors(vertex, neighbors);
    for (int i = 0; i < neighbors.size(); i++) {
      int other = neighbors.getInt(i);
      if (other != spared && draft.change(vertex, other) != Problem.INFINITE) {
        draft.flip(vertex, other);
      }
    }
  }
}
