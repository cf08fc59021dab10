package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.ReadSettings.Weights;
import io.fedit.graph.io.internal.text.Source;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** Turns the weights of a file into edges and costs, as {@link ReadOptions} describes. */
public final class CostRules {
  private static final long DEFAULT_SCALE = 1_000_000;
  private static final String OVERFLOW =
      "the costs are too large to add up exactly; use smaller ones, a coarser --cost-scale such"
          + " as 1, or --unweighted";

  private final Source source;
  private final ReadSettings options;
  private final BigDecimal exactThreshold;
  private final double threshold;
  private final boolean roundsUp;
  private final long scale;

  private CostRules(Source source) {
    this.source = source;
    this.options = source.options;
    BigDecimal given = options.threshold;
    this.exactThreshold = given == null ? BigDecimal.ZERO : given;
    this.threshold = exactThreshold.doubleValue();
    this.roundsUp = options.costScale > 0;
    this.scale = roundsUp ? options.costScale : DEFAULT_SCALE;
  }

  public static Instance apply(ParsedGraph parsed, Source source) {
    try {
      return new CostRules(source).instance(parsed);
    } catch (ArithmeticException e) {
      throw source.error(0, OVERFLOW);
    }
  }

  private Instance instance(ParsedGraph parsed) {
    PairList pairs = parsed.pairs();
    Graph all = parsed.pairGraph(source);
    if (!pairs.hasWeights()) {
      if (options.threshold != null && all.edgeCount() > 0) {
        throw source.error(0, "--threshold needs weights, but the file has none");
      }
      if (options.weights == Weights.WEIGHTED) {
        source.note("there are no weights, so --weighted changes nothing");
      }
      return uniform(all);
    }
    boolean similarities =
        parsed.similarities() || options.threshold != null || hasNegativeWeight(pairs);
    if (!similarities && options.weights != Weights.WEIGHTED) {
      if (options.weights == Weights.AUTOMATIC) {
        source.note(
            "no weight is negative, so the weights are ignored; --weighted makes them deletion"
                + " costs, --threshold similarities");
      }
      return uniform(all);
    }
    Instance instance = weighted(all, new MergedWeights(parsed, all, threshold, source));
    if (similarities && all.edgeCount() > 1 && instance.graph().edgeCount() == all.edgeCount()) {
      source.note(
          "no similarity is below " + exactThreshold + ", so each is an edge; see --threshold");
    }
    return instance;
  }

  private static boolean hasNegativeWeight(PairList pairs) {
    for (int i = 0; i < pairs.size; i++) {
      if (pairs.weight(i) < 0 && pairs.ends[2 * i] != pairs.ends[2 * i + 1]) {
        return true;
      }
    }
    return false;
  }

  private Instance uniform(Graph graph) {
    if (units(options.insertCost) == scale && units(options.deleteCost) == scale) {
      return Instance.of(graph);
    }
    return Instance.of(graph, defaultCosts(0).build());
  }

  private Costs.Builder defaultCosts(int vertexCount) {
    return Costs.builder(vertexCount, scale)
        .insertion(units(options.insertCost))
        .deletion(units(options.deleteCost));
  }

  private Instance weighted(Graph all, MergedWeights weights) {
    boolean listed = options.weights != Weights.UNWEIGHTED;
    int[] ends = new int[2 * all.edgeCount()];
    int edges = 0;
    Costs.Builder costs = defaultCosts(all.vertexCount());
    int missing = 0;
    for (int u = 0; u < all.vertexCount(); u++) {
      for (int arc = all.firstArc(u); arc < all.endArc(u); arc++) {
        int v = all.target(arc);
        if (v < u) {
          continue;
        }
        double weight = weights.weight(arc);
        if (Double.isNaN(weight) || weight >= threshold) {
          ends[2 * edges] = u;
          ends[2 * edges++ + 1] = v;
        }
        if (Double.isNaN(weight)) {
          missing++;
        } else if (listed) {
          costs.set(u, v, units(weight, weights.line(arc)));
        }
      }
    }
    if (missing > 0) {
      source.note("kept " + Messages.count(missing, "edge") + " with no weight, at --delete-cost");
    }
    Graph graph = edges == all.edgeCount() ? all : CsrGraph.fromEdges(all.labels(), ends, edges);
    return listed ? Instance.of(graph, costs.build()) : uniform(graph);
  }

  private long units(double weight, int line) {
    double scaled = Math.abs(weight - threshold) * (double) scale;
    if (!(scaled < (double) Instance.MAX_TOTAL_COST)) {
      throw source.error(line, "with the weight " + weight + ", " + OVERFLOW);
    }
    // Binary rounding could tip a value at a boundary, such as 0.07 * 100, so decimals decide
    // there.
    double shifted = roundsUp ? scaled : scaled - 0.5;
    double error = 8 * Math.ulp((Math.abs(weight) + Math.abs(threshold)) * (double) scale);
    if (Math.abs(shifted - Math.rint(shifted)) > error) {
      return (long) Math.ceil(shifted);
    }
    return units(BigDecimal.valueOf(weight).subtract(exactThreshold).abs());
  }

  private long units(BigDecimal cost) {
    return cost.multiply(BigDecimal.valueOf(scale))
        .setScale(0, roundsUp ? RoundingMode.CEILING : RoundingMode.HALF_UP)
        .longValueExact();
  }
}
