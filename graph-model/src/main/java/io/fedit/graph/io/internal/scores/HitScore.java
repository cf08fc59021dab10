package io.fedit.graph.io.internal.scores;

import io.fedit.graph.io.ScoreKind;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * The scores among the 12 columns of a hit table. The query and the subject are the first two. A
 * pair takes the {@link ScoreRule#better} of its hits, and a self hit or the subject {@code *} adds
 * only the query as a vertex.
 */
public enum HitScore {
  IDENTITY(2, ScoreKind.SIMILARITY, "identity"),
  EVALUE(10, ScoreKind.EVALUE, "e-value"),
  BIT_SCORE(11, ScoreKind.SIMILARITY, "bit score");

  private static final BigDecimal LARGEST_EVALUE = new BigDecimal("0.1");
  private static final BigDecimal LARGEST_IDENTITY = BigDecimal.valueOf(100);

  private final int column;
  private final ScoreKind kind;
  private final String title;

  HitScore(int column, ScoreKind kind, String title) {
    this.column = column;
    this.kind = kind;
    this.title = title;
  }

  /**
   * Returns the score that {@code --scores} names or, without that, that the threshold suits.
   *
   * @throws IllegalArgumentException for distances, which a hit table lacks
   */
  public static HitScore choose(@Nullable ScoreKind kind, @Nullable BigDecimal threshold) {
    if (kind == ScoreKind.DISTANCE) {
      throw new IllegalArgumentException(
          "a hit table has no distances; use --scores evalue or similarity, or --columns");
    }
    if (kind != null) {
      return kind == ScoreKind.EVALUE ? EVALUE : BIT_SCORE;
    }
    if (threshold == null || threshold.compareTo(LARGEST_EVALUE) <= 0) {
      return EVALUE;
    }
    return threshold.compareTo(LARGEST_IDENTITY) > 0 ? BIT_SCORE : IDENTITY;
  }

  /** Returns its place, from 0. */
  public int column() {
    return column;
  }

  public ScoreKind kind() {
    return kind;
  }

  public String title() {
    return title;
  }

  /** Returns the score of a pair without a hit, or null if inserting one costs 1. */
  public @Nullable BigDecimal missing() {
    return this == BIT_SCORE ? BigDecimal.ZERO : ScoreRule.usualMissing(kind);
  }
}
