package io.fedit.listing;

import static io.fedit.listing.internal.census.ExactSum.pairs;

import io.fedit.graph.Graph;
import io.fedit.listing.internal.census.ExactSum;
import io.fedit.listing.internal.census.QuadOrbits;
import io.fedit.listing.internal.census.TriangleSums;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The orbit-aware quad census: how often each graph on four vertices is induced, and how often each
 * vertex and each edge has each role in one. Only the K4s are searched for; the rest follows from
 * linear equations between induced and non-induced counts (Ortmann, <i>Combinatorial Algorithms for
 * Graph Sparsification</i>, chapter 5). Takes O(a<sup>2</sup> m) time for arboricity a, and memory
 * linear in the graph. Immutable.
 */
public final class QuadCensus {
  /** The most vertices for which the counts of one vertex are sure to fit a long. */
  public static final int MAX_VERTICES_FOR_VERTEX_ORBITS = 3_800_000;

  private final Graph graph;
  // By arc.
  private final int[] triangles;
  private final long[] quadrangles;
  private final long[] apexDegrees;
  private final long[] sideTriangles;
  private final long[] cliques;
  // By vertex: its triangles, and the walks of two edges that leave it and do not come back.
  private final long[] vertexTriangles;
  private final long[] walks;
  private long allTriangles;
  private long allWedges;

  private QuadCensus(Graph graph) {
    this.graph = graph;
    triangles = Triangles.perArc(graph);
    quadrangles = Quadrangles.perArc(graph);
    TriangleSums sums = new TriangleSums(graph, triangles);
    apexDegrees = sums.apexDegrees;
    sideTriangles = sums.sideTriangles;
    cliques = sums.cliques;
    vertexTriangles = new long[graph.vertexCount()];
    walks = new long[graph.vertexCount()];
    for (int u = 0; u < walks.length; u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        vertexTriangles[u] += triangles[arc];
        walks[u] += graph.degree(graph.target(arc)) - 1;
      }
      vertexTriangles[u] /= 2;
      allTriangles += vertexTriangles[u];
      allWedges += pairs(graph.degree(u));
    }
    allTriangles /= 3;
  }

  public static QuadCensus of(Graph graph) {
    return new QuadCensus(graph);
  }

  /** Returns the names of the 20 orbits of vertices, such as {@code P4.end}, in Ortmann's order. */
  public static List<String> vertexOrbits() {
    return QuadOrbits.VERTEX.names;
  }

  /** Returns the names of the 14 orbits of edges, such as {@code paw.tail}, in Ortmann's order. */
  public static List<String> edgeOrbits() {
    return QuadOrbits.EDGE.names;
  }

  /** Adds up the copies of the 11 quads, by names that {@link Pattern#parse} reads. */
  public Map<String, BigInteger> totals() {
    QuadOrbits orbits = QuadOrbits.EDGE;
    Map<String, ExactSum> byQuad = new LinkedHashMap<>();
    ExactSum[] sums = new ExactSum[orbits.names.size()];
    Arrays.setAll(
        sums, orbit -> byQuad.computeIfAbsent(orbits.quad(orbit), quad -> new ExactSum()));
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u) && graph.target(arc) < u; arc++) {
        long[] counts = ofArc(u, arc);
        for (int orbit = 0; orbit < counts.length; orbit++) {
          sums[orbit].add(counts[orbit]);
        }
      }
    }
    Map<String, BigInteger> totals = new LinkedHashMap<>(Map.of("4K1", BigInteger.ZERO));
    for (int orbit = 0; orbit < sums.length; orbit++) {
      totals.put(orbits.quad(orbit), sums[orbit].dividedBy(orbits.edgeCount(orbit)));
    }
    BigInteger all = ExactSum.binomial(graph.vertexCount(), 4);
    totals.put("4K1", totals.values().stream().reduce(all, BigInteger::subtract));
    return Collections.unmodifiableMap(totals);
  }

  /**
   * Returns a new array with an edge's count for each of the {@link #edgeOrbits}.
   *
   * @throws IllegalArgumentException if uv is not an edge
   */
  public long[] ofEdge(int u, int v) {
    int arc = graph.arc(u, v);
    if (arc < 0) {
      throw new IllegalArgumentException("there is no edge between " + u + " and " + v);
    }
    return ofArc(u, arc);
  }

  private long[] ofArc(int u, int arc) {
    int v = graph.target(arc);
    long n = graph.vertexCount();
    long t = triangles[arc];
    // The other edges at either end.
    long atU = graph.degree(u) - 1L;
    long atV = graph.degree(v) - 1L;
    return QuadOrbits.EDGE.solve(
        new long[] {
          pairs(n - 2),
          graph.edgeCount() - atU - atV - 1,
          (atU + atV) * (n - 3),
          t * (n - 3),
          walks[u] + walks[v] - atU - atV - 2 * t,
          atU * atV - t,
          pairs(atU) + pairs(atV),
          vertexTriangles[u] + vertexTriangles[v] - 2 * t,
          t * (atU + atV - 2),
          apexDegrees[arc] - 2 * t,
          quadrangles[arc],
          sideTriangles[arc] - 2 * t,
          pairs(t),
          cliques[arc]
        });
  }

  /**
   * Returns a new array with a vertex's count for each of the {@link #vertexOrbits}.
   *
   * @throws ArithmeticException past {@link #MAX_VERTICES_FOR_VERTEX_ORBITS}
   */
  public long[] ofVertex(int u) {
    long n = graph.vertexCount();
    if (n > MAX_VERTICES_FOR_VERTEX_ORBITS) {
      throw new ArithmeticException("the counts of a vertex can exceed 64 bits in a " + graph);
    }
    long m = graph.edgeCount();
    long d = graph.degree(u);
    long t = vertexTriangles[u];
    long[] counts = new long[vertexOrbits().size()];
    for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
      int v = graph.target(arc);
      long onEdge = triangles[arc];
      counts[10] += walks[v];
      counts[12] += pairs(graph.degree(v) - 1L);
      counts[14] += onEdge * (graph.degree(v) - 2L);
      counts[15] += vertexTriangles[v] - onEdge;
      counts[16] += quadrangles[arc];
      counts[17] += sideTriangles[arc] - 2 * onEdge;
      counts[18] += pairs(onEdge);
      counts[19] += cliques[arc];
    }
    counts[0] = triples(n - 1);
    counts[1] = pairs(n - 2) * d;
    counts[2] = (m - d) * (n - 3);
    counts[3] = d * (m - d) - walks[u];
    counts[4] = pairs(d) * (n - 3);
    counts[5] = walks[u] * (n - 3);
    counts[6] = allWedges - pairs(d) - walks[u];
    counts[7] = t * (n - 3);
    counts[8] = allTriangles - t;
    counts[9] = (d - 1) * walks[u] - 2 * t;
    counts[10] -= d * (d - 1) + 2 * t;
    counts[11] = triples(d);
    counts[13] = t * (d - 2);
    counts[16] /= 2;
    // Every vertex of a diamond is on two edges of its rim.
    counts[17] = counts[17] / 2 - counts[18];
    counts[19] /= 3;
    return QuadOrbits.VERTEX.solve(counts);
  }

  private static long triples(long n) {
    return pairs(n) % 3 == 0 ? pairs(n) / 3 * (n - 2) : pairs(n) * ((n - 2) / 3);
  }
}
