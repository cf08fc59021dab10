package io.fedit.editing.analysis;

import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** The steps of a {@link Sweep}, and its choice among them. Immutable. */
public final class SweepResult {
  private final List<SweepStep> steps;
  private final Rule rule;

  SweepResult(Collection<SweepStep> steps, Rule rule) {
    this.steps = List.copyOf(steps);
    this.rule = rule;
  }

  /** Returns a step for each value, from the finest resolution to the coarsest. */
  public List<SweepStep> steps() {
    return steps;
  }

  /** Returns the step that the {@link #rule} picks, or the first if none has a solution. */
  public SweepStep chosen() {
    return rule.choose(steps, score(highest()));
  }

  /** Says in a phrase how the step is chosen. */
  public String rule() {
    return rule.phrase();
  }

  SweepStep highest() {
    return Collections.max(steps, Comparator.comparingDouble(SweepResult::score));
  }

  static double score(SweepStep step) {
    return step.modularity().orElse(Double.NEGATIVE_INFINITY);
  }
}
