package io.fedit.relaxation.internal.dense;

import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.HalfSumSearch;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.WorkShares;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Decides who looks for rows in a round, and for how long. */
final class SeparationSchedule {

  /** A turn is saved up for, since setting one up takes about a pass over the rows. */
  private static final int SHORTEST_TURN_IN_PASSES = 8;

  private static final long MAX_TERMS =
      Math.min(20_000_000, Runtime.getRuntime().maxMemory() / 200);

  /** A source may add this many terms in a round, and as many as there are. */
  private static final long NEW_TERMS = 200_000;

  /** Rows that come faster than the ascent can weigh them are wasted, so all turns are limited. */
  private static final int CHEAP_TURN_IN_PASSES = 150;

  private static final int SHORTEST_CHEAP_TURN = 50_000;

  private final FractionalPoint point;
  private final MatrixRows store;
  private final List<Consumer<FractionalPoint>> cheap = new ArrayList<>();
  private final List<Consumer<FractionalPoint>> costly = new ArrayList<>();
  private final double[] credit;
  private long workAtLastTurn;

  SeparationSchedule(
      List<RowSource> separators, FractionalPoint point, MatrixRows store, MatrixColumns columns) {
    this.point = point;
    this.store = store;
    // They come first, to see the point before new rows have moved it.
    for (HalfSumSearch search : HalfSumSearch.values()) {
      costly.add(unused -> MatrixHalfSums.separate(search, point, store.rows(), columns));
    }
    for (RowSource source : separators) {
      if (source.onWhole() != RowSource.Use.NEVER) {
        (source.onWhole() == RowSource.Use.AS_IT_PAYS ? costly : cheap).add(source::separate);
      }
    }
    credit = new double[costly.size()];
  }

  void separate(boolean thoroughly) {
    if (thoroughly) {
      separateCostly();
    }
    workAtLastTurn = store.work() + point.work;
    for (Consumer<FractionalPoint> source : cheap) {
      takeTurn(
          source, 0, SHORTEST_CHEAP_TURN + (long) CHEAP_TURN_IN_PASSES * store.rows().termCount());
    }
  }

  private void separateCostly() {
    long spent = store.work() + point.work - workAtLastTurn;
    // The cheap sources together have the number 0.
    double[] shares = WorkShares.of(store.rows(), costly.size() + 1);
    for (int i = 0; i < credit.length; i++) {
      credit[i] += (double) spent * shares[i + 1];
      if (credit[i] > (double) SHORTEST_TURN_IN_PASSES * store.rows().termCount()) {
        long before = point.work;
        takeTurn(costly.get(i), i + 1, (long) credit[i]);
        credit[i] = Math.min(0, credit[i] - (double) (point.work - before));
      }
    }
  }

  private void takeTurn(Consumer<FractionalPoint> source, int number, long steps) {
    int terms = store.rows().termCount();
    point.begin(number, Math.min(MAX_TERMS - terms, NEW_TERMS + terms), steps);
    source.accept(point);
  }
}
