package io.fedit.spark.internal;

import com.google.common.collect.Range;
import io.fedit.graph.Costs;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.internal.pairs.CostPolicy;
import io.fedit.graph.io.internal.scores.ScoreRule;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.ReadSettings.Weights;
import java.io.Serializable;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * What a run's scores mean, by the rules that the library has for a file. Costs are in units of
 * {@code 1 / rule.scale()}, the same for every component and block, so that they add up.
 *
 * @param usesScores whether scores decide what is an edge
 * @param weighted whether they also give the costs
 * @param insertion the cost of inserting a pair that has none of its own
 */
public record CostModel(
    ScoreRule rule,
    boolean usesScores,
    boolean weighted,
    @Nullable MergeRule merge,
    long insertion,
    long deletion)
    implements Serializable {

  /** Makes the model for pairs whose scores have this range, or null if they have none. */
  public static CostModel of(
      CostPolicy policy, ReadSettings options, @Nullable Range<Double> scores) {
    boolean usesScores =
        scores != null
            && policy.usesWeights(options, options.asksForScores() || scores.lowerEndpoint() < 0);
    boolean weighted = usesScores && options.weights != Weights.UNWEIGHTED;
    ScoreRule rule = policy.rule(options);
    if (scores != null && options.threshold != null) {
      policy.doubt(rule, options, scores.lowerEndpoint(), scores.upperEndpoint(), weighted);
    }
    ScoreRule forUnlisted = weighted ? rule : CostPolicy.plainRule(options);
    try {
      return new CostModel(
          rule,
          usesScores,
          weighted,
          policy.merge(rule.kind()),
          policy.insertion(forUnlisted, options),
          policy.deletion(forUnlisted, options));
    } catch (ArithmeticException e) {
      throw Tally.tooLarge();
    }
  }

  /** Returns the cost of editing the pair of a vertex and one with a larger id. */
  public long cost(Vertex owner, long target) {
    int place = Arrays.binarySearch(owner.targets(), target);
    return place < 0 ? insertion : listedCost(owner, place);
  }

  public long listedCost(Vertex owner, int place) {
    if (!weighted) {
      return deletion;
    }
    long weight = owner.weights()[place];
    return weight < 0 ? ~weight : weight;
  }

  /** Starts the library's costs for a subgraph with this many vertices. */
  public Costs.Builder builder(int vertexCount) {
    return Costs.builder(weighted ? vertexCount : 0, rule.scale())
        .insertion(insertion)
        .deletion(deletion);
  }

  /** Converts back a cost or bound of a result, which is a whole number of units. */
  public long toUnits(BigDecimal cost) {
    return cost.multiply(BigDecimal.valueOf(rule.scale()))
        .setScale(0, RoundingMode.HALF_UP)
        .longValueExact();
  }

  public BigDecimal toDecimal(long units) {
    return BigDecimal.valueOf(units)
        .divide(BigDecimal.valueOf(rule.scale()), MathContext.DECIMAL128);
  }
}
