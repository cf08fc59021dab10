package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Pairs;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.scores.ScoreRule;
import io.fedit.graph.io.internal.text.Messages;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Turns the weights of a file into edges and costs, as {@link ReadOptions} describes. The weights
 * are merged once, however many thresholds are tried. Not thread-safe.
 */
public final class CostRules {
  private static final String OVERFLOW =
      "the costs are too large to add up exactly; use smaller ones, a coarser --cost-scale such"
          + " as 1, or --unweighted";

  private final ParsedGraph parsed;
  private final Source source;
  private final Graph all;
  private final CostPolicy policy;
  private final ScoreNotes notes;
  private @Nullable MergedWeights merged;

  public CostRules(ParsedGraph parsed, Source source) {
    this.parsed = parsed;
    this.source = source;
    this.all = parsed.pairGraph(source);
    this.policy = new CostPolicy(source, parsed.column());
    this.notes = policy.notes;
  }

  public static Instance apply(ParsedGraph parsed, Source source) {
    return new CostRules(parsed, source).instance(source.options);
  }

  /** Returns what the weights measure when they are taken as scores, or null if there are none. */
  public @Nullable ScoreKind kind() {
    return parsed.pairs().hasWeights() ? policy.kind() : null;
  }

  /** Returns the score of each pair that has one, ascending. */
  public double[] scores() {
    try {
      return parsed.pairs().hasWeights() ? merged(policy.kind()).sorted() : new double[0];
    } catch (ArithmeticException e) {
      throw source.error(0, OVERFLOW);
    }
  }

  /** Applies options that differ from the file's at most in the threshold and the costs. */
  public Instance instance(ReadSettings options) {
    try {
      return parsed.pairs().hasWeights() ? withWeights(options) : withoutWeights(options);
    } catch (ArithmeticException e) {
      throw source.error(0, OVERFLOW);
    } catch (IllegalArgumentException e) {
      throw source.error(0, String.valueOf(e.getMessage()));
    }
  }

  private Instance withoutWeights(ReadSettings options) {
    if (options.asksForScores() && all.edgeCount() > 0) {
      String flag =
          options.threshold != null
              ? "--threshold"
              : options.scores != null ? "--scores" : "--missing";
      throw source.error(0, flag + " needs weights, but the file has none");
    }
    if (options.weights == ReadSettings.Weights.WEIGHTED) {
      notes.say("there are no weights, so --weighted changes nothing");
    }
    return uniform(all, options);
  }

  private Instance withWeights(ReadSettings options) {
    boolean scores = options.asksForScores() || parsed.similarities() || hasNegativeWeight();
    if (!policy.usesWeights(options, scores)) {
      return uniform(all, options);
    }
    ScoreRule rule = policy.rule(options);
    MergedWeights weights = merged(rule.kind());
    weights.checkConflicts(rule, options.weights == ReadSettings.Weights.UNWEIGHTED);
    Instance instance = weighted(weights, rule, options);
    if (scores && all.edgeCount() > 1 && instance.graph().edgeCount() == all.edgeCount()) {
      notes.allAreEdges(rule);
    }
    if (options.threshold != null) {
      boolean unlisted = all.edgeCount() < Pairs.count(all.vertexCount());
      policy.doubt(
          rule,
          options,
          weights.lowest(),
          weights.highest(),
          unlisted && !instance.costs().isUniform());
    }
    return instance;
  }

  private MergedWeights merged(ScoreKind kind) {
    MergeRule rule = policy.merge(kind);
    if (merged == null || merged.rule != rule) {
      merged = new MergedWeights(parsed, all, rule, source);
    }
    return merged;
  }

  private boolean hasNegativeWeight() {
    PairList pairs = parsed.pairs();
    for (int i = 0; i < pairs.size; i++) {
      if (pairs.weight(i) < 0 && pairs.ends[2 * i] != pairs.ends[2 * i + 1]) {
        return true;
      }
    }
    return false;
  }

  private Instance uniform(Graph graph, ReadSettings options) {
    ScoreRule rule = CostPolicy.plainRule(options);
    Costs.Builder costs = defaultCosts(0, rule, options);
    boolean unit =
        (options.insertCost == null || rule.unitsOfCost(options.insertCost) == rule.scale())
            && rule.unitsOfCost(options.deleteCost) == rule.scale();
    return unit ? Instance.of(graph) : Instance.of(graph, costs.build());
  }

  private Costs.Builder defaultCosts(int vertexCount, ScoreRule rule, ReadSettings options) {
    return Costs.builder(vertexCount, rule.scale())
        .insertion(policy.insertion(rule, options))
        .deletion(policy.deletion(rule, options));
  }

  private Instance weighted(MergedWeights weights, ScoreRule rule, ReadSettings options) {
    boolean listed = options.weights != ReadSettings.Weights.UNWEIGHTED;
    int[] ends = new int[2 * all.edgeCount()];
    int edges = 0;
    Costs.Builder costs = defaultCosts(all.vertexCount(), rule, options);
    // A network may list a link without its strength, but no distance means that none was found.
    boolean keepsWeightless = rule.kind() == ScoreKind.SIMILARITY;
    int weightless = 0;
    int roundedAway = 0;
    for (int u = 0; u < all.vertexCount(); u++) {
      for (int arc = all.firstArc(u); arc < all.endArc(u); arc++) {
        int v = all.target(arc);
        if (v < u) {
          continue;
        }
        double weight = weights.weight(arc);
        try {
          if (Double.isNaN(weight) ? keepsWeightless : rule.isEdge(weight)) {
            ends[2 * edges] = u;
            ends[2 * edges++ + 1] = v;
          }
          if (Double.isNaN(weight)) {
            weightless++;
          } else if (listed) {
            long units = rule.units(weight);
            roundedAway += units == 0 && !rule.isThreshold(weight) ? 1 : 0;
            costs.set(u, v, units);
          }
        } catch (ArithmeticException e) {
          throw source.error(weights.line(arc), "with the weight " + weight + ", " + OVERFLOW);
        } catch (IllegalArgumentException e) {
          throw source.error(weights.line(arc), String.valueOf(e.getMessage()));
        }
      }
    }
    if (weightless > 0) {
      notes.say(
          keepsWeightless
              ? "kept " + Messages.count(weightless, "edge") + " with no weight, at --delete-cost"
              : "took " + Messages.count(weightless, "pair") + " with no score as not listed");
    }
    if (roundedAway > 0) {
      notes.roundedAway(roundedAway, all.edgeCount(), rule);
    }
    Graph graph = edges == all.edgeCount() ? all : CsrGraph.fromEdges(all.labels(), ends, edges);
    return listed ? Instance.of(graph, costs.build()) : uniform(graph, options);
  }
}
