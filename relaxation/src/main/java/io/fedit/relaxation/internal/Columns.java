package io.fedit.relaxation.internal;

import java.util.Arrays;

/**
 * The variables that rows have terms for, in flat arrays. All other variables rest at their value
 * in the input, so a round costs what the rows cost, and not what all pairs would.
 */
public final class Columns {
  public int size;

  /** The ticks that raising the variable from 0 to 1 costs; negative for an edge of the input. */
  public long[] cost = new long[0];

  /** The cost plus the multipliers of the column's rows, as of the last bound. */
  public long[] reducedCost = new long[0];

  /** How far the variable moves for each tick of reduced cost; 0 if it is fixed. */
  public double[] mobility = new double[0];

  /** The value before it is clipped to [0, 1]: the proximal centre - mobility * reduced cost. */
  public double[] unclipped = new double[0];

  /** Clips to [0, 1] without a branch, which would be mispredicted half of the time. */
  public static double clip(double x) {
    return 0.5 * (Math.abs(x) - Math.abs(x - 1) + 1);
  }

  public double value(int column) {
    return clip(unclipped[column]);
  }

  /** Sets up a column that no row has put a price on. */
  public void set(int column, long ticks, double columnMobility, double value) {
    cost[column] = ticks;
    reducedCost[column] = ticks;
    mobility[column] = columnMobility;
    unclipped[column] = value - columnMobility * (double) ticks;
  }

  /** Sets the value that the proximal term pulls a column towards, unless it is fixed. */
  public void centreAt(int column, double value) {
    if (mobility[column] > 0) {
      unclipped[column] = value - mobility[column] * (double) reducedCost[column];
    }
  }

  public void copy(int from, Columns target, int to) {
    target.cost[to] = cost[from];
    target.reducedCost[to] = reducedCost[from];
    target.mobility[to] = mobility[from];
    target.unclipped[to] = unclipped[from];
  }

  public int capacity() {
    return cost.length;
  }

  public void resize(int capacity) {
    cost = Arrays.copyOf(cost, capacity);
    reducedCost = Arrays.copyOf(reducedCost, capacity);
    mobility = Arrays.copyOf(mobility, capacity);
    unclipped = Arrays.copyOf(unclipped, capacity);
  }
}
