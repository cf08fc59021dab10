package io.fedit.fpt.internal.greedy;

import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.BitGraph;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Family;
import io.fedit.listing.Lister;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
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

  private static final int SAMPLE = 12;
  private static final double UNDO_BONUS = 2;
  private static final double NOISE = 0.5;
  private static final long WORK_PER_POLL = 1 << 18;

  private final Draft draft;
  private final Lister lister;
  private final Lister copies;
  private final int[][] shapes;
  private final BitGraph locked;
  private final double typicalCost;
  private final boolean connected;
  private final double workPerVertex;
  private final SplittableRandom random;
  private final BooleanSupplier stop;
  private final IntArrayList suspects = new IntArrayList();
  private final IntArrayList options = new IntArrayList();
  private final Int2IntOpenHashMap hits = new Int2IntOpenHashMap();
  private int anchor;
  private int sampled;
  private boolean stuck;
  private boolean stopped;
  private long work;
  private long nextPoll;

  Repair(Draft draft, double typicalCost, SplittableRandom random, BooleanSupplier stop) {
    Family family = draft.problem().family();
    this.draft = draft;
    this.lister = Lister.ofConflicts(family, draft.graph());
    this.shapes = FamilyFacts.of(family).conflictEnds;
    this.locked = BitGraph.empty(draft.graph().vertexCount());
    this.typicalCost = typicalCost;
    this.copies = Lister.of(family, draft.graph());
    this.connected = FamilyFacts.of(family).components;
    this.workPerVertex =
        draft.graph().wordsPerRow()
            * family.patterns().stream().mapToDouble(p -> Math.pow(6, p.size() - 4) / 2).sum();
    this.random = random;
    this.stop = stop;
  }

  /** Returns an estimate of the word operations so far, which does not depend on the clock. */
  long work() {
    return work;
  }

  /** Counts work, and returns whether the run has ended. */
  boolean spend(long amount) {
    work += amount;
    if (work >= nextPoll && !stopped) {
      nextPoll = work + WORK_PER_POLL;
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
      int pair = choose();
      draft.flip(Draft.source(pair), Draft.target(pair));
      suspect(pair);
      if (draft.cost() > maxCost) {
        break;
      }
    }
    for (int i = firstFlip; i < draft.flips(); i++) {
      locked.set(Draft.source(draft.flipped(i)), Draft.target(draft.flipped(i)), false);
    }
    return suspects.isEmpty();
  }

  /**
   * Returns whether the draft is free, given that it was until one vertex became a twin of the
   * other. A copy with only one of them would have been there before.
   */
  boolean areFreeTwins(int u, int v) {
    spend(searchWork(u, v));
    return copies.forEachThrough(u, v, (pattern, copy) -> false);
  }

  private long searchWork(int u, int v) {
    int reach = connected ? draft.degree(u) + draft.degree(v) : draft.graph().vertexCount() / 4;
    return (long) (workPerVertex * reach);
  }

  private void suspect(int pair) {
    suspects.add(pair);
    locked.set(Draft.source(pair), Draft.target(pair), true);
  }

  /** Clears suspects until one has conflicts, and returns whether there is a way to go on. */
  private boolean sample() {
    for (int i = 0; i < options.size(); i++) {
      hits.remove(options.getInt(i));
    }
    options.clear();
    sampled = 0;
    stuck = false;
    while (!suspects.isEmpty()) {
      int u = Draft.source(suspects.topInt());
      int v = Draft.target(suspects.topInt());
      boolean searchedAll = lister.forEachThrough(u, v, this);
      spend(searchWork(u, v) / (searchedAll ? 1 : 8));
      if (spend(40 + 40L * sampled) || sampled > 0) {
        return !stuck && !stopped;
      }
      suspects.popInt();
    }
    return false;
  }

  @Override
  public boolean visit(int pattern, int[] copy) {
    int[] ends = shapes[pattern];
    stuck = true;
    for (int i = 0; i < ends.length; i += 2) {
      int u = copy[ends[i]];
      int v = copy[ends[i + 1]];
      if ((anchor == ANYWHERE || anchor == u || anchor == v)
          && !locked.hasEdge(u, v)
          && draft.allowsFlip(u, v)) {
        stuck = false;
        if (hits.addTo(Draft.pair(u, v), 1) == 0) {
          options.add(Draft.pair(u, v));
        }
      }
    }
    return ++sampled < SAMPLE && !stuck;
  }

  private int choose() {
    int best = -1;
    double bestScore = -1;
    for (int i = 0; i < options.size(); i++) {
      int pair = options.getInt(i);
      double change = (double) draft.change(Draft.source(pair), Draft.target(pair)) / typicalCost;
      double cheapness = change <= 0 ? UNDO_BONUS - change : 2 / (1 + change);
      double score = hits.get(pair) * cheapness * (1 + NOISE * random.nextDouble());
      if (score > bestScore) {
        best = pair;
        bestScore = score;
      }
    }
    return best;
  }
}
