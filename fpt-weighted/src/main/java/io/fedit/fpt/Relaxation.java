package io.fedit.fpt;

import io.fedit.fpt.internal.problem.PairTable;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The linear relaxation of a search node, solved by proximal dual coordinate ascent. Rows have
 * weights, which use up the costs of their pairs; what is left is a pair's reduced cost. Each
 * variable moves from its last value against its reduced cost, and each weight moves with the
 * violation of its row. All weights give a valid bound, however far from the optimum they are.
 */
final class Relaxation implements SearchNode.Observer {
  private static final double STEP = 2;
  private static final double AUXILIARY_STEP = 4;
  private static final double OVERSHOOT = 1.5;

  /** A sum is off by less than this times the number and the magnitude of its terms. */
  private static final double ROUNDING = 0x1p-50;

  /** Beyond this many saved entries, a node starts from an earlier ancestor than its parent. */
  private static final long MAX_SAVED = 1 << 23;

  private final SearchNode node;
  private final PairTable pairs;
  private final int pairCount;
  private final RowPool pool;
  private final FractionalGraph point;
  // Each variable's value before it is clipped to [0, 1], then its step size.
  private final double[] state;
  private final double[] reduced;
  private final float[] steps;
  // A variable that is not live is in no row. If it is a pair's, it is 0.
  private final IntArrayList live = new IntArrayList();
  private final boolean[] isLive;
  private final boolean[] inRow;
  private final List<Snapshot> saved = new ArrayList<>();
  private double[] rowSteps = {};
  private double error;

  private static final class Snapshot {
    final Rows rows = new Rows();
    int[] variables = {};
    double[] values = {};
    boolean taken;
    long entriesSoFar;
  }

  Relaxation(SearchNode node) {
    this.node = node;
    this.pairs = node.pairs();
    this.pairCount = pairs.count();
    this.pool = new RowPool(node);
    this.point = new FractionalGraph(pairs.vertexCount());
    this.state = new double[4 * pairCount];
    this.reduced = new double[2 * pairCount];
    this.steps = new float[pairCount];
    this.isLive = new boolean[2 * pairCount];
    this.inRow = new boolean[2 * pairCount];
    double typical = pairs.typicalCost();
    for (int pair = 0; pair < pairCount; pair++) {
      double cost = Math.max((double) pairs.cost(pair), typical / 16);
      steps[pair] = (float) (STEP / Math.sqrt(cost * typical));
      state[2 * (pairCount + pair)] = 0.5;
      show(pair, 0);
    }
    node.observe(this);
  }

  RowPool pool() {
    return pool;
  }

  FractionalGraph point() {
    return point;
  }

  /** Returns the variables that may differ from their defaults. Do not modify it. */
  IntArrayList live() {
    return live;
  }

  double value(int variable) {
    return clip(state[2 * variable]);
  }

  double auxiliary(int u, int v) {
    return value(pairCount + PairTable.pair(u, v));
  }

  /** Returns by how much an edit raises the last bound or, if negative, keeping the pair does. */
  double reducedCost(int pair) {
    return isLive[pair] ? reduced[pair] : (double) pairs.cost(pair);
  }

  /** Returns how far a reduced cost may be off. */
  double error() {
    return error;
  }

  /** Tidies the rows, and returns a bound on the cost of further edits, less its rounding error. */
  double evaluate() {
    pool.tidy();
    Rows rows = pool.rows();
    for (int i = 0; i < live.size(); i++) {
      int variable = live.getInt(i);
      reduced[variable] = cost(variable);
      inRow[variable] = false;
    }
    double bound = 0;
    double magnitude = 0;
    for (int row = 0; row < rows.count; row++) {
      double weight = rows.weights[row];
      int end = rows.starts[row + 1];
      bound += weight * rows.needs[row];
      magnitude += weight * (Math.abs(rows.needs[row]) + end - rows.starts[row]);
      for (int entry = rows.starts[row]; entry < end; entry++) {
        reduced[rows.variables[entry]] -= weight * rows.coefficients[entry];
        inRow[rows.variables[entry]] = true;
      }
    }
    for (int i = 0; i < live.size(); i++) {
      double cost = reduced[live.getInt(i)];
      bound += (cost - Math.abs(cost)) / 2;
    }
    error = ROUNDING * (rows.count + live.size() + 1) * magnitude;
    return bound - error;
  }

  /** Moves the centre of the proximal term to the present values, and updates the point. */
  void recenter() {
    int kept = 0;
    for (int i = 0; i < live.size(); i++) {
      int variable = live.getInt(i);
      boolean isPair = variable < pairCount;
      double value;
      if (isPair && node.isMarked(variable)) {
        value = node.isEdited(variable) ? 1 : 0;
        state[2 * variable + 1] = 0;
      } else {
        value = value(variable) - state[2 * variable + 1] * reduced[variable];
      }
      state[2 * variable] = value;
      if (isPair) {
        show(variable, clip(value));
      }
      if (inRow[variable] || (isPair && value > 0 && !node.isMarked(variable))) {
        live.set(kept++, variable);
      } else {
        retire(variable);
      }
    }
    live.size(kept);
  }

  /** Adjusts the weight of every row this many times. */
  void ascend(int passes) {
    Rows rows = pool.rows();
    if (rowSteps.length < rows.count) {
      rowSteps = new double[2 * rows.count];
    }
    for (int row = 0; row < rows.count; row++) {
      double norm = 0;
      for (int entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
        int variable = rows.variables[entry];
        if (!isLive[variable]) {
          enliven(variable);
          state[2 * variable] = value(variable) - state[2 * variable + 1] * cost(variable);
        }
        norm += rows.coefficients[entry] * rows.coefficients[entry] * state[2 * variable + 1];
      }
      rowSteps[row] = norm == 0 ? 0 : OVERSHOOT / norm;
    }
    for (int pass = 0; pass < passes; pass++) {
      sweep(rows);
    }
  }

  private void sweep(Rows rows) {
    int[] starts = rows.starts;
    int[] variables = rows.variables;
    float[] coefficients = rows.coefficients;
    double[] weights = rows.weights;
    for (int row = 0; row < rows.count; row++) {
      int start = starts[row];
      int end = starts[row + 1];
      double violation = rows.needs[row];
      for (int entry = start; entry < end; entry++) {
        violation -= coefficients[entry] * clip(state[2 * variables[entry]]);
      }
      double moved = weights[row] + rowSteps[row] * violation;
      double weight = (moved + Math.abs(moved)) / 2;
      double change = weight - weights[row];
      if (change != 0) {
        weights[row] = weight;
        for (int entry = start; entry < end; entry++) {
          int at = 2 * variables[entry];
          state[at] += change * coefficients[entry] * state[at + 1];
        }
      }
    }
  }

  @Override
  public void afterFlip(int pair) {
    show(pair, node.isEdited(pair) ? 1 : 0);
  }

  @Override
  public void save(int slot) {
    if (slot == saved.size()) {
      saved.add(new Snapshot());
    }
    Snapshot snapshot = saved.get(slot);
    snapshot.entriesSoFar = slot == 0 ? 0 : saved.get(slot - 1).entriesSoFar + pool.rows().end;
    snapshot.taken = snapshot.entriesSoFar <= MAX_SAVED;
    if (snapshot.taken) {
      snapshot.rows.assign(pool.rows());
      snapshot.variables = live.toIntArray();
      snapshot.values = new double[live.size()];
      Arrays.setAll(snapshot.values, i -> value(live.getInt(i)));
    }
  }

  @Override
  public void restore(int slot) {
    int nearest = slot;
    while (!saved.get(nearest).taken) {
      nearest--;
    }
    Snapshot snapshot = saved.get(nearest);
    for (int i = 0; i < live.size(); i++) {
      int variable = live.getInt(i);
      retire(variable);
      if (variable < pairCount) {
        afterFlip(variable);
      }
    }
    live.clear();
    pool.assign(snapshot.rows);
    for (int i = 0; i < snapshot.variables.length; i++) {
      enliven(snapshot.variables[i]);
      state[2 * snapshot.variables[i]] = snapshot.values[i];
    }
  }

  private void enliven(int variable) {
    isLive[variable] = true;
    live.add(variable);
    reduced[variable] = cost(variable);
    state[2 * variable + 1] =
        variable < pairCount ? steps[variable] : AUXILIARY_STEP * steps[variable - pairCount];
  }

  private void retire(int variable) {
    isLive[variable] = false;
    if (variable < pairCount) {
      state[2 * variable] = 0;
    }
  }

  private double cost(int variable) {
    return variable < pairCount ? (double) pairs.cost(variable) : 0;
  }

  private void show(int pair, double edited) {
    double value = pairs.isInputEdge(pair) ? 1 - edited : edited;
    point.set(pairs.source(pair), pairs.target(pair), (float) value);
  }

  /** Clips to [0, 1] without a branch, which could not be predicted. */
  private static double clip(double value) {
    return (Math.abs(value) - Math.abs(value - 1) + 1) / 2;
  }
}
