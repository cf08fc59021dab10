package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Rows {@code sum of coefficient * column <= limit} with their multipliers, in flat arrays. */
public final class Rows {
  public int size;

  /** The terms of row i are those from {@code start[i]} to below {@code start[i + 1]}. */
  public int[] start = new int[17];

  public int[] limit = new int[16];

  /** In ticks, never negative. */
  public double[] multiplier = new double[16];

  /** How much the multiplier rises for each unit of violation. */
  public double[] step = new double[16];

  /** The most that the multiplier may be for now. */
  public double[] cap = new double[16];

  /** Tells a row from others, so that it is not added twice. The top byte names its source. */
  public long[] hash = new long[16];

  /** Why each row holds; null unless a certificate is being written. */
  public Derivation @Nullable [] derivation;

  public int[] column = new int[64];
  public byte[] coefficient = new byte[64];

  public Rows(boolean certified) {
    derivation = certified ? new Derivation[limit.length] : null;
  }

  /** Returns what a term adds to the hash of its row. */
  public static long hashOfTerm(int coefficient, long variable) {
    return coefficient * HashCommon.murmurHash3(variable + 1);
  }

  /** Makes the hash of a row from that of its terms and the number of what found it. */
  public static long hash(long ofTerms, int source) {
    return ofTerms >>> 8 | (long) source << 56;
  }

  public int source(int row) {
    return (int) (hash[row] >>> 56);
  }

  public int length(int row) {
    return start[row + 1] - start[row];
  }

  public int termCount() {
    return start[size];
  }

  /** Makes room for this many more rows and terms. */
  public void reserve(int rows, int terms) {
    if (size + rows > limit.length) {
      resizeRows(size + rows + (size + rows) / 2);
    }
    if (termCount() + terms > column.length) {
      resizeTerms(termCount() + terms + (termCount() + terms) / 2);
    }
  }

  /** Ends a row whose terms have been written from {@link #termCount} to below {@code end}. */
  private void append(int end, int rowLimit, double rowMultiplier, double rowStep, long rowHash) {
    limit[size] = rowLimit;
    multiplier[size] = rowMultiplier;
    step[size] = rowStep;
    cap[size] = Double.MAX_VALUE;
    hash[size] = rowHash;
    start[++size] = end;
  }

  /** Ends a new row, which has no multiplier yet. */
  public void append(int end, int rowLimit, double rowStep, long rowHash, RowDraft draft) {
    if (derivation != null) {
      derivation[size] = Objects.requireNonNull(draft.derivation);
    }
    append(end, rowLimit, 0, rowStep, rowHash);
  }

  /** Ends a row that has been copied from other rows, perhaps with other terms. */
  public void append(int end, int rowLimit, double rowStep, Rows from, int row) {
    if (derivation != null) {
      derivation[size] = from.derivation(row);
    }
    append(end, rowLimit, from.multiplier[row], rowStep, from.hash[row]);
  }

  /** Appends the terms and limit of another row, and nothing else of it. */
  public void appendCopy(Rows from, int row) {
    reserve(1, from.length(row));
    System.arraycopy(from.column, from.start[row], column, termCount(), from.length(row));
    System.arraycopy(from.coefficient, from.start[row], coefficient, termCount(), from.length(row));
    append(termCount() + from.length(row), from.limit[row], 0, 0, 0);
  }

  public Derivation derivation(int row) {
    return Objects.requireNonNull(derivation)[row];
  }

  /** Returns a copy with no room to spare. */
  public Rows copy() {
    Rows copy = new Rows(derivation != null);
    copy.resizeRows(size);
    copy.resizeTerms(termCount());
    copy.copyFrom(this);
    return copy;
  }

  public void copyFrom(Rows other) {
    size = 0;
    reserve(other.size, other.termCount());
    size = other.size;
    System.arraycopy(other.start, 0, start, 0, size + 1);
    System.arraycopy(other.limit, 0, limit, 0, size);
    System.arraycopy(other.multiplier, 0, multiplier, 0, size);
    System.arraycopy(other.step, 0, step, 0, size);
    System.arraycopy(other.cap, 0, cap, 0, size);
    System.arraycopy(other.hash, 0, hash, 0, size);
    if (derivation != null) {
      System.arraycopy(Objects.requireNonNull(other.derivation), 0, derivation, 0, size);
    }
    System.arraycopy(other.column, 0, column, 0, termCount());
    System.arraycopy(other.coefficient, 0, coefficient, 0, termCount());
  }

  public long bytes() {
    return 32L * limit.length + 5L * column.length;
  }

  private void resizeRows(int capacity) {
    start = Arrays.copyOf(start, capacity + 1);
    limit = Arrays.copyOf(limit, capacity);
    multiplier = Arrays.copyOf(multiplier, capacity);
    step = Arrays.copyOf(step, capacity);
    cap = Arrays.copyOf(cap, capacity);
    hash = Arrays.copyOf(hash, capacity);
    derivation = derivation == null ? null : Arrays.copyOf(derivation, capacity);
  }

  private void resizeTerms(int capacity) {
    column = Arrays.copyOf(column, capacity);
    coefficient = Arrays.copyOf(coefficient, capacity);
  }
}
