package io.fedit.editing.analysis;

import io.fedit.editing.Result;
import java.math.BigDecimal;
import java.util.OptionalDouble;

/** What one value of a {@link Sweep} gave. Immutable. */
public final class SweepStep {
  private final BigDecimal value;
  private final Result result;
  private final OptionalDouble modularity;
  private final OptionalDouble codeLength;

  SweepStep(BigDecimal value, Result result, OptionalDouble modularity, OptionalDouble codeLength) {
    this.value = value;
    this.result = result;
    this.modularity = modularity;
    this.codeLength = codeLength;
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

  /**
   * Returns the map equation of Rosvall and Bergstrom (2008), if there is a solution: the bits that
   * it takes to tell one step of a random walk, with a code book for each community. Less is
   * better.
   */
  public OptionalDouble codeLength() {
    return codeLength;
  }
}
