package io.fedit.editing.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The steps of a {@link Sweep}, and its choice among them. Immutable. */
public final class SweepResult {
  private static final int TOLERANCE_PERCENT = 1;

  private final List<SweepStep> steps;
  private final String networkName;

  SweepResult(Collection<SweepStep> steps, String networkName) {
    this.steps = List.copyOf(steps);
    this.networkName = networkName;
  }

  /** Returns a step for each value, from the finest resolution to the coarsest. */
  public List<SweepStep> steps() {
    return steps;
  }

  /** Returns the step that the {@link #rule} picks, or the first if none has a solution. */
  public SweepStep chosen() {
    double top = score(highest());
    double enough = top - Math.abs(top) * TOLERANCE_PERCENT / 100;
    return steps.stream().filter(step -> score(step) >= enough).findFirst().orElse(steps.get(0));
  }

  /** Says in a phrase how the step is chosen. */
  public String rule() {
    return ("the finest value whose modularity, measured on " + networkName)
        + (", is within " + TOLERANCE_PERCENT + "% of the highest");
  }

  SweepStep highest() {
    return Collections.max(steps, Comparator.comparingDouble(SweepResult::score));
  }

  static double score(SweepStep step) {
    return step.modularity().orElse(Double.NEGATIVE_INFINITY);
  }
}
