package io.fedit.editing.analysis;

import io.fedit.editing.Result;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/** What one value of a {@link Sweep} gave. Immutable. */
public final class SweepStep {
  private final BigDecimal value;
  private final Result result;
  private final OptionalDouble modularity;

  SweepStep(BigDecimal value, Result result, OptionalDouble modularity) {
    this.value = value;
    this.result = result;
    this.modularity = modularity;
  }

  /** Returns the threshold or the insertion cost. */
  public BigDecimal value() {
    return value;
  }

  public Result result() {
    return result;
  }

  /** Returns the modularity of the result's communities, if it has a solution. */
  public OptionalDouble modularity() {
    return modularity;
  }
}
