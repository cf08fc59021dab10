package io.fedit.relaxation.internal.dense;

import io.fedit.relaxation.internal.Derivation;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.HalfSum;
import io.fedit.relaxation.internal.HalfSumSearch;
import io.fedit.relaxation.internal.Rows;

/** Makes a {@link HalfSum} of each set of rows that a search finds at a node. */
public final class MatrixHalfSums {
  private MatrixHalfSums() {}

  public static void separate(
      HalfSumSearch search, FractionalPoint point, Rows rows, MatrixColumns columns) {
    HalfSum sum = new HalfSum();
    search.forEach(
        point,
        rows,
        columns.state,
        summands -> {
          for (int row : summands) {
            if (point.isCertified()) {
              addAsWritten(sum, rows, row);
            } else {
              add(sum, rows, row, columns);
            }
          }
          sum.write(point, columns::valueOf);
        });
  }

  private static void add(HalfSum sum, Rows rows, int row, MatrixColumns columns) {
    for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
      sum.addTerm(rows.coefficient[k], columns.variable[rows.column[k]]);
    }
    sum.addLimit(rows.limit[row], rows, row);
  }

  /**
   * A certificate needs a row that holds at every node, so the fixed variables stay in the sum.
   * Rounding them to their values loses nothing, and at this node the result is the same.
   */
  private static void addAsWritten(HalfSum sum, Rows rows, int row) {
    Derivation written = rows.derivation(row);
    for (int k = 0; k < written.variables.length; k++) {
      sum.addTerm(written.coefficients[k], written.variables[k]);
    }
    sum.addLimit(written.limit, rows, row);
  }
}
