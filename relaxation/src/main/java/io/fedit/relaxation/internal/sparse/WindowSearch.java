package io.fedit.relaxation.internal.sparse;

import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.HalfSumSearch;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.WorkShares;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** Moves a window over the centres of one shard, and lets the separators look through it. */
final class WindowSearch {
  /** The costly separators wait for this many rounds. */
  private static final int CHEAP_ROUNDS = 15;

  /** Each visit that finds no row halves the chance of the next, at most this often. */
  private static final int MAX_MISSES = 3;

  /** The sweeps and the pricing take about as long again as the cheap separators. */
  private static final double WORK_PER_CHEAP_STEP = 2;

  // As the cheap rows run out, each costly separator's share grows to this one by this round.
  private static final double LATE_SHARE = 0.3;
  private static final double LATE_ROUND = 150;

  private static final long TERMS_PER_TURN = 1 << 18;
  private static final long CHEAP_STEPS_PER_TURN = 1 << 24;
  private static final long COSTLY_STEPS_PER_TURN = 1 << 16;
  private static final long MOST_STEPS_FOR_HALF_SUMS = 1 << 25;
  private static final long STEPS_BETWEEN_POLLS = 1 << 18;

  private final Shard shard;
  private final Window window;
  private final WindowRows rows;
  private final FractionalPoint point;
  private final List<RowSource> sources;
  private final SplittableRandom random;
  private final int[] centres;
  private final byte[] misses;

  /** The steps that each costly separator has earned and not used; the last are for half sums. */
  private final double[] credit;

  WindowSearch(
      Shard shard,
      int[] centres,
      PairColumns pairs,
      List<RowSource> sources,
      SplittableRandom random,
      BooleanSupplier stopped) {
    this.shard = shard;
    this.centres = centres;
    this.sources = sources;
    this.random = random;
    misses = new byte[pairs.vertexCount()];
    credit = new double[sources.size() + HalfSumSearch.values().length];
    window = new Window(pairs, random);
    rows = new WindowRows(window, shard, pairs);
    point = new FractionalPoint(window.graph, rows, random, stopped, shard.certified);
  }

  /**
   * Visits the centres in random order, until the rows fill so many bytes or it has to stop.
   *
   * @param focus the centres that are never skipped and have the costly separators to themselves;
   *     if it is empty, all centres are alike
   */
  void separate(long maxBytes, BitSet focus, BooleanSupplier stop) {
    double[] shares = shares();
    long nextPoll = point.work;
    for (int i = 0; i < centres.length && shard.stored.bytes() < maxBytes; i++) {
      if (point.work >= nextPoll) {
        nextPoll = point.work + STEPS_BETWEEN_POLLS;
        if (stop.getAsBoolean()) {
          break;
        }
      }
      IntArrays.swap(centres, i, random.nextInt(i, centres.length));
      int centre = centres[i];
      if (focus.get(centre) || random.nextInt(1 << misses[centre]) == 0) {
        int before = shard.stored.rows.size;
        visit(centre, shares, focus.isEmpty() || focus.get(centre));
        boolean found = shard.stored.rows.size > before;
        misses[centre] = (byte) (found ? 0 : Math.min(MAX_MISSES, misses[centre] + 1));
      }
    }
    point.round++;
  }

  /** Gives the half sums the turns that they have earned. No other thread may be at work. */
  void separateHalfSums(List<Shard> shards, PairColumns pairs, long maxBytes, boolean nearTheEnd) {
    long terms = shards.stream().mapToLong(each -> each.stored.rows.termCount()).sum();
    int number = sources.size();
    for (HalfSumSearch search : HalfSumSearch.values()) {
      // Elimination is slow, and gains only the last few edits.
      boolean pays = nearTheEnd || search != HalfSumSearch.ELIMINATION;
      if (pays && credit[number] > (double) terms && shard.stored.bytes() < maxBytes) {
        long before = point.work;
        point.begin(number, TERMS_PER_TURN, (long) credit[number]);
        new SparseHalfSums(search, shards, pairs).separate(point, rows, window);
        credit[number] = Math.min(0, credit[number] - (double) (terms + point.work - before));
      }
      number++;
    }
  }

  private double[] shares() {
    double[] shares = WorkShares.of(shard.stored.rows, credit.length);
    double least = LATE_SHARE * Math.min(1, point.round / LATE_ROUND);
    Arrays.setAll(shares, number -> Math.max(least, shares[number]));
    return shares;
  }

  private void visit(int centre, double[] shares, boolean isWorthCostly) {
    long cheapSteps = 0;
    boolean shown = false;
    boolean wide = false;
    for (int number = 0; number < sources.size(); number++) {
      RowSource source = sources.get(number);
      boolean costly = source.onWindows() == RowSource.Use.AS_IT_PAYS;
      if (costly && (credit[number] <= 0 || !isWorthCostly)) {
        continue;
      }
      long before = point.work;
      if (!shown || wide != source.looksBeyondNeighbors()) {
        shown = true;
        wide = source.looksBeyondNeighbors();
        point.work += window.moveTo(centre, wide);
        point.showWindow(window.graph);
        rows.enter(centre);
      }
      if (window.graph.size > 1) {
        point.begin(number, TERMS_PER_TURN, costly ? COSTLY_STEPS_PER_TURN : CHEAP_STEPS_PER_TURN);
        source.separate(point);
      }
      credit[number] -= (double) (point.work - before);
      cheapSteps += costly ? 0 : point.work - before;
    }
    for (int number = 0; number < credit.length && point.round >= CHEAP_ROUNDS; number++) {
      double earned = WORK_PER_CHEAP_STEP * shares[number] * (double) cheapSteps;
      double most = number < sources.size() ? COSTLY_STEPS_PER_TURN : MOST_STEPS_FOR_HALF_SUMS;
      credit[number] = Math.min(most, credit[number] + earned);
    }
  }
}
