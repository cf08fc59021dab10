package io.fedit.relaxation.internal;

/**
 * Adds up the lower bound that multipliers prove, exactly. Each multiplier is cut to whole ticks
 * and charged to the columns of its row; then each variable takes the value that is cheaper at its
 * reduced cost. Every solution costs at least the result.
 */
public final class LagrangianBound {
  /** Multipliers that weigh more than this in all could overflow a sum, and must be given up. */
  public static final double MAX_WEIGHT = 0x1p61;

  private final Columns columns;
  private long bound;
  private double estimate;

  /** Starts with no row, from the ticks that are certain. It resets the reduced costs. */
  public LagrangianBound(Columns columns, long certainTicks) {
    this.columns = columns;
    bound = certainTicks;
    System.arraycopy(columns.cost, 0, columns.reducedCost, 0, columns.size);
  }

  /** Charges a row, with its terms up to below {@code end}. */
  public void charge(Rows rows, int row, int end) {
    long multiplier = (long) rows.multiplier[row];
    long[] reduced = columns.reducedCost;
    bound -= multiplier * rows.limit[row];
    for (int k = rows.start[row]; k < end; k++) {
      reduced[rows.column[k]] += multiplier * rows.coefficient[k];
    }
  }

  /** Lets the variables choose, once all rows are charged, and returns the bound in ticks. */
  public long finish() {
    estimate = (double) bound;
    for (int j = 0; j < columns.size; j++) {
      long reduced = columns.reducedCost[j];
      long saved = Math.min(columns.cost[j], 0);
      long chosen =
          columns.mobility[j] > 0 ? Math.min(reduced, 0) : columns.unclipped[j] > 0 ? reduced : 0;
      bound += chosen - saved;
      estimate += (double) reduced * columns.value(j) - (double) saved;
    }
    return bound;
  }

  /**
   * Returns the same sum at the present values. It proves nothing, but comes close to the optimum
   * of the relaxation much sooner than the bound does.
   */
  public double estimate() {
    return estimate;
  }
}
