package io.fedit.listing;

import static io.fedit.listing.internal.census.ExactSum.pairs;
import static io.fedit.listing.internal.census.TriadOrbits.reverse;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.listing.internal.census.ExactSum;
import io.fedit.listing.internal.census.TriadOrbits;
import io.fedit.listing.internal.census.TriangleListing;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The orbit-aware triad census of a directed graph: how often each of the 16 triads occurs, and how
 * often each vertex has each of the 36 roles in one (Ortmann, <i>Combinatorial Algorithms for Graph
 * Sparsification</i>, section 5.5). It counts as if there were no triangles, and then corrects for
 * each, in O(a m) time for arboricity a. Immutable.
 */
public final class TriadCensus {
  private final long[][] counts;

  private TriadCensus(Graph graph, byte[] dyads) {
    counts = new long[graph.vertexCount()][TriadOrbits.COUNT];
    countOpenTriads(graph, dyads);
    TriangleListing listing = new TriangleListing(graph);
    for (int u = 0; u < counts.length; u++) {
      int end = listing.from(u);
      int[] edges = listing.edges;
      for (int i = 0; i < end; i += 3) {
        int uv = dyads[listing.arcs[edges[i]]];
        int uw = dyads[listing.arcs[edges[i + 1]]];
        int vw = dyads[listing.arcs[edges[i + 2]]];
        addTriangle(counts[u], uv, uw, vw);
        addTriangle(counts[listing.heads[edges[i]]], reverse(uv), vw, uw);
        addTriangle(counts[listing.heads[edges[i + 1]]], reverse(uw), reverse(vw), uv);
      }
    }
    for (long[] row : counts) {
      row[0] = pairs(counts.length - 1L) - Arrays.stream(row).sum();
    }
  }

  /**
   * Takes the arcs from each {@code sources[i]} to {@code targets[i]}; ignores loops and repeats.
   */
  public static TriadCensus of(int vertexCount, int[] sources, int[] targets) {
    if (sources.length != targets.length) {
      throw new IllegalArgumentException(
          sources.length + " sources for " + targets.length + " targets");
    }
    GraphBuilder builder = Graph.builder(vertexCount);
    for (int i = 0; i < sources.length; i++) {
      builder.addEdge(sources[i], targets[i]);
    }
    Graph graph = builder.build();
    byte[] dyads = new byte[2 * graph.edgeCount()];
    for (int i = 0; i < sources.length; i++) {
      if (sources[i] != targets[i]) {
        dyads[graph.arc(sources[i], targets[i])] |= 1;
        dyads[graph.arc(targets[i], sources[i])] |= 2;
      }
    }
    return new TriadCensus(graph, dyads);
  }

  /**
   * Returns the names of the 36 orbits in Ortmann's order. A name such as {@code 111U.mutual+out}
   * gives the triad and how the vertex is tied to the two others.
   */
  public static List<String> vertexOrbits() {
    return TriadOrbits.NAMES;
  }

  /** Returns a new array with a vertex's count for each of the {@link #vertexOrbits}. */
  public long[] ofVertex(int vertex) {
    return counts[vertex].clone();
  }

  /** Adds up the triads, by their usual names from {@code 003} to {@code 300}. */
  public Map<String, BigInteger> totals() {
    Map<String, ExactSum> byTriad = new LinkedHashMap<>();
    ExactSum[] sums = new ExactSum[TriadOrbits.COUNT];
    Arrays.setAll(
        sums, orbit -> byTriad.computeIfAbsent(TriadOrbits.triad(orbit), triad -> new ExactSum()));
    for (long[] row : counts) {
      for (int orbit = 0; orbit < row.length; orbit++) {
        sums[orbit].add(row[orbit]);
      }
    }
    Map<String, BigInteger> totals = new LinkedHashMap<>();
    byTriad.forEach((triad, sum) -> totals.put(triad, sum.dividedBy(3)));
    return Collections.unmodifiableMap(totals);
  }

  private void countOpenTriads(Graph graph, byte[] dyads) {
    int n = graph.vertexCount();
    int[] degrees = new int[4 * n];
    long[] arcs = new long[4];
    for (int u = 0; u < n; u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        degrees[4 * u + dyads[arc]]++;
        arcs[dyads[arc]]++;
      }
    }
    for (int u = 0; u < n; u++) {
      long[] row = counts[u];
      row[TriadOrbits.of(0, 0, 1)] = arcs[1];
      row[TriadOrbits.of(0, 0, 3)] = arcs[3] / 2;
      for (int uv = 1; uv < 4; uv++) {
        long degree = degrees[4 * u + uv];
        for (int uw = uv; uw < 4; uw++) {
          row[TriadOrbits.of(uv, uw, 0)] = uv == uw ? pairs(degree) : degree * degrees[4 * u + uw];
        }
      }
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        int v = graph.target(arc);
        int uv = dyads[arc];
        row[TriadOrbits.of(uv, 0, 0)] += n - graph.degree(u) - graph.degree(v);
        for (int vw = 1; vw < 4; vw++) {
          row[TriadOrbits.of(uv, 0, vw)] += degrees[4 * v + vw] - (vw == reverse(uv) ? 1 : 0);
          row[TriadOrbits.of(0, 0, vw)] -= degrees[4 * v + vw];
        }
      }
    }
  }

  /** The triangle was counted as three wedges, and taken twice from each of three lone dyads. */
  private static void addTriangle(long[] row, int uv, int uw, int vw) {
    row[TriadOrbits.of(uv, uw, vw)]++;
    row[TriadOrbits.of(uv, uw, 0)]--;
    row[TriadOrbits.of(uv, 0, vw)]--;
    row[TriadOrbits.of(0, uw, vw)]--;
    row[TriadOrbits.of(uv, 0, 0)]++;
    row[TriadOrbits.of(0, uw, 0)]++;
    row[TriadOrbits.of(0, 0, vw)]++;
  }
}
