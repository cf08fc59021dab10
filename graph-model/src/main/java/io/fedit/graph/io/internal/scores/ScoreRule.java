package io.fedit.graph.io.internal.scores;

import io.fedit.graph.Costs;
import io.fedit.graph.Instance;
import io.fedit.graph.io.ScoreKind;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/**
 * Turns one score into an edge or a non-edge with a cost. Costs are in units of {@code 1 /
 * scale()}, ready for {@link Costs#builder}. Immutable.
 */
public final class ScoreRule implements Serializable {
  private static final long serialVersionUID = 1;
  private static final long DEFAULT_SCALE = 1_000_000;
  private static final double SMALLEST_EVALUE = 1e-200;

  /** The decimals of a difference of logarithms that binary rounding leaves intact. */
  private static final int LOGARITHM_DECIMALS = 12;

  private final ScoreKind kind;
  private final BigDecimal threshold;
  private final @Nullable BigDecimal missing;
  private final long scale;
  private final boolean roundsUp;
  private final double cutoff;
  private final double cutoffOnAxis;

  /**
   * Makes a rule.
   *
   * @param missing the score of a pair that is not listed, or null if inserting one costs 1
   * @param costScale costs are rounded up to multiples of its inverse; with 0, to the nearest
   *     millionth
   * @throws IllegalArgumentException if an e-value is negative, or the missing score lies beyond
   *     the threshold, among the edges
   */
  public ScoreRule(
      ScoreKind kind, BigDecimal threshold, @Nullable BigDecimal missing, long costScale) {
    this.kind = kind;
    this.threshold = threshold;
    this.missing = missing;
    this.roundsUp = costScale > 0;
    this.scale = roundsUp ? costScale : DEFAULT_SCALE;
    this.cutoff = floored(threshold.doubleValue());
    this.cutoffOnAxis = onAxis(cutoff);
    if (missing != null && isEdge(missing.doubleValue()) && !isThreshold(missing.doubleValue())) {
      throw new IllegalArgumentException(
          ("--missing " + missing + " would make an edge of every pair that is not listed; choose")
              + (kind == ScoreKind.SIMILARITY ? " a score below" : " a score above")
              + (" the threshold " + threshold));
    }
  }

  /** Returns the missing score of a kind for which none is given: 1 for e-values, else null. */
  public static @Nullable BigDecimal usualMissing(ScoreKind kind) {
    return kind == ScoreKind.EVALUE ? BigDecimal.ONE : null;
  }

  /** Returns the score that speaks more for an edge. */
  public static double better(ScoreKind kind, double one, double other) {
    return kind == ScoreKind.SIMILARITY ? Math.max(one, other) : Math.min(one, other);
  }

  public ScoreKind kind() {
    return kind;
  }

  public BigDecimal threshold() {
    return threshold;
  }

  public @Nullable BigDecimal missing() {
    return missing;
  }

  /** Returns the number of units in a cost of 1. */
  public long scale() {
    return scale;
  }

  /**
   * Returns whether a pair with this score is an edge.
   *
   * @throws IllegalArgumentException for a negative e-value
   */
  public boolean isEdge(double score) {
    return kind == ScoreKind.SIMILARITY ? score >= cutoff : floored(score) <= cutoff;
  }

  /** Returns whether the score is the threshold itself, so that its pair is rightly free. */
  public boolean isThreshold(double score) {
    return floored(score) == cutoff;
  }

  /**
   * Returns the units it costs to edit a pair with this score.
   *
   * @throws ArithmeticException if they are too many to add up exactly
   */
  public long units(double score) {
    double position = onAxis(floored(score));
    double gap = Math.abs(position - cutoffOnAxis);
    double scaled = gap * (double) scale;
    if (!(scaled < (double) Instance.MAX_TOTAL_COST)) {
      throw new ArithmeticException("the cost is too large");
    }
    // Binary rounding could tip a value at a boundary, such as 0.07 * 100, so decimals decide
    // there.
    double shifted = roundsUp ? scaled : scaled - 0.5;
    double error = 8 * Math.ulp((Math.abs(position) + Math.abs(cutoffOnAxis)) * (double) scale);
    if (Math.abs(shifted - Math.rint(shifted)) > error) {
      return (long) Math.ceil(shifted);
    }
    return unitsOfCost(
        kind == ScoreKind.EVALUE
            ? BigDecimal.valueOf(gap).setScale(LOGARITHM_DECIMALS, RoundingMode.HALF_UP)
            : BigDecimal.valueOf(score).subtract(threshold).abs());
  }

  /** Returns the units it costs to insert a pair that is not listed. */
  public long insertionUnits() {
    return missing == null ? scale : units(missing.doubleValue());
  }

  /** Rounds a cost, such as that of {@code --insert-cost}, to units. */
  public long unitsOfCost(BigDecimal cost) {
    return cost.multiply(BigDecimal.valueOf(scale))
        .setScale(0, roundsUp ? RoundingMode.CEILING : RoundingMode.HALF_UP)
        .longValueExact();
  }

  private double floored(double score) {
    if (kind != ScoreKind.EVALUE) {
      return score;
    }
    if (score < 0) {
      throw new IllegalArgumentException(
          "an e-value cannot be negative, but " + score + " is; for logarithms see --scores");
    }
    return Math.max(score, SMALLEST_EVALUE);
  }

  /** Places a score on the axis along which costs are measured, the same on every machine. */
  private double onAxis(double score) {
    return kind == ScoreKind.EVALUE ? StrictMath.log10(score) : score;
  }
}
