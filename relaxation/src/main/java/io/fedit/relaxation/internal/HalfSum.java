package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.ints.Int2IntLinkedOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Adds up rows, halves the sum and rounds it down: a {0, 1/2}-cut of Caprara and Fischetti. Such
 * rows hold for any family, and cut off the half-integral points that other rows leave.
 */
public final class HalfSum {
  private static final int MAX_COEFFICIENT = 8;

  private final Int2IntLinkedOpenHashMap sum = new Int2IntLinkedOpenHashMap();
  private final List<Derivation> summands = new ArrayList<>();
  private int limit;

  public void addTerm(int coefficient, int variable) {
    sum.addTo(variable, coefficient);
  }

  /** Ends a summand, whose terms have been added. */
  public void addLimit(int rowLimit, Rows rows, int row) {
    limit += rowLimit;
    if (rows.derivation != null) {
      summands.add(rows.derivation(row));
    }
  }

  /**
   * Makes each coefficient even with the bound of its variable that is nearer to its value, and
   * writes the row if it is violated. Then it starts a new sum.
   */
  public void write(FractionalPoint point, IntToDoubleFunction valueOf) {
    IntArrayList roundedUp = new IntArrayList();
    double activity = 0;
    int largest = 0;
    for (var term : sum.int2IntEntrySet()) {
      double x = valueOf.applyAsDouble(term.getIntKey());
      int up = x > 0.5 ? term.getIntValue() & 1 : 0;
      if (up != 0) {
        roundedUp.add(term.getIntKey());
      }
      int half = (term.getIntValue() + up) >> 1;
      term.setValue(half);
      activity += half * x;
      largest = Math.max(largest, Math.abs(half));
    }
    point.work += 20L * sum.size();
    int halfLimit = (limit + roundedUp.size()) >> 1;
    if (activity > halfLimit + 2 * FractionalPoint.MIN_VIOLATION && largest <= MAX_COEFFICIENT) {
      for (var term : sum.int2IntEntrySet()) {
        if (term.getIntValue() != 0) {
          point.append(term.getIntValue(), term.getIntKey());
        }
      }
      if (point.isCertified()) {
        point.because(Derivation.halfOf(summands, roundedUp.toIntArray()));
      }
      point.atMost(halfLimit);
    }
    sum.clear();
    summands.clear();
    limit = 0;
  }
}
