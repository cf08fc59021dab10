package io.fedit.benchmarks;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * What a contestant said about an instance.
 *
 * @param status one of fedit's, or {@link #KILLED} or {@link #ERROR}
 * @param solveSeconds the time without starting up and reading
 * @param wallSeconds the time with them
 * @param checked what its certificate took, if it wrote one
 */
record Answer(
    String status,
    @Nullable BigDecimal cost,
    @Nullable BigDecimal lowerBound,
    double solveSeconds,
    double wallSeconds,
    String note,
    @Nullable Checked checked) {
  static final String OPTIMAL = "optimal";
  static final String KILLED = "killed";
  static final String ERROR = "error";

  /** The gzipped size of a certificate that holds, and the time that checking it took. */
  record Checked(long bytes, double seconds) {}

  static Answer none(String status, double seconds, String note) {
    return new Answer(status, null, null, seconds, seconds, note, null);
  }

  static double secondsSince(long nanoTime) {
    return (double) (System.nanoTime() - nanoTime) / 1e9;
  }

  /** Returns whether this answer claims that no solution of that cost exists. */
  boolean refutes(BigDecimal solution) {
    return status.equals("infeasible")
        || (lowerBound != null && lowerBound.compareTo(solution) > 0)
        || (status.equals(OPTIMAL) && cost != null && cost.compareTo(solution) > 0);
  }
}
