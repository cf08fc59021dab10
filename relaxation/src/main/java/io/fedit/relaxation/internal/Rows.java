package io.fedit.relaxation.internal;

import java.util.Arrays;

/** Rows {@code sum of coefficient * column <= limit} with their multipliers, in flat arrays. */
public final class Rows {
  public int size;

  /** The terms of row i are those from {@code start[i]} to below {@code start[i + 1]}. */
  public int[] start = new int[17];

  int[] limit = new int[16];

  /** In ticks, never negative. */
  public double[] multiplier = new double[16];

  /** How much the multiplier rises for each unit of violation. */
  double[] step = new double[16];

  /** Tells a row from others, so that it is not added twice. The top byte names its source. */
  long[] hash = new long[16];

  public int[] column = new int[64];
  public byte[] coefficient = new byte[64];

  /** Makes the hash of a row from that of its terms and the number of what found it. */
  static long hash(long ofTerms, int source) {
    return ofTerms >>> 8 | (long) source << 56;
  }

  int source(int row) {
    return (int) (hash[row] >>> 56);
  }

  int length(int row) {
    return start[row + 1] - start[row];
  }

  int termCount() {
    return start[size];
  }

  /** Makes room for this many more rows and terms. */
  void reserve(int rows, int terms) {
    if (size + rows > limit.length) {
      resizeRows(size + rows + (size + rows) / 2);
    }
    if (termCount() + terms > column.length) {
      resizeTerms(termCount() + terms + (termCount() + terms) / 2);
    }
  }

  /** Ends a row whose terms have been written from {@link #termCount} to below {@code end}. */
  void append(int end, int rowLimit, double rowMultiplier, double rowStep, long rowHash) {
    limit[size] = rowLimit;
    multiplier[size] = rowMultiplier;
    step[size] = rowStep;
    hash[size] = rowHash;
    start[++size] = end;
  }

  /** Returns a copy with no room to spare. */
  Rows copy() {
    Rows copy = new Rows();
    copy.resizeRows(size);
    copy.resizeTerms(termCount());
    copy.copyFrom(this);
    return copy;
  }

  void copyFrom(Rows other) {
    size = 0;
    reserve(other.size, other.termCount());
    size = other.size;
    System.arraycopy(other.start, 0, start, 0, size + 1);
    System.arraycopy(other.limit, 0, limit, 0, size);
    System.arraycopy(other.multiplier, 0, multiplier, 0, size);
    System.arraycopy(other.step, 0, step, 0, size);
    System.arraycopy(other.hash, 0, hash, 0, size);
    System.arraycopy(other.column, 0, column, 0, termCount());
    System.arraycopy(other.coefficient, 0, coefficient, 0, termCount());
  }

  long bytes() {
    return 32L * limit.length + 5L * column.length;
  }

  private void resizeRows(int capacity) {
    start = Arrays.copyOf(start, capacity + 1);
    limit = Arrays.copyOf(limit, capacity);
    multiplier = Arrays.copyOf(multiplier, capacity);
    step = Arrays.copyOf(step, capacity);
    hash = Arrays.copyOf(hash, capacity);
  }

  private void resizeTerms(int capacity) {
    column = Arrays.copyOf(column, capacity);
    coefficient = Arrays.copyOf(coefficient, capacity);
  }
}
