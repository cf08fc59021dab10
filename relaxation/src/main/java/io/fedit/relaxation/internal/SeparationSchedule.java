package io.fedit.relaxation.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * Decides who looks for rows in a round. Which of the costly rows pay differs from graph to graph,
 * so each source gets a share of the work that grows with its share of the multipliers.
 */
final class SeparationSchedule {
  private static final double LEAST_SHARE = 0.04;
  private static final double MOST_SHARE = 0.5;
  private static final double SHARE_PER_USE = 3;

  /** A turn is saved up for, since setting one up takes about a pass over the rows. */
  private static final int SHORTEST_TURN_IN_PASSES = 8;

  private static final long MAX_TERMS =
      Math.min(20_000_000, Runtime.getRuntime().maxMemory() / 200);

  /** A source may add this many terms in a round, and as many as there are. */
  private static final long NEW_TERMS = 200_000;

  /** Rows that come faster than the ascent can weigh them are wasted, so all turns are limited. */
  private static final int CHEAP_TURN_IN_PASSES = 150;

  private static final int SHORTEST_CHEAP_TURN = 50_000;

  private final FractionalPoint separation;
  private final DualAscent ascent;
  private final List<Consumer<FractionalPoint>> cheap = new ArrayList<>();
  private final List<Consumer<FractionalPoint>> costly = new ArrayList<>();
  private final double[] credit;
  private long workAtLastTurn;

  SeparationSchedule(
      List<RowSource> separators, FractionalPoint separation, DualAscent ascent, Columns columns) {
    this.separation = separation;
    this.ascent = ascent;
    // It comes first, to see the point before new rows have moved it.
    costly.add(point -> new OddCycleRows(point, ascent.rows(), columns).separate());
    separators.forEach(source -> (source.isCostly() ? costly : cheap).add(source::separate));
    credit = new double[costly.size()];
  }

  void separate(boolean thoroughly) {
    if (thoroughly) {
      separateCostly();
    }
    workAtLastTurn = ascent.work() + separation.work;
    for (Consumer<FractionalPoint> source : cheap) {
      takeTurn(
          source, 0, SHORTEST_CHEAP_TURN + (long) CHEAP_TURN_IN_PASSES * ascent.rows().termCount());
    }
  }

  private void separateCostly() {
    long spent = ascent.work() + separation.work - workAtLastTurn;
    double[] use = shareOfMultipliers();
    for (int i = 0; i < credit.length; i++) {
      credit[i] += (double) spent * Math.min(MOST_SHARE, LEAST_SHARE + SHARE_PER_USE * use[i + 1]);
      if (credit[i] > (double) SHORTEST_TURN_IN_PASSES * ascent.rows().termCount()) {
        long before = separation.work;
        takeTurn(costly.get(i), i + 1, (long) credit[i]);
        credit[i] = Math.min(0, credit[i] - (double) (separation.work - before));
      }
    }
  }

  private void takeTurn(Consumer<FractionalPoint> source, int number, long steps) {
    int terms = ascent.rows().termCount();
    separation.begin(number, Math.min(MAX_TERMS - terms, NEW_TERMS + terms), steps);
    source.accept(separation);
  }

  /** The cheap sources together have the number 0. */
  private double[] shareOfMultipliers() {
    Rows rows = ascent.rows();
    double[] share = new double[costly.size() + 1];
    double total = Double.MIN_NORMAL;
    for (int i = 0; i < rows.size; i++) {
      share[rows.source(i)] += rows.multiplier[i];
      total += rows.multiplier[i];
    }
    for (int i = 0; i < share.length; i++) {
      share[i] /= total;
    }
    return share;
  }
}
