package io.fedit.relaxation.internal;

import java.util.function.Consumer;

/** The ways to find rows whose {@link HalfSum} is violated. Each gets its own share of the work. */
public enum HalfSumSearch {
  CYCLES,
  ELIMINATION;

  /** Returns whether a row is short enough for this search, and has a fractional column. */
  public boolean mayUse(Rows rows, int row, Columns columns) {
    int maxTerms = this == CYCLES ? OddCycles.MAX_TERMS : OddSets.MAX_TERMS;
    double leastGap = this == CYCLES ? OddCycles.LEAST_GAP : OddSets.LEAST_GAP;
    for (int k = rows.start[row]; k < rows.start[row + 1] && rows.length(row) <= maxTerms; k++) {
      if (Math.abs(columns.unclipped[rows.column[k]] - 0.5) < 0.5 - leastGap) {
        return true;
      }
    }
    return false;
  }

  /** Hands on the rows of one sum after the other, until the point says to stop. */
  public void forEach(FractionalPoint point, Rows rows, Columns columns, Consumer<int[]> sums) {
    if (this == CYCLES) {
      new OddCycles(point, rows, columns).forEach(sums);
    } else {
      new OddSets(point, rows, columns).forEach(sums);
    }
  }
}
