package io.fedit.fpt;

import io.fedit.fpt.internal.problem.PairTable;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.SplittableRandom;

/**
 * The rows that hold below a search node, with its marked pairs put in as constants. The variable
 * of a pair is 1 if the pair is edited. The variable {@code pairCount + pair} is an auxiliary one
 * between 0 and 1. Coefficients are multiples of one half, so sums of them are exact.
 */
final class RowPool {
  private final SearchNode node;
  private final int pairCount;
  private final SplittableRandom random = new SplittableRandom(0);
  // One more than the row for each hash. A collision would only move weight, and all weights are
  // valid.
  private final Long2IntOpenHashMap known = new Long2IntOpenHashMap();
  private final IntArrayList order = new IntArrayList();
  private final IntArrayList forced = new IntArrayList();
  private Rows rows = new Rows();
  private Rows spare = new Rows();
  private double constant;
  private boolean contradictory;

  RowPool(SearchNode node) {
    this.node = node;
    this.pairCount = node.pairCount();
  }

  Rows rows() {
    return rows;
  }

  void assign(Rows saved) {
    rows.assign(saved);
    forced.clear();
    contradictory = false;
  }

  /** Adds {@code coefficient} times "uv is an edge" to the row under way. */
  void edge(int u, int v, float coefficient) {
    int pair = PairTable.pair(u, v);
    boolean edge = node.isEdge(pair);
    constant += edge ? coefficient : 0;
    if (!node.isMarked(pair)) {
      rows.append(pair, edge ? coefficient : -coefficient);
    }
  }

  /** Adds {@code coefficient} times the auxiliary variable of uv to the row under way. */
  void auxiliary(int u, int v, float coefficient) {
    rows.append(pairCount + PairTable.pair(u, v), -coefficient);
  }

  /** Ends the row under way: in every free graph its terms add up to at most this much. */
  void atMost(double most) {
    finish(constant - most, 0);
    constant = 0;
  }

  /** Drops the rows without weight, puts in the pairs marked since, and shuffles. */
  void tidy() {
    Rows old = rows;
    rows = spare;
    spare = old;
    rows.clear();
    // Clearing takes time by capacity, which the rows at the root would keep large.
    known.clear();
    known.trim(4 * old.count + 16);
    order.clear();
    for (int row = 0; row < old.count; row++) {
      if (old.weights[row] > 0) {
        order.add(row);
        int other = random.nextInt(order.size());
        order.set(order.size() - 1, order.set(other, row));
      }
    }
    for (int i = 0; i < order.size(); i++) {
      int row = order.getInt(i);
      double need = old.needs[row];
      for (int entry = old.starts[row]; entry < old.starts[row + 1]; entry++) {
        int variable = old.variables[entry];
        if (variable >= pairCount || !node.isMarked(variable)) {
          rows.append(variable, old.coefficients[entry]);
        } else if (node.isEdited(variable)) {
          need -= old.coefficients[entry];
        }
      }
      finish(need, old.weights[row]);
    }
  }

  /** Fixes the pairs that a row leaves no choice. Returns false if the rows cannot be met. */
  boolean propagate() {
    boolean feasible = !contradictory && (forced.isEmpty() || node.follow(forced.toIntArray()));
    forced.clear();
    contradictory = false;
    return feasible;
  }

  private void finish(double need, double weight) {
    double least = 0;
    double range = 0;
    long hash = Double.doubleToRawLongBits(need);
    for (int entry = rows.starts[rows.count]; entry < rows.end; entry++) {
      float coefficient = rows.coefficients[entry];
      least += coefficient - Math.abs(coefficient);
      range += Math.abs(coefficient);
      hash +=
          HashCommon.murmurHash3(
              (long) rows.variables[entry] << 32 ^ Float.floatToRawIntBits(coefficient));
    }
    least /= 2;
    double room = least + range - need;
    contradictory |= room < 0;
    if (room < 0 || least >= need) {
      rows.discard();
      return;
    }
    int equal = known.putIfAbsent(hash, rows.count + 1) - 1;
    if (equal >= 0) {
      rows.weights[equal] += weight;
      rows.discard();
      return;
    }
    for (int entry = rows.starts[rows.count]; room < 1 && entry < rows.end; entry++) {
      if (rows.variables[entry] < pairCount && Math.abs(rows.coefficients[entry]) > room) {
        forced.add(Decisions.of(rows.variables[entry], rows.coefficients[entry] > 0));
      }
    }
    rows.commit(need, weight);
  }
}
