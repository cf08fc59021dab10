package io.fedit.relaxation.internal.dense;

import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.FractionalGraph;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.Rows;
import io.fedit.relaxation.internal.Variables;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * One thread's linear relaxation of the nodes of a search tree. Rounds of separation and ascent
 * move it to its optimum.
 */
public final class Relaxation {
  private static final int PASSES_BEFORE = 4;
  private static final int PASSES_AFTER = 4;
  private static final int CATCH_UP_STEPS = 3;

  /** Fixings take a step of their own in a certificate, so they wait until they are this share. */
  private static final double CERTIFIED_FIXING_SHARE = 0.15;

  private static final double SCALES_PER_EDIT = 4;

  public final Model model;
  public final FractionalGraph graph;
  public final MatrixColumns columns;

  /** What is owed to the certificate for the present node; null if none is written. */
  public final @Nullable NodeProof proof;

  private final LongSupplier mostUnits;
  private final BooleanSupplier stop;
  private final MatrixRows rows;
  private final FractionalPoint point;
  private final SeparationSchedule schedule;
  private final IntArrayList fixings = new IntArrayList();
  private long bound;
  private long lastBound;

  /** Starts at the root. Only solutions that cost at most {@code mostUnits} are of interest. */
  public Relaxation(
      Model model,
      List<RowSource> separators,
      LongSupplier mostUnits,
      BooleanSupplier stop,
      SplittableRandom random) {
    this.model = model;
    this.mostUnits = mostUnits;
    this.stop = stop;
    proof = model.proof().map(NodeProof::new).orElse(null);
    graph = new FractionalGraph(model.graph());
    columns = new MatrixColumns(model, graph);
    rows = new MatrixRows(model, columns, random, proof != null);
    point = new FractionalPoint(graph, rows, random, stop, proof != null);
    schedule = new SeparationSchedule(separators, point, rows, columns);
  }

  /** Returns the most ticks that a solution of interest can cost; negative if there is none. */
  public long ceiling() {
    long units = Math.min(mostUnits.getAsLong(), model.ticks().totalUnits());
    return units < 0 ? -1 : model.ticks().fromUnits(units);
  }

  /** Returns the best lower bound of the present node, in ticks. */
  public long bound() {
    return bound;
  }

  /** Returns by how many ticks the last bound stayed below the ceiling. */
  public long slack() {
    return ceiling() - lastBound;
  }

  /** Returns whether the present node holds no solution of interest. */
  public boolean isPruned() {
    return bound > ceiling();
  }

  public double estimate() {
    return rows.estimate();
  }

  /** Returns for each column the sum of the multipliers that rest on it. */
  public double[] loads() {
    Rows all = rows.rows();
    double[] load = new double[columns.state.size];
    for (int i = 0; i < all.size; i++) {
      for (int k = all.start[i]; k < all.start[i + 1]; k++) {
        load[all.column[k]] += all.multiplier[i] * Math.abs(all.coefficient[k]);
      }
    }
    return load;
  }

  /** Returns a count of the steps taken, which stands in for the clock. */
  public long work() {
    return rows.work() + point.work;
  }

  /** Returns whether no edge is left in doubt. */
  public boolean isNearlyWhole() {
    for (int j = 0; j < columns.state.size; j++) {
      if (Math.abs(columns.edgeValue(j) - 0.5) < 0.2) {
        return false;
      }
    }
    return true;
  }

  public MatrixRows.Saved save() {
    return rows.save();
  }

  /** Goes back to a saved node. Call {@link #descend} next. */
  public void restore(MatrixRows.Saved node) {
    rows.restore(node);
  }

  /** Moves on to the node below the present one that has these {@link Variables#fixing fixings}. */
  public void descend(int... more) {
    bound = 0;
    for (int fixing : more) {
      fix(fixing);
    }
    settle();
  }

  /** Makes one proximal step, with new rows from the cheap separators or from all. */
  public void round(boolean thoroughly) {
    ascend(PASSES_BEFORE);
    schedule.separate(thoroughly);
    ascend(PASSES_AFTER);
    settle();
    // If the rows at hand look sufficient, the bound only has to catch up with the estimate.
    for (int i = 0; i < CATCH_UP_STEPS && thoroughly && isCatchingUp(); i++) {
      ascend(PASSES_BEFORE + PASSES_AFTER);
      settle();
    }
  }

  /** Ends the rounds at a node. A certificate then has all that proves its bound and fixings. */
  public void conclude() {
    if (proof != null) {
      fixByReducedCosts(0);
      proof.flush();
    }
  }

  private boolean isCatchingUp() {
    return !isPruned() && estimate() > (double) ceiling() && !stop.getAsBoolean();
  }

  private void ascend(int passes) {
    for (int pass = 0; pass < passes && !stop.getAsBoolean(); pass++) {
      rows.ascend();
    }
    for (int j = 0; j < columns.state.size; j++) {
      columns.publish(j);
    }
  }

  /** Ends a proximal step, and takes its bound. */
  private void settle() {
    adaptScale();
    lastBound = rows.bound();
    if (proof != null && lastBound > bound) {
      proof.remember(rows);
    }
    bound = Math.max(bound, lastBound);
    fixByReducedCosts(proof == null ? 0 : CERTIFIED_FIXING_SHARE);
    DualAscent.recentre(columns.state);
  }

  /**
   * Where costs are widely spread, steps that suit the cheap pairs would take forever to weigh the
   * dear ones. So steps follow the mean cost of an edit, and shrink with the gap.
   */
  private void adaptScale() {
    if (columns.state.size == 0 || mostUnits.getAsLong() >= model.ticks().totalUnits()) {
      return;
    }
    double ceiling = (double) ceiling();
    double mean = ceiling / Math.max(1, columns.editCount());
    double gap = ceiling - (double) Math.min(bound, lastBound);
    columns.scaleTo(Math.max(model.typicalCost(), Math.min(mean, gap) / SCALES_PER_EDIT));
  }

  /** Fixes what cannot change below the ceiling, if that is at least a share of the columns. */
  private void fixByReducedCosts(double share) {
    long ceiling = ceiling();
    if (bound > ceiling || (proof != null && proof.isOnTrial())) {
      return;
    }
    fixings.clear();
    for (int j = 0; j < columns.state.size; j++) {
      long reduced = columns.state.reducedCost[j];
      if (Math.abs(reduced) > ceiling - lastBound && columns.state.mobility[j] > 0) {
        fixings.add(Variables.fixing(columns.variable[j], reduced < 0));
      }
    }
    if (fixings.size() > share * columns.state.size) {
      if (proof != null) {
        proof.fix(rows, fixings.toIntArray(), lastBound == bound);
      }
      fixings.forEach(this::fix);
    }
  }

  /** Adds a fixing to the present node. */
  public void fix(int fixing) {
    if (!columns.fix(Variables.variableOf(fixing), Variables.valueOf(fixing))) {
      bound = Long.MAX_VALUE;
    }
  }
}
