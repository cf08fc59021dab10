package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.internal.Pairs;
import io.fedit.listing.CopyVisitor;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/**
 * Makes a draft free again after some flips. Every new conflict has a flipped pair, so only those
 * are searched. Each step flips the pair that is in most of a sample of conflicts for its cost, and
 * no pair is flipped twice.
 */
final class Repair implements CopyVisitor {
  /** Stands for a repair that may flip the pairs of every vertex. */
  static final int ANYWHERE = -1;

  /** Taking back an edit counts at least as much as so many new edits of the typical cost. */
  private static final double UNDO_BONUS = 2;

  /** A pair's score is raised by a random share of up to this. */
  private static final double NOISE = 0.5;

  private static final long WORK_PER_POLL = 1 << 18;
  private static final long WORK_PER_CONFLICT = 40;

  // What the table of slots holds for a pair that is not among the options.
  private static final int UNSEEN = -1;
  private static final int LOCKED = -2;

  private final Draft draft;
  private final int[][] conflictEnds;
  private final int sampleSize;
  private final double typicalCost;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  // The flipped pairs that may still be in a conflict.
  private final LongArrayList suspects = new LongArrayList();
  // The pairs of the sampled conflicts: what a flip costs, and in how many each pair is.
  private final LongArrayList options = new LongArrayList();
  private final LongArrayList changes = new LongArrayList();
  private final IntArrayList hits = new IntArrayList();
  private final Long2IntOpenHashMap slots = new Long2IntOpenHashMap(256);
  private int anchor;
  private int sampled;
  private boolean stuck;
  private boolean stopped;
  private long work;
  private long nextPoll;

  Repair(
      Draft draft,
      int sampleSize,
      double typicalCost,
      SplittableRandom random,
      BooleanSupplier stop) {
    this.draft = draft;
    this.sampleSize = sampleSize;
    this.conflictEnds = FamilyFacts.of(draft.problem().family()).conflictEnds;
    this.typicalCost = typicalCost;
    this.random = random;
    this.stop = stop;
    slots.defaultReturnValue(UNSEEN);
  }

  /** Returns an estimate of the machine operations so far, which does not depend on the clock. */
  long work() {
    return work + draft.graph().work();
  }

  /** Counts work, and returns whether the run has ended. */
  boolean spend(long amount) {
    work += amount;
    if (work() >= nextPoll && !stopped) {
      nextPoll = work() + WORK_PER_POLL;
      stopped = stop.getAsBoolean();
    }
    return stopped;
  }

  /**
   * Repairs the flips from an index on, and returns whether the draft is free.
   *
   * @param vertex the vertex whose pairs may be flipped, or {@link #ANYWHERE}
   * @param maxCost it gives up once the draft costs more
   */
  boolean run(int firstFlip, int vertex, long maxCost, int maxSteps) {
    anchor = vertex;
    suspects.clear();
    for (int i = firstFlip; i < draft.flips(); i++) {
      suspect(draft.flipped(i));
    }
    for (int step = 0; sample() && step < maxSteps; step++) {
      int slot = choose();
      if (draft.cost() + changes.getLong(slot) > maxCost) {
        break;
      }
      long pair = options.getLong(slot);
      forgetOptions();
      draft.flip(Pairs.smaller(pair), Pairs.larger(pair));
      suspect(pair);
    }
    forgetOptions();
    for (int i = firstFlip; i < draft.flips(); i++) {
      slots.remove(draft.flipped(i));
    }
    return suspects.isEmpty();
  }

  private void suspect(long pair) {
    suspects.add(pair);
    slots.put(pair, LOCKED);
  }

  private void forgetOptions() {
    for (int i = 0; i < options.size(); i++) {
      slots.remove(options.getLong(i));
    }
    options.clear();
    changes.clear();
    hits.clear();
  }

  /** Clears suspects until one has conflicts, and returns whether there is a way to go on. */
  private boolean sample() {
    sampled = 0;
    stuck = true;
    while (!suspects.isEmpty()) {
      long pair = suspects.topLong();
      boolean complete =
          draft.graph().forEachConflictThrough(Pairs.smaller(pair), Pairs.larger(pair), this);
      if (spend(WORK_PER_CONFLICT * (1 + sampled)) || sampled > 0 || !complete) {
        return !stuck && !stopped;
      }
      suspects.popLong();
    }
    return false;
  }

  @Override
  public boolean visit(int pattern, int[] copy) {
    int[] ends = conflictEnds[pattern];
    stuck = true;
    for (int i = 0; i < ends.length; i += 2) {
      int u = copy[ends[i]];
      int v = copy[ends[i + 1]];
      if (anchor == ANYWHERE || anchor == u || anchor == v) {
        int slot = slotOf(u, v);
        if (slot != LOCKED && changes.getLong(slot) != Problem.INFINITE) {
          hits.elements()[slot]++;
          stuck = false;
        }
      }
    }
    return ++sampled < sampleSize && !stuck;
  }

  private int slotOf(int u, int v) {
    long pair = Pairs.of(u, v);
    int slot = slots.putIfAbsent(pair, options.size());
    if (slot != UNSEEN) {
      return slot;
    }
    options.add(pair);
    changes.add(draft.change(u, v));
    hits.add(0);
    return options.size() - 1;
  }

  /** Returns the slot of the option to flip. One that is not allowed has no hits. */
  private int choose() {
    int best = -1;
    double bestScore = 0;
    for (int slot = 0; slot < options.size(); slot++) {
      double change = (double) changes.getLong(slot) / typicalCost;
      double cheapness = change <= 0 ? UNDO_BONUS - change : 2 / (1 + change);
      double score = hits.getInt(slot) * cheapness * (1 + NOISE * random.nextDouble());
      if (score > bestScore) {
        best = slot;
        bestScore = score;
      }
    }
    return best;
  }
}
