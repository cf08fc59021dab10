package io.fedit.relaxation.internal.sparse;

import static io.fedit.relaxation.internal.sparse.SparseRows.FACTOR;
import static io.fedit.relaxation.internal.sparse.SparseRows.HEAD;
import static io.fedit.relaxation.internal.sparse.SparseRows.ROW;
import static io.fedit.relaxation.internal.sparse.SparseRows.SIZE;
import static io.fedit.relaxation.internal.sparse.SparseRows.WEIGHT_HIGH;
import static io.fedit.relaxation.internal.sparse.SparseRows.WEIGHT_LOW;

import io.fedit.relaxation.internal.Columns;
import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.Rows;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * One thread's share of the rows. They are kept in the order of their centres, since the rows of
 * one centre have the same few columns, which then stay in the cache.
 */
final class Shard {
  /** The multiplier of a new row may reach this share of a typical edit in its first round. */
  static final double FIRST_CAP = 0.25;

  // In each later round it may grow by this factor, and then rise by this share.
  private static final double CAP_GROWTH = 1.2;
  private static final double CAP_RISE = 0.2;

  final int number;
  final boolean certified;
  SparseRows stored;

  /** As of the last {@link #rebuild}, the rows of centre v start at {@code rowStart[v]}. */
  final int[] rowStart;

  // For each vertex, the groups in which it is not the first.
  final int[] membershipStart;
  int[] memberships = new int[0];

  private final SparseModel model;
  private final Columns columns;
  private SparseRows spare;

  Shard(int number, SparseModel model, Columns columns, boolean certified) {
    this.number = number;
    this.certified = certified;
    this.model = model;
    this.columns = columns;
    stored = new SparseRows(certified);
    spare = new SparseRows(certified);
    rowStart = new int[model.vertexCount() + 1];
    membershipStart = new int[model.vertexCount() + 2];
  }

  /** Returns whether a row has a multiplier of a tick or more. */
  boolean isLive(int row) {
    return stored.rows.multiplier[row] >= 1;
  }

  /**
   * Prepares for {@link Pricing}: writes the multipliers into the groups, and lists the groups of
   * each vertex. Returns the most that the rows can add to any sum of ticks.
   */
  double index() {
    int[] groups = stored.groups;
    Rows rows = stored.rows;
    Arrays.fill(membershipStart, 0);
    double magnitude = 0;
    for (int row = 0; row < rows.size; row++) {
      double terms = Math.abs(rows.limit[row]);
      for (int k = rows.start[row]; k < stored.explicitEnd[row]; k++) {
        terms += Math.abs(rows.coefficient[k]);
      }
      int end = isLive(row) ? stored.groupStart[row + 1] : 0;
      for (int group = stored.groupStart[row]; group < end; group = stored.nextGroup(group)) {
        long weight = ((long) rows.multiplier[row]) * groups[group + FACTOR];
        int size = groups[group + SIZE];
        groups[group + ROW] = row;
        groups[group + WEIGHT_HIGH] = (int) (weight >>> 32);
        groups[group + WEIGHT_LOW] = (int) weight;
        terms += 0.5 * groups[group + FACTOR] * size * size;
        for (int i = 1; i < size; i++) {
          membershipStart[groups[group + HEAD + i] + 2]++;
        }
      }
      magnitude += rows.multiplier[row] * terms;
    }
    for (int v = 1; v < membershipStart.length; v++) {
      membershipStart[v] += membershipStart[v - 1];
    }
    memberships = IntArrays.grow(memberships, membershipStart[membershipStart.length - 1], 0);
    for (int row = 0; row < rows.size; row++) {
      int end = isLive(row) ? stored.groupStart[row + 1] : 0;
      for (int group = stored.groupStart[row]; group < end; group = stored.nextGroup(group)) {
        for (int i = 1; i < groups[group + SIZE]; i++) {
          memberships[membershipStart[groups[group + HEAD + i] + 1]++] = group;
        }
      }
    }
    return magnitude;
  }

  /** Marks the non-edges that a live row has an explicit term for. */
  void markNeeded(int firstColumn, int width, boolean[] needed) {
    Rows rows = stored.rows;
    for (int row = 0; row < rows.size; row++) {
      int end = isLive(row) ? stored.explicitEnd[row] : 0;
      for (int k = rows.start[row]; k < end; k++) {
        if (rows.column[k] >= firstColumn) {
          needed[(rows.column[k] - firstColumn) >> (width - 1)] = true;
        }
      }
    }
  }

  /** Drops the idle rows, sorts the others, and gives them terms for the columns just opened. */
  void rebuild(PairColumns.Moves moves, List<Pricing.Findings> findings) {
    int[] firstAdded = new int[stored.rows.size + 2];
    int[] added = addedTerms(moves, findings, firstAdded);
    spare.clear();
    for (int row : liveRowsByCentre()) {
      carryOver(row, moves, added, firstAdded[row], firstAdded[row + 1]);
    }
    SparseRows old = stored;
    stored = spare;
    spare = old;
  }

  /** Returns the new terms by row, each as a column and a factor, and fills in where rows start. */
  private int[] addedTerms(PairColumns.Moves moves, List<Pricing.Findings> findings, int[] first) {
    for (Pricing.Findings found : findings) {
      IntArrayList terms = found.terms[number];
      for (int i = 0; i < terms.size(); i += 3) {
        first[terms.getInt(i) + 2] += 2;
      }
    }
    for (int row = 1; row < first.length; row++) {
      first[row] += first[row - 1];
    }
    int[] added = new int[first[first.length - 1]];
    for (int part = 0; part < findings.size(); part++) {
      IntArrayList terms = findings.get(part).terms[number];
      for (int i = 0; i < terms.size(); i += 3) {
        int row = terms.getInt(i);
        added[first[row + 1]++] = moves.ofOpened()[part][terms.getInt(i + 1)];
        added[first[row + 1]++] = terms.getInt(i + 2);
      }
    }
    return added;
  }

  private int[] liveRowsByCentre() {
    Arrays.fill(rowStart, 0);
    for (int row = 0; row < stored.rows.size; row++) {
      rowStart[stored.centre[row]] += isLive(row) ? 1 : 0;
    }
    for (int v = 1; v < rowStart.length; v++) {
      rowStart[v] += rowStart[v - 1];
    }
    int[] order = new int[rowStart[rowStart.length - 1]];
    for (int row = stored.rows.size - 1; row >= 0; row--) {
      if (isLive(row)) {
        order[--rowStart[stored.centre[row]]] = row;
      }
    }
    return order;
  }

  private void carryOver(int row, PairColumns.Moves moves, int[] added, int from, int to) {
    Rows old = stored.rows;
    int entries = stored.groupStart[row + 1] - stored.groupStart[row];
    spare.reserve(old.length(row) + (to - from) / 2, entries);
    System.arraycopy(stored.groups, stored.groupStart[row], spare.groups, spare.groupEnd, entries);
    spare.groupEnd += entries;
    Rows rows = spare.rows;
    int begin = rows.termCount();
    int end = begin;
    for (int k = old.start[row]; k < old.start[row + 1]; k++) {
      rows.column[end] = moves.of(old.column[k]);
      rows.coefficient[end] = old.coefficient[k];
      end += rows.column[end] >= 0 ? 1 : 0;
    }
    for (int i = from; i < to; i += 2) {
      rows.column[end] = added[i];
      rows.coefficient[end++] = (byte) -added[i + 1];
    }
    rows.append(end, old.limit[row], step(rows, begin, end), old, row);
    spare.describeLast(stored.centre[row], begin + stored.explicitEnd[row] - old.start[row]);
    capLast(spare, CAP_RISE);
  }

  /** Returns the step of a row. Its groups give way even if none of its columns can. */
  double step(Rows rows, int begin, int end) {
    double curvature = 0;
    for (int k = begin; k < end; k++) {
      curvature += rows.coefficient[k] * rows.coefficient[k] * columns.mobility[rows.column[k]];
    }
    return DualAscent.step(Math.max(curvature, model.leastCurvature));
  }

  /**
   * Limits the multiplier of the last row until the next round. Nothing else holds it back from
   * overloading the pairs that have no column. A multiplier above the cost of the row's dearest
   * edge gains nothing, and one far above its last value would open too many pairs at once.
   *
   * @param rise how much it may rise by, in typical edits
   */
  void capLast(SparseRows target, double rise) {
    Rows rows = target.rows;
    int row = rows.size - 1;
    double dearest = model.typicalCost;
    for (int k = rows.start[row]; k < target.explicitEnd[row] && dearest < Double.MAX_VALUE; k++) {
      int j = rows.column[k];
      boolean fixedEdge = columns.mobility[j] == 0 && columns.unclipped[j] > 0;
      dearest = fixedEdge ? Double.MAX_VALUE : Math.max(dearest, (double) -columns.cost[j]);
    }
    rows.cap[row] = Math.min(dearest, CAP_GROWTH * rows.multiplier[row] + rise * model.typicalCost);
  }
}
