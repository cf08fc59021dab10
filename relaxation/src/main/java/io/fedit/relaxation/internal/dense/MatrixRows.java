package io.fedit.relaxation.internal.dense;

import io.fedit.relaxation.internal.Derivation;
import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.LagrangianBound;
import io.fedit.relaxation.internal.RowDraft;
import io.fedit.relaxation.internal.RowStore;
import io.fedit.relaxation.internal.Rows;
import io.fedit.relaxation.internal.Variables;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** The rows of one node of a search tree, with its fixed variables put in as constants. */
public final class MatrixRows implements RowStore {
  /** Rows up to this length are sorted by it, so that the processor foresees where loops end. */
  private static final int SHORT = 8;

  private final Model model;
  private final MatrixColumns columns;
  private final SplittableRandom random;
  private final LongOpenHashSet known = new LongOpenHashSet();
  private Rows rows;
  private Rows spare;
  private int[] order = new int[0];
  private boolean infeasible;
  private @Nullable Derivation violated;
  private double estimate;
  private long work;

  /** What a node keeps for its children to start from. */
  public record Saved(MatrixColumns.Saved columns, Rows rows) {
    public long bytes() {
      return columns.bytes() + rows.bytes();
    }
  }

  public MatrixRows(
      Model model, MatrixColumns columns, SplittableRandom random, boolean certified) {
    rows = new Rows(certified);
    spare = new Rows(certified);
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

  /** Returns a row that the fixings violate, if there is one and a certificate is written. */
  @Nullable Derivation violated() {
    return violated;
  }

  @Override
  public boolean precedes(int u, int v) {
    return u < v;
  }

  @Override
  public float inversion(int u, int v) {
    return (float) columns.valueOf(Variables.inversion(u, v));
  }

  @Override
  public int add(RowDraft row) {
    row.spellOut();
    int length = row.length;
    long ofTerms = row.limit;
    for (int k = 0; k < length; k++) {
      ofTerms += Rows.hashOfTerm(row.coefficients[k], row.variables[k]);
    }
    long hash = Rows.hash(ofTerms, row.source);
    if (!known.add(hash)) {
      return 0;
    }
    if (row.derivation != null) {
      row.derivation.keepTerms(row);
    }
    rows.reserve(1, length);
    int begin = rows.termCount();
    int end = begin;
    int rest = row.limit;
    double curvature = 0;
    for (int k = 0; k < length; k++) {
      int j = columns.columnOf(row.variables[k]);
      int a = row.coefficients[k];
      if (j >= 0) {
        rows.column[end] = j;
        rows.coefficient[end++] = (byte) a;
        curvature += a * a * columns.state.mobility[j];
      } else if (j == MatrixColumns.FIXED_TO_1) {
        rest -= a;
      }
    }
    work += 8L * length;
    if (end == begin) {
      infeasible |= rest < 0;
      violated = rest < 0 ? row.derivation : violated;
      return 0;
    }
    rows.append(end, rest, DualAscent.step(curvature), hash, row);
    DualAscent.sweep(rows, columns.state, rows.size - 1, rows.size);
    for (int k = begin; k < end; k++) {
      columns.publish(rows.column[k]);
    }
    return length;
  }

  /** Updates every multiplier once. */
  public void ascend() {
    DualAscent.sweep(rows, columns.state, 0, rows.size);
    work += rows.termCount() + 4L * rows.size;
  }

  /**
   * Drops idle rows and fixed columns, and returns a lower bound in ticks. The reduced costs that
   * go with it are left in the columns.
   */
  public long bound() {
    tidy();
    LagrangianBound sum =
        new LagrangianBound(columns.state, model.ticks().fromUnits(columns.fixedUnits()));
    for (int i = 0; i < rows.size; i++) {
      sum.charge(rows, i, rows.start[i + 1]);
    }
    long bound = sum.finish();
    estimate = sum.estimate();
    work += rows.termCount();
    return infeasible ? Long.MAX_VALUE : bound;
  }

  /** Returns the {@link LagrangianBound#estimate} of the last {@link #bound}. */
  double estimate() {
    return estimate;
  }

  Saved save() {
    return new Saved(columns.save(), rows.copy());
  }

  void restore(Saved saved) {
    columns.restore(saved.columns);
    rows.copyFrom(saved.rows);
    infeasible = false;
    violated = null;
    work += 20L * columns.state.size;
  }

  /** Moves the rows that are in use to the spare arrays, in a new random order. */
  private void tidy() {
    order = IntArrays.grow(order, rows.size);
    boolean[] used = new boolean[columns.state.size];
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
    if (!(magnitude < LagrangianBound.MAX_WEIGHT)) {
      spare.size = 0;
      known.clear();
    }
    Rows old = rows;
    rows = spare;
    spare = old;
    work += 3L * rows.termCount() + 10L * rows.size + 10L * columns.state.size;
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
        curvature += a * a * columns.state.mobility[j];
      } else if (j == MatrixColumns.FIXED_TO_1) {
        limit -= a;
      }
    }
    if (least > limit) {
      infeasible = true;
      violated = rows.derivation == null ? null : rows.derivation(i);
    } else if (most > limit) {
      spare.append(end, limit, DualAscent.step(curvature), rows, i);
      known.add(rows.hash[i]);
    }
    return rows.multiplier[i] * (most - least);
  }
}
