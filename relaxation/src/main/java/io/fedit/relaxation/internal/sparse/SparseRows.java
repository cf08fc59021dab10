package io.fedit.relaxation.internal.sparse;

import io.fedit.relaxation.internal.Rows;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntConsumer;

/**
 * Rows that do not spell out their non-edges. A star with k leaves has k edges but about k * k / 2
 * pairs of leaves, and nearly all of those are non-edges that stay at 0. So a row is its
 * <em>explicit</em> terms, and its <em>groups</em>: sets of vertices whose pairs all have one
 * negative coefficient. The bound is computed from these two alone.
 *
 * <p>After its explicit terms a row has a term for each pair of its groups that has a column. Those
 * terms only steer the ascent.
 */
final class SparseRows {
  // A group is a head of these fields, and then its vertices in ascending order.
  static final int ROW = 0;
  static final int WEIGHT_HIGH = 1;
  static final int WEIGHT_LOW = 2;
  static final int FACTOR = 3;
  static final int SIZE = 4;
  static final int HEAD = 5;

  final Rows rows;

  /** The centre of the window in which each row was found. */
  int[] centre = new int[0];

  int[] explicitEnd = new int[0];

  /** Row i has the groups from {@code groupStart[i]} to below {@code groupStart[i + 1]}. */
  int[] groupStart = new int[1];

  int[] groups = new int[0];

  /** Where the next group goes. */
  int groupEnd;

  SparseRows(boolean certified) {
    rows = new Rows(certified);
  }

  void clear() {
    rows.size = 0;
    groupEnd = 0;
  }

  /** Makes room for one more row with so many terms and entries of groups. */
  void reserve(int terms, int entries) {
    rows.reserve(1, terms);
    if (rows.size >= centre.length) {
      centre = IntArrays.grow(centre, rows.size + 1);
      explicitEnd = IntArrays.ensureCapacity(explicitEnd, centre.length);
      groupStart = IntArrays.ensureCapacity(groupStart, centre.length + 1);
    }
    groups = IntArrays.grow(groups, groupEnd + entries);
  }

  /**
   * Starts a group whose pairs have the coefficient {@code -factor}; returns its vertices' place.
   */
  int openGroup(int factor, int size) {
    groups[groupEnd + FACTOR] = factor;
    groups[groupEnd + SIZE] = size;
    groupEnd += HEAD + size;
    return groupEnd - size;
  }

  /** Completes the row that was appended last. */
  void describeLast(int rowCentre, int rowExplicitEnd) {
    centre[rows.size - 1] = rowCentre;
    explicitEnd[rows.size - 1] = rowExplicitEnd;
    groupStart[rows.size] = groupEnd;
  }

  int nextGroup(int group) {
    return group + HEAD + groups[group + SIZE];
  }

  /** Visits the vertices of a row's explicit terms and groups, some of them several times. */
  void forEachVertex(int row, PairColumns pairs, int[] laterVertex, IntConsumer action) {
    for (int k = rows.start[row]; k < explicitEnd[row]; k++) {
      int pair = rows.column[k] / pairs.width;
      action.accept(pairs.earlierVertex(pair));
      action.accept(laterVertex[pair]);
    }
    for (int group = groupStart[row]; group < groupStart[row + 1]; group = nextGroup(group)) {
      for (int i = group + HEAD; i < nextGroup(group); i++) {
        action.accept(groups[i]);
      }
    }
  }

  /** Returns the memory that the rows fill, without the room to spare. */
  long bytes() {
    // A derivation repeats the vertices.
    return (rows.derivation == null ? 52L : 80L) * rows.size
        + 5L * rows.termCount()
        + 4L * groupEnd;
  }
}
