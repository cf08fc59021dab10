package io.fedit.editing.internal.certificate;

import io.fedit.graph.Costs;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.listing.Pattern;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.List;

/**
 * Checks a certificate against a problem, in whole numbers that never overflow unnoticed. It takes
 * nothing on trust, and shares no code with the editors.
 */
public final class Checker {
  public static final String FORMAT = "fedit-certificate";
  public static final int VERSION = 1;

  /** The bound if there is no solution. */
  public static final long INFINITE = Weights.INFINITE;

  private final Instance instance;
  private final FixedPairs fixed;
  private final boolean insertions;
  private final boolean deletions;
  private final List<Pattern> patterns;

  /** Takes the problem, in which insertions or deletions may be forbidden. */
  public Checker(
      Instance instance,
      FixedPairs fixed,
      boolean insertions,
      boolean deletions,
      List<Pattern> patterns) {
    this.instance = instance;
    this.fixed = fixed;
    this.insertions = insertions;
    this.deletions = deletions;
    this.patterns = patterns;
  }

  /** Writes a label so that it fits a line. */
  public static String escape(String label) {
    return label.replace("%", "%25").replace("\n", "%0A").replace("\r", "%0D");
  }

  /** Returns the bound that the certificate proves, in the units of the costs. */
  public long check(InputStream certificate, String name) {
    StepReader in = new StepReader(certificate, name);
    try {
      in.require(!in.atEndOfFile() && in.word().equals(FORMAT), "this is no certificate of fedit");
      long version = in.number();
      in.require(version == VERSION, "the version " + version + " needs a newer fedit");
      in.endLine();
      long[] bound = {fixingCost()};
      Claim input =
          new Claim(weights().induced(vertices(in)), rest -> bound[0] = Claim.sum(bound[0], rest));
      Steps steps = new Steps(in, new FamilyRules(patterns), input);
      for (String keyword = in.word(); !keyword.equals("end"); keyword = in.word()) {
        steps.check(keyword);
        in.endLine();
      }
      steps.settle();
      compare(in, bound[0]);
      return bound[0];
    } catch (ArithmeticException e) {
      throw in.error("the numbers are too large to add up exactly");
    }
  }

  /** Returns the graph's vertex for each of the certificate's. */
  private int[] vertices(StepReader in) {
    Graph graph = instance.graph();
    in.require(in.word().equals("graph"), "the line 'graph' is missing");
    long n = in.number();
    long m = in.number();
    in.require(
        n == graph.vertexCount() && m == graph.edgeCount(),
        "the certificate is for a graph with "
            + n
            + " vertices and "
            + m
            + " edges, but this is a "
            + graph);
    in.endLine();
    int[] vertices = new int[graph.vertexCount()];
    BitSet seen = new BitSet();
    for (int i = 0; i < vertices.length; i++) {
      in.require(in.word().equals("vertex"), "a line 'vertex' is missing");
      String label = in.rest().replace("%0D", "\r").replace("%0A", "\n").replace("%25", "%");
      vertices[i] = label.equals(graph.label(i)) ? i : graph.labels().indexOf(label);
      if (vertices[i] < 0 || seen.get(vertices[i])) {
        throw in.error(
            "the certificate is for another graph: this one has no further vertex '" + label + "'");
      }
      seen.set(vertices[i]);
      in.endLine();
    }
    return vertices;
  }

  private void compare(StepReader in, long bound) {
    String claimed = in.word();
    in.require(claimed.matches("infinite|\\d{1,99}(\\.\\d{1,999})?"), "the bound is no number");
    if (bound != INFINITE) {
      BigDecimal proved = instance.costs().toDecimal(bound);
      in.require(
          !claimed.equals("infinite") && new BigDecimal(claimed).compareTo(proved) <= 0,
          ("the certificate claims the bound "
                  + claimed
                  + ", but proves only "
                  + proved.toPlainString())
              + "; it is damaged, or for other edges, costs, fixed pairs or kinds of edit");
    }
    in.require(!in.hasMore(), "the line goes on after its step");
    in.endLine();
    in.require(in.atEndOfFile(), "the certificate goes on after its end");
  }

  /** Returns what the edits cost that the fixed pairs need. */
  private long fixingCost() {
    long[] sum = {0};
    fixed
        .edges()
        .forEachEdge(
            (u, v) -> {
              long cost = fixed.nonEdges().hasEdge(u, v) ? INFINITE : Math.max(0, -weight(u, v));
              sum[0] = Claim.sum(sum[0], cost);
            });
    fixed.nonEdges().forEachEdge((u, v) -> sum[0] = Claim.sum(sum[0], Math.max(0, weight(u, v))));
    return sum[0];
  }

  private Weights weights() {
    Costs costs = instance.costs();
    GraphBuilder listed = Graph.builder(instance.graph().vertexCount());
    for (Graph pairs :
        List.of(instance.graph(), costs.listedPairs(), fixed.edges(), fixed.nonEdges())) {
      pairs.forEachEdge(listed::addEdge);
    }
    Weights.OfPair pairs =
        (u, v) ->
            fixed.edges().hasEdge(u, v)
                ? INFINITE
                : fixed.nonEdges().hasEdge(u, v) ? -INFINITE : weight(u, v);
    return new Weights(listed.build(), pairs, insertions ? -costs.insertion() : -INFINITE);
  }

  private long weight(int u, int v) {
    if (instance.graph().hasEdge(u, v)) {
      return deletions ? instance.cost(u, v) : INFINITE;
    }
    return insertions ? -instance.cost(u, v) : -INFINITE;
  }
}
