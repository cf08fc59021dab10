package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Finds rows whose {@link HalfSum} the fractional point violates, by Gaussian elimination modulo 2
 * (Koster, Zymolka and Kutschka). Where many solutions tie, the point lies between them and each
 * row has many fractional columns. {@link OddCycles} would have to round most of those, but here
 * other tight rows cancel them.
 */
final class OddSets {
  static final int MAX_TERMS = 100;
  private static final int MAX_SUMMANDS = 48;
  private static final int MAX_ODD_COLUMNS = 48;

  /** Only a row with less slack takes part. */
  private static final double MAX_SLACK = 0.1;

  /** A sum is violated if its slack and rounding stay below 1. */
  private static final double MAX_LOSS = 0.8;

  /** Added to the slack of each row, since a sum of few rows gives a short cut. */
  private static final double FEE = 0.005;

  /** A column that is nearer to 0 or 1 is rounded at once. */
  static final double LEAST_GAP = 0.01;

  private static final long STEPS_PER_TERM = 300;
  private static final long MOST_STEPS = 1 << 27;

  private final FractionalPoint point;
  private final Rows rows;
  private final Columns columns;

  /** For each column, the sums in which it is odd, among others in which it once was. */
  private final List<List<Sum>> sumsOf = new ArrayList<>();

  private final IntArrayList columnOf = new IntArrayList();

  /** Some rows, added up modulo 2. Both of its sets are ascending. */
  private static final class Sum {
    int[] summands;
    int[] oddColumns;
    boolean hasOddLimit;
    double slack;
    boolean spent;
    boolean listed;

    Sum(int row, int[] oddColumns, boolean hasOddLimit, double slack) {
      this.summands = new int[] {row};
      this.oddColumns = oddColumns;
      this.hasOddLimit = hasOddLimit;
      this.slack = slack;
    }
  }

  OddSets(FractionalPoint point, Rows rows, Columns columns) {
    this.point = point;
    this.rows = rows;
    this.columns = columns;
  }

  /** Hands on the rows of one sum after the other, until the point says to stop. */
  void forEach(Consumer<int[]> sets) {
    int[] numberOf = new int[columns.size];
    Arrays.fill(numberOf, -1);
    for (int row = 0; row < rows.size; row++) {
      if (rows.length(row) <= MAX_TERMS) {
        enter(row, numberOf);
      }
    }
    point.work += 6L * rows.termCount();
    // Most sums come near the end, so a turn that is cut short would be wasted.
    point.overdraw(Math.min(MOST_STEPS, STEPS_PER_TERM * rows.termCount()));
    // Columns that are in few sums go first, which keeps the sums short.
    LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    for (int column = 0; column < sumsOf.size(); column++) {
      queue.enqueue((long) sumsOf.get(column).size() << 32 | column);
    }

    while (!queue.isEmpty() && !point.shouldStop()) {
      long entry = queue.dequeueLong();
      int column = (int) entry;
      List<Sum> sums = sumsOf.get(column);
      point.work += 10L * sums.size();
      dropStale(sums, column);
      if (sums.size() > entry >>> 32) {
        queue.enqueue((long) sums.size() << 32 | column);
      } else if (!sums.isEmpty()) {
        eliminate(sums, sets);
      }
    }
  }

  private void enter(int row, int[] numberOf) {
    double slack = rows.limit[row];
    int limit = rows.limit[row];
    double rounding = FEE * (0.5 + point.random.nextDouble());
    for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
      slack -= rows.coefficient[k] * columns.value(rows.column[k]);
    }
    if (slack > MAX_SLACK) {
      return;
    }
    IntArrayList odd = new IntArrayList();
    for (int k = rows.start[row]; k < rows.start[row + 1]; k++) {
      int j = rows.column[k];
      if ((rows.coefficient[k] & 1) != 0) {
        limit += columns.value(j) > 0.5 ? 1 : 0;
        if (gap(j) < LEAST_GAP) {
          rounding += gap(j);
        } else {
          if (numberOf[j] < 0) {
            numberOf[j] = sumsOf.size();
            sumsOf.add(new ArrayList<>());
            columnOf.add(j);
          }
          odd.add(numberOf[j]);
        }
      }
    }
    odd.unstableSort(null);
    Sum sum = new Sum(row, odd.toIntArray(), (limit & 1) != 0, Math.max(0, slack) + rounding);
    odd.forEach(column -> sumsOf.get(column).add(sum));
  }

  /** Leaves the sums in which the column is still odd, once each. */
  private static void dropStale(List<Sum> sums, int column) {
    int kept = 0;
    for (int i = 0; i < sums.size(); i++) {
      Sum sum = sums.get(i);
      if (!sum.spent && !sum.listed && Arrays.binarySearch(sum.oddColumns, column) >= 0) {
        sum.listed = true;
        sums.set(kept++, sum);
      }
    }
    sums.subList(kept, sums.size()).clear();
    sums.forEach(sum -> sum.listed = false);
  }

  /** Adds the best of a column's sums to the others, and sets it aside. */
  private void eliminate(List<Sum> sums, Consumer<int[]> sets) {
    Sum pivot = sums.get(0);
    for (Sum sum : sums) {
      if (sum.slack + FEE * sum.oddColumns.length < pivot.slack + FEE * pivot.oddColumns.length) {
        pivot = sum;
      }
    }
    pivot.spent = true;
    for (Sum sum : sums) {
      if (!sum.spent) {
        add(pivot, sum);
        if (!sum.spent && sum.hasOddLimit && loss(sum) < MAX_LOSS) {
          sum.spent = true;
          sets.accept(sum.summands);
        }
      }
    }
  }

  private void add(Sum pivot, Sum sum) {
    int[] before = sum.oddColumns;
    sum.summands = symmetricDifference(sum.summands, pivot.summands);
    sum.oddColumns = symmetricDifference(before, pivot.oddColumns);
    sum.hasOddLimit ^= pivot.hasOddLimit;
    sum.slack += pivot.slack;
    sum.spent =
        sum.slack > MAX_LOSS
            || sum.summands.length > MAX_SUMMANDS
            || sum.oddColumns.length > MAX_ODD_COLUMNS;
    point.work += 40 + 6L * (sum.summands.length + sum.oddColumns.length);
    for (int i = 0; i < pivot.oddColumns.length && !sum.spent; i++) {
      if (Arrays.binarySearch(before, pivot.oddColumns[i]) < 0) {
        sumsOf.get(pivot.oddColumns[i]).add(sum);
      }
    }
  }

  private double loss(Sum sum) {
    double loss = sum.slack;
    for (int column : sum.oddColumns) {
      loss += gap(columnOf.getInt(column));
    }
    return loss;
  }

  private double gap(int column) {
    return 0.5 - Math.abs(columns.value(column) - 0.5);
  }

  private static int[] symmetricDifference(int[] one, int[] other) {
    int[] result = new int[one.length + other.length];
    int size = 0;
    for (int i = 0, k = 0; i < one.length || k < other.length; ) {
      if (k == other.length || (i < one.length && one[i] < other[k])) {
        result[size++] = one[i++];
      } else if (i == one.length || other[k] < one[i]) {
        result[size++] = other[k++];
      } else {
        i++;
        k++;
      }
    }
    return Arrays.copyOf(result, size);
  }
}
