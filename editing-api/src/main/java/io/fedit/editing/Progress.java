package io.fedit.editing;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The state of a run at one moment, in the user's scale of costs. Immutable. */
public final class Progress {
  private final Duration elapsed;
  private final @Nullable BigDecimal cost;
  private final BigDecimal lowerBound;

  Progress(Duration elapsed, @Nullable BigDecimal cost, BigDecimal lowerBound) {
    this.elapsed = elapsed;
    this.cost = cost;
    this.lowerBound = lowerBound;
  }

  public Duration elapsed() {
    return elapsed;
  }

  /** Returns the cost of the best solution so far, if there is one. */
  public Optional<BigDecimal> cost() {
    return Optional.ofNullable(cost);
  }

  public BigDecimal lowerBound() {
    return lowerBound;
  }
}
