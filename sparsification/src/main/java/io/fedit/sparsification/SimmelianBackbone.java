package io.fedit.sparsification;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.listing.Quadrangles;
import io.fedit.listing.Triangles;
import java.util.Arrays;
import java.util.BitSet;

/**
 * The edges that are most deeply embedded in groups (chapters 6 and 7 of the thesis). Each vertex
 * ranks its neighbours, and an edge's <em>embeddedness</em> is the largest overlap of its ends'
 * top-ranked neighbours. A backbone drops the least embedded edges, except for the union of all
 * maximum spanning trees, so it has the same components as the graph.
 *
 * <p>The <em>ratio</em> is the share of edges to drop, from 0 to 1. Edges that tie with a kept one
 * stay. Construction takes O(a m log m) time for arboricity a, and linear memory. Immutable.
 */
public final class SimmelianBackbone {
  private static final double ROUNDING = 1e-12;

  private final Graph graph;
  private final Edges edges;
  private final double[] embeddedness;
  private final EdgeLevels levels;
  private final BitSet spanning;
  private final double[] clustering;

  private SimmelianBackbone(Graph graph, double[] strengths) {
    this.graph = graph;
    edges = new Edges(graph);
    embeddedness = PrefixJaccard.of(graph, edges, strengths);
    levels = new EdgeLevels(embeddedness);
    spanning = SpanningUnion.of(graph.vertexCount(), edges, levels);
    clustering = ClusteringCurve.of(graph, edges, levels);
  }

  /**
   * Ranks neighbours by q(uv) / sqrt(q(u) q(v)), where q(uv) counts the quadrangles on an edge and
   * q(u) sums that over a vertex's edges.
   */
  public static SimmelianBackbone quadrilateral(Graph graph) {
    long[] quadrangles = Quadrangles.perArc(graph);
    double[] sums = new double[graph.vertexCount()];
    for (int arc = 0; arc < quadrangles.length; arc++) {
      sums[graph.target(arc)] += (double) quadrangles[arc];
    }
    // Squared and without the row's own factor, the order is the same and ties stay exact.
    double[] strengths = new double[quadrangles.length];
    for (int arc = 0; arc < strengths.length; arc++) {
      double count = (double) quadrangles[arc];
      strengths[arc] = count == 0 ? 0 : count * count / sums[graph.target(arc)];
    }
    return new SimmelianBackbone(graph, strengths);
  }

  /** Ranks neighbours by the number of triangles on the edge. */
  public static SimmelianBackbone triadic(Graph graph) {
    return new SimmelianBackbone(
        graph, Arrays.stream(Triangles.perArc(graph)).asDoubleStream().toArray());
  }

  /** Returns the embeddedness of an edge of the graph, from 0 to 1. */
  public double embeddedness(int u, int v) {
    int arc = graph.arc(u, v);
    if (arc < 0) {
      throw new IllegalArgumentException("there is no edge from " + u + " to " + v);
    }
    return embeddedness[edges.ofArc(arc)];
  }

  /** Returns the average clustering coefficient at a ratio, leaving the spanning trees aside. */
  public double clustering(double ratio) {
    return clustering[keptLevels(ratio)];
  }

  /** Returns the smallest ratio at which {@link #clustering} is highest and no tie is cut. */
  public double bestRatio() {
    int best = levels.count();
    for (int kept = best - 1; kept > 0; kept--) {
      best = clustering[kept] > clustering[best] + ROUNDING ? kept : best;
    }
    return (double) (edges.count() - levels.start(best)) / Math.max(1, edges.count());
  }

  /** Builds the backbone at the {@link #bestRatio}. */
  public Graph graph() {
    return graph(bestRatio());
  }

  /** Builds the backbone at a ratio, with all the vertices and their labels. */
  public Graph graph(double ratio) {
    int kept = keptLevels(ratio);
    GraphBuilder backbone = Graph.builder(graph.labels());
    for (int edge = 0; edge < edges.count(); edge++) {
      if (levels.of(edge) < kept || spanning.get(edge)) {
        backbone.addEdge(edges.smaller(edge), edges.larger(edge));
      }
    }
    return backbone.build();
  }

  private int keptLevels(double ratio) {
    if (!(ratio >= 0 && ratio <= 1)) {
      throw new IllegalArgumentException("the ratio must be from 0 to 1, not " + ratio);
    }
    int kept = edges.count() - (int) (ratio * edges.count() * (1 + ROUNDING));
    return kept == 0 ? 0 : levels.of(levels.edge(kept - 1)) + 1;
  }
}
