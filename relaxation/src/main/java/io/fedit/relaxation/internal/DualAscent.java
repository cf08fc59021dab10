package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.SplittableRandom;

/**
 * Solves the linear relaxation by the proximal point method, and each proximal step by coordinate
 * ascent on the multipliers of the rows. Any multipliers give a lower bound, so floating point only
 * steers: {@link #bound} is added up in whole ticks.
 */
public final class DualAscent {
  private static final double OVERRELAXATION = 1.5;

  /** Rows up to this length are sorted by it, so that the processor foresees where loops end. */
  private static final int SHORT = 8;

  /**
   * Centres keep this far from 0 and 1. A whole value then needs a reduced cost with some room to
   * spare, and the bound reaches a whole optimum exactly and not only in the limit.
   */
  private static final double INSET = 1e-4;

  /** Multipliers that weigh more could overflow a sum, and are given up. */
  private static final double MAX_MAGNITUDE = 0x1p62;

  private final Model model;
  private final Columns columns;
  private final SplittableRandom random;
  private final LongOpenHashSet known = new LongOpenHashSet();
  private Rows rows = new Rows();
  private Rows spare = new Rows();
  private int[] order = new int[0];
  private boolean infeasible;
  private double estimate;
  private long work;

  /** What a node keeps for its children to start from. */
  public record Saved(Columns.Saved columns, Rows rows) {
    public long bytes() {
      return columns.bytes() + rows.bytes();
    }
  }

  public DualAscent(Model model, Columns columns, SplittableRandom random) {
    this.model = model;
    this.columns = columns;
    this.random = random;
  }

  /** Returns the present rows; they move elsewhere with each {@link #bound}. */
  public Rows rows() {
    return rows;
  }

  long work() {
    return work;
  }

  /** Adds a row unless it is there, and moves its variables at once. Returns whether it is new. */
  public boolean add(int[] variables, int[] coefficients, int length, int limit, long hash) {
    if (!known.add(hash)) {
      return false;
    }
    rows.reserve(1, length);
    int begin = rows.termCount();
    int end = begin;
    int rest = limit;
    double curvature = 0;
    for (int k = 0; k < length; k++) {
      int j = columns.columnOf(variables[k]);
      int a = coefficients[k];
      if (j >= 0) {
        rows.column[end] = j;
        rows.coefficient[end++] = (byte) a;
        curvature += a * a * columns.mobility[j];
      } else if (j == Columns.FIXED_TO_1) {
        rest -= a;
      }
    }
    work += 8L * length;
    if (end == begin) {
      infeasible |= rest < 0;
      return false;
    }
    rows.append(end, rest, 0, OVERRELAXATION / curvature, hash);
    sweep(rows.size - 1, rows.size);
    for (int k = begin; k < end; k++) {
      columns.publish(rows.column[k]);
    }
    return true;
  }

  /** Updates every multiplier once. */
  public void ascend() {
    sweep(0, rows.size);
    work += rows.termCount() + 4L * rows.size;
  }

  private void sweep(int from, int to) {
    int[] start = rows.start;
    int[] column = rows.column;
    byte[] coefficient = rows.coefficient;
    double[] multiplier = rows.multiplier;
    double[] unclipped = columns.unclipped;
    double[] mobility = columns.mobility;
    for (int i = from; i < to; i++) {
      int begin = start[i];
      int end = start[i + 1];
      if (end - begin == 5) {
        updateFive(i, begin);
        continue;
      }
      double violation = -rows.limit[i];
      for (int k = begin; k < end; k++) {
        violation += coefficient[k] * Columns.clip(unclipped[column[k]]);
      }
      double change = violation * rows.step[i];
      change = change < -multiplier[i] ? -multiplier[i] : change;
      if (change != 0) {
        multiplier[i] += change;
        for (int k = begin; k < end; k++) {
          int j = column[k];
          unclipped[j] -= change * coefficient[k] * mobility[j];
        }
      }
    }
  }

  /** The step of {@link #sweep} for path rows, which are too short to pay for setting up loops. */
  private void updateFive(int i, int k) {
    int[] column = rows.column;
    byte[] a = rows.coefficient;
    double[] u = columns.unclipped;
    double violation =
        (a[k] * Columns.clip(u[column[k]]) + a[k + 1] * Columns.clip(u[column[k + 1]]))
            + (a[k + 2] * Columns.clip(u[column[k + 2]])
                + a[k + 3] * Columns.clip(u[column[k + 3]]))
            + (a[k + 4] * Columns.clip(u[column[k + 4]]) - rows.limit[i]);
    double change = Math.max(violation * rows.step[i], -rows.multiplier[i]);
    rows.multiplier[i] += change;
    double[] mobility = columns.mobility;
    u[column[k]] -= change * (a[k] * mobility[column[k]]);
    u[column[k + 1]] -= change * (a[k + 1] * mobility[column[k + 1]]);
    u[column[k + 2]] -= change * (a[k + 2] * mobility[column[k + 2]]);
    u[column[k + 3]] -= change * (a[k + 3] * mobility[column[k + 3]]);
    u[column[k + 4]] -= change * (a[k + 4] * mobility[column[k + 4]]);
  }

  /**
   * Drops idle rows and fixed columns, and returns a lower bound in ticks. The reduced costs that
   * go with it are left in the columns.
   */
  public long bound() {
    tidy();
    long[] reduced = columns.reducedCost;
    System.arraycopy(columns.cost, 0, reduced, 0, columns.size);
    long bound = model.toTicks(columns.fixedUnits());
    for (int i = 0; i < rows.size; i++) {
      long multiplier = (long) rows.multiplier[i];
      bound -= multiplier * rows.limit[i];
      for (int k = rows.start[i]; k < rows.start[i + 1]; k++) {
        reduced[rows.column[k]] += multiplier * rows.coefficient[k];
      }
    }
    estimate = (double) bound;
    for (int j = 0; j < columns.size; j++) {
      long saved = Math.min(columns.cost[j], 0);
      bound += Math.min(reduced[j], 0) - saved;
      estimate += (double) reduced[j] * Columns.clip(columns.unclipped[j]) - (double) saved;
    }
    work += rows.termCount();
    return infeasible ? Long.MAX_VALUE : bound;
  }

  /**
   * Returns the Lagrangian at the values of the last {@link #bound}, in ticks. It proves nothing,
   * but comes close to the optimum of the relaxation much sooner than the bound does.
   */
  double estimate() {
    return estimate;
  }

  /** Starts the next proximal step from the present values. Needs the reduced costs. */
  public void recentre() {
    for (int j = 0; j < columns.size; j++) {
      columns.centreAt(j, Math.max(INSET, Math.min(1 - INSET, columns.unclipped[j])));
    }
  }

  Saved save() {
    return new Saved(columns.save(), rows.copy());
  }

  /** Goes back to a saved state and makes one more fixing. Returns false if it is contradictory. */
  boolean restore(Saved saved, int fixing) {
    columns.restore(saved.columns);
    rows.copyFrom(saved.rows);
    infeasible = false;
    work += 20L * columns.size;
    return columns.fix(Variables.variableOf(fixing), Variables.valueOf(fixing));
  }

  /** Moves the rows that are in use to the spare arrays, in a new random order. */
  private void tidy() {
    order = IntArrays.grow(order, rows.size);
    boolean[] used = new boolean[columns.size];
    int count = 0;
    for (int i = 0; i < rows.size; i++) {
      if (rows.multiplier[i] > 0) {
        int place = (int) ((Integer.toUnsignedLong(random.nextInt()) * (count + 1)) >>> 32);
        order[count++] = order[place];
        order[place] = i;
        for (int k = rows.start[i]; k < rows.start[i + 1]; k++) {
          used[rows.column[k]] = true;
        }
      }
    }
    int[] renumbered = columns.compact(used);
    spare.size = 0;
    spare.reserve(count, rows.termCount());
    known.clear();
    double magnitude = 0;
    for (int i : byLength(count)) {
      magnitude += carryOver(i, renumbered);
    }
    if (!(magnitude < MAX_MAGNITUDE)) {
      spare.size = 0;
      known.clear();
    }
    Rows old = rows;
    rows = spare;
    spare = old;
    work += 3L * rows.termCount() + 10L * rows.size + 10L * columns.size;
  }

  /** Returns the first rows of the order, stably sorted by their length up to {@link #SHORT}. */
  private int[] byLength(int count) {
    int[] next = new int[SHORT + 2];
    for (int i = 0; i < count; i++) {
      next[Math.min(SHORT, rows.length(order[i])) + 1]++;
    }
    for (int length = 1; length <= SHORT; length++) {
      next[length] += next[length - 1];
    }
    int[] sorted = new int[count];
    for (int i = 0; i < count; i++) {
      sorted[next[Math.min(SHORT, rows.length(order[i]))]++] = order[i];
    }
    return sorted;
  }

  /** Copies a row less its fixed columns, and returns the most it can add to any sum of ticks. */
  private double carryOver(int i, int[] renumbered) {
    int end = spare.termCount();
    int limit = rows.limit[i];
    int least = 0;
    int most = 0;
    double curvature = 0;
    for (int k = rows.start[i]; k < rows.start[i + 1]; k++) {
      int j = renumbered[rows.column[k]];
      byte a = rows.coefficient[k];
      if (j >= 0) {
        spare.column[end] = j;
        spare.coefficient[end++] = a;
        least += Math.min(a, 0);
        most += Math.max(a, 0);
        curvature += a * a * columns.mobility[j];
      } else if (j == Columns.FIXED_TO_1) {
        limit -= a;
      }
    }
    if (least > limit) {
      infeasible = true;
    } else if (most > limit) {
      spare.append(end, limit, rows.multiplier[i], OVERRELAXATION / curvature, rows.hash[i]);
      known.add(rows.hash[i]);
    }
    return 2 * rows.multiplier[i] * (most - least);
  }
}
