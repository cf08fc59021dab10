package io.fedit.spark.internal.input;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.internal.pairs.MergedWeights;
import io.fedit.graph.io.internal.scores.ScoreRule;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Refusal;
import io.fedit.spark.internal.Tally;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Iterator;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/**
 * Turns sorted rows of {@code owner, target, score} into one row for each owner. On the way it
 * merges repeated pairs and turns scores into weights.
 */
final class OwnedPairs extends AbstractIterator<Row> {
  static final StructType SCHEMA =
      StructType.fromDDL("id bigint, targets array<bigint>, weights array<bigint>");

  /** Two scores of one pair that no rule merges. Only the driver can look up its labels. */
  static final class Contradiction extends Refusal {
    private static final long serialVersionUID = 1;

    final long owner;
    final long target;

    Contradiction(long owner, long target, double one, double other) {
      super(
          ("has the score " + one + " in one row and " + other + " in another;")
              + " merge them with --merge min, max, mean or sum");
      this.owner = owner;
      this.target = target;
    }
  }

  private final PeekingIterator<Row> rows;
  private final CostModel costs;
  private final DoubleArrayList scores = new DoubleArrayList();

  OwnedPairs(Iterator<Row> sorted, CostModel costs) {
    this.rows = Iterators.peekingIterator(sorted);
    this.costs = costs;
  }

  @Override
  protected @Nullable Row computeNext() {
    if (!rows.hasNext()) {
      return endOfData();
    }
    long owner = rows.peek().getLong(0);
    LongArrayList targets = new LongArrayList();
    LongArrayList weights = new LongArrayList();
    while (rows.hasNext() && rows.peek().getLong(0) == owner) {
      long target = rows.peek().getLong(1);
      readScores(owner, target);
      double score = costs.usesScores() ? merged(owner, target) : 0;
      boolean edge = !costs.usesScores() || costs.rule().isEdge(score);
      if (edge || costs.weighted()) {
        targets.add(target);
      }
      if (costs.weighted()) {
        weights.add(edge ? units(score) : ~units(score));
      }
    }
    return RowFactory.create(owner, targets.toLongArray(), weights.toLongArray());
  }

  private void readScores(long owner, long target) {
    scores.clear();
    while (rows.hasNext() && rows.peek().getLong(0) == owner && rows.peek().getLong(1) == target) {
      Row row = rows.next();
      if (costs.usesScores()) {
        scores.add(row.getDouble(2));
      }
    }
  }

  /** The scores of a pair arrive in ascending order. */
  private double merged(long owner, long target) {
    double lowest = scores.getDouble(0);
    double highest = scores.getDouble(scores.size() - 1);
    MergeRule merge = costs.merge();
    if (merge == null) {
      ScoreRule rule = costs.rule();
      if (costs.weighted()
          ? MergedWeights.differ(lowest, highest)
          : rule.isEdge(lowest) != rule.isEdge(highest)) {
        throw new Contradiction(owner, target, lowest, highest);
      }
      return lowest;
    }
    double merged = lowest;
    for (int i = 1; i < scores.size(); i++) {
      merged = MergedWeights.merge(merge, merged, scores.getDouble(i));
    }
    return merge == MergeRule.MEAN && scores.size() > 1
        ? MergedWeights.mean(merged, scores.size())
        : merged;
  }

  private long units(double score) {
    try {
      return costs.rule().units(score);
    } catch (ArithmeticException e) {
      throw new Refusal("with the score " + score + ", " + Tally.tooLarge().getMessage());
    }
  }
}
