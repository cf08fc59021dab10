package io.fedit.relaxation.internal;

/**
 * Solves the linear relaxation by the proximal point method, and each proximal step by coordinate
 * ascent on the multipliers of the rows. Any multipliers give a lower bound, so floating point only
 * steers: {@link LagrangianBound} adds the bound up in whole ticks.
 *
 * <p>Threads may sweep different rows at once. An update that one loses to another moves a value a
 * little, until {@link #recentre} computes all values anew.
 */
public final class DualAscent {
  /** Steps this much longer than the best single one reach the optimum sooner. */
  private static final double OVERRELAXATION = 1.5;

  /**
   * Centres keep this far from 0 and 1. A whole value then needs a reduced cost with some room to
   * spare, and the bound reaches a whole optimum exactly and not only in the limit.
   */
  private static final double INSET = 1e-4;

  private DualAscent() {}

  /**
   * Returns how much a multiplier rises for each unit of its row's violation.
   *
   * @param curvature the sum of mobility times the squared coefficient over the row's terms
   */
  public static double step(double curvature) {
    return OVERRELAXATION / curvature;
  }

  /** Updates the multipliers of the rows from {@code from} to below {@code to}, once each. */
  public static void sweep(Rows rows, Columns columns, int from, int to) {
    for (int row = from; row < to; row++) {
      switch (rows.length(row)) {
        case 3 -> updateThree(rows, columns, row);
        case 5 -> updateFive(rows, columns, row);
        default -> update(rows, columns, row);
      }
    }
  }

  /** Updates all multipliers, the last row first. */
  public static void sweepBackwards(Rows rows, Columns columns) {
    for (int row = rows.size - 1; row >= 0; row--) {
      sweep(rows, columns, row, row + 1);
    }
  }

  /** Starts the next proximal step from the present values. Needs the reduced costs. */
  public static void recentre(Columns columns) {
    for (int j = 0; j < columns.size; j++) {
      columns.centreAt(j, INSET + (1 - 2 * INSET) * columns.value(j));
    }
  }

  private static void update(Rows rows, Columns columns, int row) {
    int begin = rows.start[row];
    int end = rows.start[row + 1];

    int[] column = rows.column;
    byte[] coefficient = rows.coefficient;
    double[] unclipped = columns.unclipped;
    double violation = -rows.limit[row];
    for (int k = begin; k < end; k++) {
      violation += coefficient[k] * Columns.clip(unclipped[column[k]]);
    }
    double change = move(rows, row, violation);
    if (change != 0) {
      double[] mobility = columns.mobility;
      for (int k = begin; k < end; k++) {
        int j = column[k];
        unclipped[j] -= change * coefficient[k] * mobility[j];
      }
    }
  }

  /** The same step for triangle rows, which are too short to pay for setting up loops. */
  private static void updateThree(Rows rows, Columns columns, int row) {
    int k = rows.start[row];
    int[] column = rows.column;
    byte[] a = rows.coefficient;
    double[] u = columns.unclipped;
    double violation =
        (a[k] * Columns.clip(u[column[k]]) + a[k + 1] * Columns.clip(u[column[k + 1]]))
            + (a[k + 2] * Columns.clip(u[column[k + 2]]) - rows.limit[row]);
    double change = move(rows, row, violation);
    double[] mobility = columns.mobility;
    u[column[k]] -= change * (a[k] * mobility[column[k]]);
    u[column[k + 1]] -= change * (a[k + 1] * mobility[column[k + 1]]);
    u[column[k + 2]] -= change * (a[k + 2] * mobility[column[k + 2]]);
  }

  /** And for path rows. */
  private static void updateFive(Rows rows, Columns columns, int row) {
    int k = rows.start[row];
    int[] column = rows.column;
    byte[] a = rows.coefficient;
    double[] u = columns.unclipped;
    double violation =
        (a[k] * Columns.clip(u[column[k]]) + a[k + 1] * Columns.clip(u[column[k + 1]]))
            + (a[k + 2] * Columns.clip(u[column[k + 2]])
                + a[k + 3] * Columns.clip(u[column[k + 3]]))
            + (a[k + 4] * Columns.clip(u[column[k + 4]]) - rows.limit[row]);
    double change = move(rows, row, violation);
    double[] mobility = columns.mobility;
    u[column[k]] -= change * (a[k] * mobility[column[k]]);
    u[column[k + 1]] -= change * (a[k + 1] * mobility[column[k + 1]]);
    u[column[k + 2]] -= change * (a[k + 2] * mobility[column[k + 2]]);
    u[column[k + 3]] -= change * (a[k + 3] * mobility[column[k + 3]]);
    u[column[k + 4]] -= change * (a[k + 4] * mobility[column[k + 4]]);
  }

  /** Moves a multiplier with the violation of its row, and returns the change. */
  private static double move(Rows rows, int row, double violation) {
    double old = rows.multiplier[row];
    double wanted = old + violation * rows.step[row];
    double moved = 0.5 * (wanted + Math.abs(wanted));
    rows.multiplier[row] = moved > rows.cap[row] ? rows.cap[row] : moved;
    return rows.multiplier[row] - old;
  }
}
