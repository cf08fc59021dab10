package io.fedit.editing;

import java.time.Duration;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * When a run has to end. It then returns its best solution and best proven bound. Interrupting the
 * calling thread ends it in the same way, and leaves the thread interrupted. Immutable and
 * reusable: the time counts from the start of each run.
 */
public final class Budget {
  private final @Nullable Duration timeLimit;
  private final BooleanSupplier cancelled;

  private Budget(@Nullable Duration timeLimit, BooleanSupplier cancelled) {
    this.timeLimit = timeLimit;
    this.cancelled = cancelled;
  }

  /** Returns a time limit, which heuristics use up unless they can prove their solution optimal. */
  public static Budget of(Duration timeLimit) {
    if (timeLimit.isNegative()) {
      throw new ConfigurationException("the time limit must not be negative: " + timeLimit);
    }
    return new Budget(timeLimit, () -> false);
  }

  /**
   * Leaves the end to the editor: a heuristic makes a quick search, an exact editor goes on to a
   * proof, and {@code auto} stops at a proof or after about ten seconds.
   */
  public static Budget unlimited() {
    return new Budget(null, () -> false);
  }

  /** Also ends the run once the condition holds. It is polled often, from any thread. */
  public Budget cancelledWhen(BooleanSupplier condition) {
    return new Budget(timeLimit, () -> cancelled.getAsBoolean() || condition.getAsBoolean());
  }

  public Optional<Duration> timeLimit() {
    return Optional.ofNullable(timeLimit);
  }

  boolean isCancelled() {
    return cancelled.getAsBoolean();
  }
}
