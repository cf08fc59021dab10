package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.scores.ScoreColumn;
import io.fedit.graph.io.internal.scores.ScoreRule;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Decides from the options what a table's weights mean. It needs none of the pairs, so it also
 * serves those that lie on a cluster. Not thread-safe.
 */
public final class CostPolicy {
  final ScoreNotes notes;
  private final Source source;
  private final @Nullable ScoreColumn column;

  public CostPolicy(Source source, @Nullable ScoreColumn column) {
    this.source = source;
    this.column = column;
    this.notes = new ScoreNotes(source);
  }

  /** Returns what the weights measure when they are taken as scores. */
  public ScoreKind kind() {
    ScoreKind given = source.options.scores;
    return given != null ? given : column != null ? column.kind() : ScoreKind.SIMILARITY;
  }

  /**
   * Returns whether the weights matter.
   *
   * @param scores whether they are known to be scores, from the options, the format or their signs
   */
  public boolean usesWeights(ReadSettings options, boolean scores) {
    if (!scores && options.weights == ReadSettings.Weights.AUTOMATIC) {
      notes.weightsIgnored(kind());
    }
    return scores || options.weights == ReadSettings.Weights.WEIGHTED;
  }

  /**
   * Returns the rule for one weight.
   *
   * @throws IllegalArgumentException if the options contradict each other
   */
  public ScoreRule rule(ReadSettings options) {
    if (!options.asksForScores()) {
      return plainRule(options);
    }
    ScoreKind kind = kind();
    if (options.threshold == null && kind != ScoreKind.SIMILARITY) {
      throw new IllegalArgumentException(
          ScoreNotes.plural(kind) + " need a --threshold, up to which a pair is an edge");
    }
    BigDecimal threshold = Objects.requireNonNullElse(options.threshold, BigDecimal.ZERO);
    BigDecimal usual = ScoreRule.usualMissing(kind);
    if (column != null && column.kind() == kind) {
      notes.say(column.note());
      usual = column.missing();
    }
    ScoreRule rule = new ScoreRule(kind, threshold, options.missing, options.costScale);
    if (options.missing != null || options.insertCost != null || usual == null) {
      return rule;
    }
    if (rule.isEdge(usual.doubleValue())) {
      notes.say(
          ("the usual score of a pair that is not listed, " + usual + ", would be an edge, so")
              + " inserting one costs 1; --missing gives another score");
      return rule;
    }
    return new ScoreRule(kind, threshold, usual, options.costScale);
  }

  /** Returns the rule under which a pair costs its weight, and a negative one is no edge. */
  public static ScoreRule plainRule(ReadSettings options) {
    return new ScoreRule(ScoreKind.SIMILARITY, BigDecimal.ZERO, null, options.costScale);
  }

  /** Returns what joins the weights of a repeated pair, or null if they have to agree. */
  public @Nullable MergeRule merge(ScoreKind kind) {
    MergeRule given = source.options.merge;
    return given == null && kind == ScoreKind.EVALUE ? MergeRule.MIN : given;
  }

  /** Returns the units it costs to insert a pair that has no weight. */
  public long insertion(ScoreRule rule, ReadSettings options) {
    BigDecimal given = options.insertCost;
    long units = given == null ? rule.insertionUnits() : rule.unitsOfCost(given);
    if (units == 0 && (given == null || given.signum() > 0)) {
      notes.freeEdit(given == null ? "--missing" : "--insert-cost");
    }
    return units;
  }

  /** Returns the units it costs to delete an edge that has no weight. */
  public long deletion(ScoreRule rule, ReadSettings options) {
    long units = rule.unitsOfCost(options.deleteCost);
    if (units == 0 && options.deleteCost.signum() > 0) {
      notes.freeEdit("--delete-cost");
    }
    return units;
  }

  /**
   * Says where a threshold does not suit the range of the scores.
   *
   * @param pricesUnlisted whether some pairs are not listed, while the others cost by their scores
   */
  public void doubt(
      ScoreRule rule, ReadSettings options, double lowest, double highest, boolean pricesUnlisted) {
    notes.doubtThreshold(rule, lowest, column == null && options.scores == null);
    if (pricesUnlisted && options.insertCost == null) {
      notes.doubtInsertion(rule, lowest, highest);
    }
  }
}
