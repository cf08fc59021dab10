package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.Graph;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One weight for each pair, at the arc from its smaller vertex in the graph of all pairs. */
final class MergedWeights {
  private final double[] weights;
  private final int[] lines;

  MergedWeights(ParsedGraph parsed, Graph all, double threshold, Source source) {
    PairList pairs = parsed.pairs();
    pairs.groupWeighted(all.vertexCount());
    MergeRule rule = source.options.merge;
    boolean signOnly = source.options.weights == ReadSettings.Weights.UNWEIGHTED;
    weights = new double[2 * all.edgeCount()];
    lines = new int[weights.length];
    int[] counts = new int[rule == MergeRule.MEAN ? weights.length : 0];
    Arrays.fill(weights, PairList.NO_WEIGHT);
    for (int i = 0; i < pairs.size; i++) {
      int u = Math.min(pairs.ends[2 * i], pairs.ends[2 * i + 1]);
      int v = Math.max(pairs.ends[2 * i], pairs.ends[2 * i + 1]);
      double weight = pairs.weight(i);
      if (u == v) {
        continue;
      }
      int arc = all.arc(u, v);
      double known = weights[arc];
      if (Double.isNaN(known)) {
        weights[arc] = weight;
        lines[arc] = pairs.line(i);
      } else if (rule != null) {
        weights[arc] = merge(rule, known, weight);
      } else if (signOnly ? (known >= threshold) != (weight >= threshold) : known != weight) {
        throw source.error(
            pairs.line(i),
            ("the pair " + Messages.quote(all.label(u)) + " " + Messages.quote(all.label(v)))
                + (" has the weight " + describe(weight, pairs.line(i)))
                + (" but " + describe(known, lines[arc]))
                + "; merge them with --merge min, max, mean or sum");
      }
      if (rule == MergeRule.MEAN) {
        counts[arc]++;
      }
    }
    finish(rule, counts, parsed.mirrored());
  }

  private void finish(@Nullable MergeRule rule, int[] counts, boolean mirrored) {
    for (int arc = 0; arc < weights.length; arc++) {
      if (rule == MergeRule.MEAN && counts[arc] > 1) {
        weights[arc] =
            BigDecimal.valueOf(weights[arc])
                .divide(BigDecimal.valueOf(counts[arc]), MathContext.DECIMAL64)
                .doubleValue();
      } else if (rule == MergeRule.SUM && mirrored) {
        weights[arc] /= 2;
      }
    }
  }

  private static double merge(MergeRule rule, double known, double weight) {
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
}
