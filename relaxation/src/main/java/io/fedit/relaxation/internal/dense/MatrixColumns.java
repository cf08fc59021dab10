package io.fedit.relaxation.internal.dense;

import io.fedit.relaxation.internal.Columns;
import io.fedit.relaxation.internal.FractionalGraph;
import io.fedit.relaxation.internal.Ticks;
import io.fedit.relaxation.internal.Variables;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** Gives the variables of a {@link Model} their columns while rows need them, and fixes them. */
public final class MatrixColumns {
  static final int RESTING = -1;
  static final int FIXED_TO_0 = -2;
  static final int FIXED_TO_1 = -3;

  /** How far a variable of typical cost moves under a reduced cost of the same size. */
  private static final double MOBILITY = 3.5;

  private final Model model;
  private final FractionalGraph point;

  /** For each variable its column, or one of the constants above. */
  private final int[][] index;

  private final IntArrayList fixings = new IntArrayList();
  private long fixedUnits;
  private int fixedEdits;

  /** The ticks that count as a typical cost for now. */
  private double scale;

  public final Columns state = new Columns();

  /** The variable of each column. */
  public int[] variable = new int[0];

  /** What a node keeps of its columns. */
  @SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
  record Saved(int[] variables, float[] values, int[] fixings) {
    long bytes() {
      return 8L * variables.length + 4L * fixings.length;
    }
  }

  public MatrixColumns(Model model, FractionalGraph point) {
    this.model = model;
    this.point = point;
    scale = model.typicalCost();
    index = new int[model.vertexCount()][model.vertexCount()];
    for (int[] row : index) {
      Arrays.fill(row, RESTING);
    }
  }

  /** Returns the variable's column, or one of the constants. */
  int placeOf(int v) {
    return index[Variables.first(v)][Variables.second(v)];
  }

  /** Returns the variable's column, which is opened if need be, or says that it is fixed. */
  public int columnOf(int v) {
    int place = placeOf(v);
    if (place != RESTING) {
      return place;
    }
    if (model.isConstant(v)) {
      setPlace(v, model.initialValue(v) ? FIXED_TO_1 : FIXED_TO_0);
      return placeOf(v);
    }
    return open(v, model.initialValue(v) ? 1 : 0);
  }

  public boolean isFixed(int v) {
    return placeOf(v) < RESTING || (placeOf(v) == RESTING && model.isConstant(v));
  }

  public double valueOf(int v) {
    int place = placeOf(v);
    if (place >= 0) {
      return state.value(place);
    }
    return place == FIXED_TO_1 || (place == RESTING && model.initialValue(v)) ? 1 : 0;
  }

  /** Returns the fixings so far, in their order. Do not modify it. */
  public IntArrayList fixings() {
    return fixings;
  }

  /** Returns whether a variable has a column. */
  public boolean isOpen(int v) {
    return placeOf(v) >= 0;
  }

  /** Returns how many pairs the fixings and the values edit, in fractions. */
  double editCount() {
    double count = fixedEdits;
    for (int j = 0; j < state.size; j++) {
      count += state.cost[j] == 0 ? 0 : state.cost[j] < 0 ? 1 - state.value(j) : state.value(j);
    }
    return count;
  }

  /** Takes another typical cost if it differs much. The centres and steps are out of date then. */
  void scaleTo(double typicalCost) {
    if (typicalCost > 2 * scale
        || typicalCost < scale / 2
        || (typicalCost < scale && typicalCost == model.typicalCost())) {
      scale = typicalCost;
      for (int j = 0; j < state.size; j++) {
        state.mobility[j] = state.mobility[j] == 0 ? 0 : mobility(variable[j]);
      }
    }
  }

  /** Returns the units that the fixed edits cost. */
  long fixedUnits() {
    return fixedUnits;
  }

  /**
   * Fixes a variable, and the edge of an inversion that holds; its column stays until {@link
   * #compact}. Returns false if that contradicts an earlier fixing.
   */
  public boolean fix(int v, boolean value) {
    if (isFixed(v)) {
      return (valueOf(v) == 1) == value;
    }
    setFixed(Variables.fixing(v, value));
    return Variables.isEdge(v) || !value || fix(Variables.edgeOf(v), true);
  }

  /** Returns the value that the fractional graph has for the pair of a column. */
  public float edgeValue(int column) {
    return point.value[Variables.first(variable[column])][Variables.second(variable[column])];
  }

  /** Copies a column's value to the fractional graph. */
  public void publish(int column) {
    show(variable[column], state.value(column));
  }

  /**
   * Closes the columns that are fixed, or unused and at rest. Returns for each old column its new
   * number or state.
   */
  int[] compact(boolean[] used) {
    int[] renumbered = new int[state.size];
    int kept = 0;
    for (int j = 0; j < state.size; j++) {
      int v = variable[j];
      if (placeOf(v) != j) {
        renumbered[j] = placeOf(v);
      } else if (!used[j]
          && (model.initialValue(v) ? state.unclipped[j] > 0.999 : state.unclipped[j] < 0.001)) {
        setPlace(v, RESTING);
        show(v, model.initialValue(v) ? 1 : 0);
      } else {
        variable[kept] = v;
        state.copy(j, state, kept);
        if (kept != j) {
          setPlace(v, kept);
        }
        renumbered[j] = kept++;
      }
    }
    state.size = kept;
    return renumbered;
  }

  Saved save() {
    float[] values = new float[state.size];
    for (int j = 0; j < state.size; j++) {
      values[j] = (float) state.value(j);
    }
    return new Saved(Arrays.copyOf(variable, state.size), values, fixings.toIntArray());
  }

  void restore(Saved saved) {
    for (int j = 0; j < state.size; j++) {
      release(variable[j]);
    }
    for (int i = 0; i < fixings.size(); i++) {
      release(Variables.variableOf(fixings.getInt(i)));
    }
    state.size = 0;
    fixings.clear();
    fixedUnits = 0;
    fixedEdits = 0;
    for (int j = 0; j < saved.variables.length; j++) {
      open(saved.variables[j], saved.values[j]);
      state.unclipped[j] = saved.values[j];
      show(saved.variables[j], saved.values[j]);
    }
    for (int fixing : saved.fixings) {
      setFixed(fixing);
    }
  }

  private void setFixed(int fixing) {
    int v = Variables.variableOf(fixing);
    boolean value = Variables.valueOf(fixing);
    int column = placeOf(v);
    if (column >= 0) {
      state.mobility[column] = 0;
      state.unclipped[column] = value ? 1 : 0;
    }
    fixings.add(fixing);
    setPlace(v, value ? FIXED_TO_1 : FIXED_TO_0);
    show(v, value ? 1 : 0);
    fixedEdits += Variables.isEdge(v) && value != model.initialValue(v) ? 1 : 0;
    fixedUnits += value == model.initialValue(v) ? 0 : model.units(v);
  }

  private void release(int v) {
    setPlace(v, RESTING);
    show(v, model.initialValue(v) ? 1 : 0);
  }

  private int open(int v, double value) {
    int column = state.size++;
    if (column == variable.length) {
      variable = Arrays.copyOf(variable, 2 * column + 64);
      state.resize(variable.length);
    }
    long cost = model.ticks().fromUnits(model.units(v));
    variable[column] = v;
    state.set(column, model.initialValue(v) ? -cost : cost, mobility(v), value);
    setPlace(v, column);
    return column;
  }

  /** An inversion costs nothing, and moves as its edge does. */
  private double mobility(int v) {
    Ticks ticks = model.ticks();
    long cost = ticks.fromUnits(Math.min(ticks.totalUnits(), model.units(Variables.edgeOf(v))));
    return MOBILITY / Math.sqrt(scale * Math.max(scale / 4, (double) cost));
  }

  private void setPlace(int v, int place) {
    index[Variables.first(v)][Variables.second(v)] = place;
  }

  private void show(int v, double value) {
    if (Variables.isEdge(v)) {
      point.set(Variables.first(v), Variables.second(v), (float) value);
    }
  }
}
