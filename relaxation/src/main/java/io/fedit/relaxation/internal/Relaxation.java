package io.fedit.relaxation.internal;

import io.fedit.editing.Run;
import java.util.List;
import java.util.SplittableRandom;

/** One thread's linear relaxation, which rounds of separation and ascent move to its optimum. */
public final class Relaxation {
  private static final int PASSES_BEFORE = 4;
  private static final int PASSES_AFTER = 4;
  private static final int CATCH_UP_STEPS = 3;

  public final Model model;
  public final FractionalGraph graph;
  public final Columns columns;
  private final Run run;
  private final DualAscent ascent;
  private final FractionalPoint separation;
  private final SeparationSchedule schedule;
  private long bound;

  public Relaxation(Model model, List<RowSource> separators, Run run, SplittableRandom random) {
    this.model = model;
    this.run = run;
    graph = new FractionalGraph(model.graph());
    columns = new Columns(model, graph);
    ascent = new DualAscent(model, columns, random);
    separation = new FractionalPoint(graph, columns, ascent::add, random, run::shouldStop);
    schedule = new SeparationSchedule(separators, separation, ascent, columns);
  }

  /** Returns the most ticks that a solution worth finding can cost; negative if there is none. */
  public long ceiling() {
    long units =
        Math.min(run.bestCost() - 1, Math.min(run.problem().maxCost(), model.totalUnits()));
    return units < 0 ? -1 : model.toTicks(units);
  }

  /** Returns the best lower bound of the present node, in ticks. */
  public long bound() {
    return bound;
  }

  /** Returns whether the present node holds no solution worth finding. */
  public boolean isPruned() {
    return bound > ceiling();
  }

  public double estimate() {
    return ascent.estimate();
  }

  public Rows rows() {
    return ascent.rows();
  }

  /** Returns a count of the steps taken, which stands in for the clock. */
  public long work() {
    return ascent.work() + separation.work;
  }

  /** Returns whether no edge is left in doubt. */
  public boolean isNearlyWhole() {
    for (int j = 0; j < columns.size; j++) {
      if (Math.abs(columns.edgeValue(j) - 0.5) < 0.2) {
        return false;
      }
    }
    return true;
  }

  public DualAscent.Saved save() {
    return ascent.save();
  }

  /** Moves to the child of a saved node that has one more fixing. */
  public void enter(DualAscent.Saved parent, int fixing) {
    bound = ascent.restore(parent, fixing) ? 0 : Long.MAX_VALUE;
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

  private boolean isCatchingUp() {
    return !isPruned() && estimate() > (double) ceiling() && !run.shouldStop();
  }

  private void ascend(int passes) {
    for (int pass = 0; pass < passes && !run.shouldStop(); pass++) {
      ascent.ascend();
    }
    for (int j = 0; j < columns.size; j++) {
      columns.publish(j);
    }
  }

  /** Ends a proximal step: takes its bound, and fixes what cannot change below the ceiling. */
  private void settle() {
    long reached = ascent.bound();
    bound = Math.max(bound, reached);
    long ceiling = ceiling();
    if (bound > ceiling) {
      return;
    }
    for (int j = 0; j < columns.size; j++) {
      long reduced = columns.reducedCost[j];
      if (Math.abs(reduced) > ceiling - reached && !columns.fix(columns.variable[j], reduced < 0)) {
        bound = Long.MAX_VALUE;
      }
    }
    ascent.recentre();
  }
}
