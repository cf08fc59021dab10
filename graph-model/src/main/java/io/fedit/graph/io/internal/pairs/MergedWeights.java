package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.Graph;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.internal.scores.ScoreRule;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.Source;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One weight for each pair, at the arc from its smaller vertex in the graph of all pairs. */
public final class MergedWeights {
  /** Weights this close, relative to their size, differ only by binary rounding. */
  private static final double NOISE = 1e-14;

  final @Nullable MergeRule rule;

  private final PairList pairs;
  private final Graph all;
  private final Source source;
  private final double[] weights;
  private final int[] lines;
  private boolean conflicting;

  MergedWeights(ParsedGraph parsed, Graph all, @Nullable MergeRule rule, Source source) {
    this.pairs = parsed.pairs();
    this.all = all;
    this.rule = rule;
    this.source = source;
    pairs.groupWeighted(all.vertexCount());
    weights = new double[2 * all.edgeCount()];
    lines = new int[weights.length];
    int[] counts = new int[rule == MergeRule.MEAN ? weights.length : 0];
    Arrays.fill(weights, PairList.NO_WEIGHT);
    for (int i = 0; i < pairs.size; i++) {
      int arc = arcOf(i);
      if (arc < 0) {
        continue;
      }
      double weight = pairs.weight(i);
      double known = weights[arc];
      if (Double.isNaN(known)) {
        weights[arc] = weight;
        lines[arc] = pairs.line(i);
      } else if (rule != null) {
        weights[arc] = merge(rule, known, weight);
      } else {
        conflicting |= differ(known, weight);
      }
      if (rule == MergeRule.MEAN) {
        counts[arc]++;
      }
    }
    finish(counts, parsed.mirrored());
  }

  /** Returns the arc that holds the weight of a pair in the list, or -1 for a loop. */
  private int arcOf(int pair) {
    int u = pairs.ends[2 * pair];
    int v = pairs.ends[2 * pair + 1];
    return u == v ? -1 : all.arc(Math.min(u, v), Math.max(u, v));
  }

  public static boolean differ(double one, double other) {
    return Math.abs(one - other) > NOISE * Math.abs(one);
  }

  /** Refuses weights of one pair that no rule merges, if their difference matters. */
  void checkConflicts(ScoreRule scores, boolean sideOnly) {
    for (int i = 0; conflicting && i < pairs.size; i++) {
      int arc = arcOf(i);
      double weight = pairs.weight(i);
      double known = arc < 0 ? weight : weights[arc];
      if (sideOnly ? scores.isEdge(known) != scores.isEdge(weight) : differ(known, weight)) {
        int u = Math.min(pairs.ends[2 * i], pairs.ends[2 * i + 1]);
        throw source.error(
            pairs.line(i),
            ("the pair "
                    + Messages.quote(all.label(u))
                    + " "
                    + Messages.quote(all.label(all.target(arc))))
                + (" has the weight " + describe(weight, pairs.line(i)))
                + (" but " + describe(known, lines[arc]))
                + "; merge them with --merge min, max, mean or sum");
      }
    }
  }

  private void finish(int[] counts, boolean mirrored) {
    for (int arc = 0; arc < weights.length; arc++) {
      if (rule == MergeRule.MEAN && counts[arc] > 1) {
        weights[arc] = mean(weights[arc], counts[arc]);
      } else if (rule == MergeRule.SUM && mirrored) {
        weights[arc] /= 2;
      }
    }
  }

  public static double mean(double sum, int count) {
    return BigDecimal.valueOf(sum)
        .divide(BigDecimal.valueOf(count), MathContext.DECIMAL64)
        .doubleValue();
  }

  /** Returns the merged weight; for a mean, the sum. */
  public static double merge(MergeRule rule, double known, double weight) {
    return switch (rule) {
      case MIN -> Math.min(known, weight);
      case MAX -> Math.max(known, weight);
      case MEAN, SUM -> sum(known, weight);
    };
  }

  /** Adds in decimal, so that 0.3 - 0.1 - 0.2 is an edge. */
  private static double sum(double one, double other) {
    double sum = BigDecimal.valueOf(one).add(BigDecimal.valueOf(other)).doubleValue();
    if (Double.isInfinite(sum)) {
      throw new ArithmeticException("overflow");
    }
    return sum;
  }

  private static String describe(double weight, int line) {
    String text = Double.toString(weight);
    text = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    return line > 0 ? text + " on line " + line : text;
  }

  double weight(int arc) {
    return weights[arc];
  }

  int line(int arc) {
    return lines[arc];
  }

  double lowest() {
    double lowest = Double.POSITIVE_INFINITY;
    for (double weight : weights) {
      lowest = weight < lowest ? weight : lowest;
    }
    return lowest;
  }

  double highest() {
    double highest = Double.NEGATIVE_INFINITY;
    for (double weight : weights) {
      highest = weight > highest ? weight : highest;
    }
    return highest;
  }

  double[] sorted() {
    return Arrays.stream(weights).filter(weight -> !Double.isNaN(weight)).sorted().toArray();
  }
}
