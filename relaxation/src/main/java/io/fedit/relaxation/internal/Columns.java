package io.fedit.relaxation.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The state of the variables. One gets a column only while rows need it; the others are fixed, or
 * rest at their initial value. So a round costs what the conflicts cost, not what the matrix does.
 */
public final class Columns {
  static final int RESTING = -1;
  static final int FIXED_TO_0 = -2;
  static final int FIXED_TO_1 = -3;

  /** How far a variable of typical cost moves under a reduced cost of the same size. */
  private static final double MOBILITY = 2.5;

  private final Model model;
  private final FractionalGraph point;

  /** For each variable its column, or one of the constants above. */
  private final int[][] index;

  private final IntArrayList fixings = new IntArrayList();
  private long fixedUnits;

  public int size;
  public int[] variable = new int[64];

  /** The ticks that raising the variable from 0 to 1 costs; negative for an edge of the input. */
  long[] cost = new long[64];

  /** The cost plus the multipliers of the column's rows, as of the last bound. */
  long[] reducedCost = new long[64];

  /** How far the variable moves for each tick of reduced cost. */
  double[] mobility = new double[64];

  /** The value before it is clipped to [0, 1]: the proximal centre - mobility * reduced cost. */
  public double[] unclipped = new double[64];

  /** What a node keeps of its columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Saved(int[] variables, float[] values, int[] fixings) {
    long bytes() {
      return 8L * variables.length + 4L * fixings.length;
    }
  }

  public Columns(Model model, FractionalGraph point) {
    this.model = model;
    this.point = point;
    index = new int[model.vertexCount()][model.vertexCount()];
    for (int[] row : index) {
      Arrays.fill(row, RESTING);
    }
  }

  /** Clips to [0, 1] without a branch, which would be mispredicted half of the time. */
  public static double clip(double x) {
    return 0.5 * (Math.abs(x) - Math.abs(x - 1) + 1);
  }

  /** Returns the variable's column, or one of the constants. */
  int stateOf(int v) {
    return index[Variables.first(v)][Variables.second(v)];
  }

  /** Returns the variable's column, which is opened if need be, or says that it is fixed. */
  public int columnOf(int v) {
    int state = stateOf(v);
    if (state != RESTING) {
      return state;
    }
    if (model.isConstant(v)) {
      setState(v, model.initialValue(v) ? FIXED_TO_1 : FIXED_TO_0);
      return stateOf(v);
    }
    return open(v, model.initialValue(v) ? 1 : 0);
  }

  public boolean isFixed(int v) {
    return stateOf(v) < RESTING || (stateOf(v) == RESTING && model.isConstant(v));
  }

  double valueOf(int v) {
    int state = stateOf(v);
    if (state >= 0) {
      return clip(unclipped[state]);
    }
    return state == FIXED_TO_1 || (state == RESTING && model.initialValue(v)) ? 1 : 0;
  }

  /** Returns the units that the fixed edits cost. */
  long fixedUnits() {
    return fixedUnits;
  }

  /**
   * Fixes a variable, and the edge of an inversion that holds; its column stays until {@link
   * #compact}. Returns false if that contradicts an earlier fixing.
   */
  boolean fix(int v, boolean value) {
    if (isFixed(v)) {
      return (valueOf(v) == 1) == value;
    }
    setFixed(Variables.fixing(v, value));
    return Variables.isEdge(v) || !value || fix(Variables.edgeOf(v), true);
  }

  /** Sets the value that the proximal term pulls a column towards. */
  void centreAt(int column, double value) {
    if (mobility[column] > 0) {
      unclipped[column] = value - mobility[column] * (double) reducedCost[column];
    }
  }

  /** Returns the value that the fractional graph has for the pair of a column. */
  public float edgeValue(int column) {
    return point.value[Variables.first(variable[column])][Variables.second(variable[column])];
  }

  /** Copies a column's value to the fractional graph. */
  public void publish(int column) {
    show(variable[column], clip(unclipped[column]));
  }

  /**
   * Closes the columns that are fixed, or unused and at rest. Returns for each old column its new
   * number or state.
   */
  int[] compact(boolean[] used) {
    int[] renumbered = new int[size];
    int kept = 0;
    for (int j = 0; j < size; j++) {
      int v = variable[j];
      if (stateOf(v) != j) {
        renumbered[j] = stateOf(v);
      } else if (!used[j]
          && (model.initialValue(v) ? unclipped[j] > 0.999 : unclipped[j] < 0.001)) {
        setState(v, RESTING);
        show(v, model.initialValue(v) ? 1 : 0);
      } else {
        variable[kept] = v;
        cost[kept] = cost[j];
        mobility[kept] = mobility[j];
        unclipped[kept] = unclipped[j];
        if (kept != j) {
          setState(v, kept);
        }
        renumbered[j] = kept++;
      }
    }
    size = kept;
    return renumbered;
  }

  Saved save() {
    float[] values = new float[size];
    for (int j = 0; j < size; j++) {
      values[j] = (float) clip(unclipped[j]);
    }
    return new Saved(Arrays.copyOf(variable, size), values, fixings.toIntArray());
  }

  void restore(Saved saved) {
    for (int j = 0; j < size; j++) {
      release(variable[j]);
    }
    for (int i = 0; i < fixings.size(); i++) {
      release(Variables.variableOf(fixings.getInt(i)));
    }
    size = 0;
    fixings.clear();
    fixedUnits = 0;
    for (int j = 0; j < saved.variables.length; j++) {
      open(saved.variables[j], saved.values[j]);
      unclipped[j] = saved.values[j];
      show(saved.variables[j], saved.values[j]);
    }
    for (int fixing : saved.fixings) {
      setFixed(fixing);
    }
  }

  private void setFixed(int fixing) {
    int v = Variables.variableOf(fixing);
    boolean value = Variables.valueOf(fixing);
    int column = stateOf(v);
    if (column >= 0) {
      mobility[column] = 0;
      unclipped[column] = value ? 1 : 0;
    }
    fixings.add(fixing);
    setState(v, value ? FIXED_TO_1 : FIXED_TO_0);
    show(v, value ? 1 : 0);
    fixedUnits += value == model.initialValue(v) ? 0 : model.units(v);
  }

  private void release(int v) {
    setState(v, RESTING);
    show(v, model.initialValue(v) ? 1 : 0);
  }

  private int open(int v, double value) {
    if (size == variable.length) {
      grow(2 * size);
    }
    long ticks = model.toTicks(model.units(v));
    // An inversion costs nothing, and moves as its edge does.
    long edgeTicks = model.toTicks(Math.min(model.totalUnits(), model.units(Variables.edgeOf(v))));
    double typical = model.typicalCost();
    variable[size] = v;
    cost[size] = model.initialValue(v) ? -ticks : ticks;
    reducedCost[size] = cost[size];
    mobility[size] = MOBILITY / Math.sqrt(typical * Math.max(typical / 4, (double) edgeTicks));
    centreAt(size, value);
    setState(v, size);
    return size++;
  }

  private void grow(int capacity) {
    variable = Arrays.copyOf(variable, capacity);
    cost = Arrays.copyOf(cost, capacity);
    reducedCost = Arrays.copyOf(reducedCost, capacity);
    mobility = Arrays.copyOf(mobility, capacity);
    unclipped = Arrays.copyOf(unclipped, capacity);
  }

  private void setState(int v, int state) {
    index[Variables.first(v)][Variables.second(v)] = state;
  }

  private void show(int v, double value) {
    if (Variables.isEdge(v)) {
      point.set(Variables.first(v), Variables.second(v), (float) value);
    }
  }
}
