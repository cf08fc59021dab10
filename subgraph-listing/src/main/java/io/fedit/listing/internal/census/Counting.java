package io.fedit.listing.internal.census;

import io.fedit.graph.Graph;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import io.fedit.listing.QuadCensus;
import io.fedit.listing.Subgraphs;
import io.fedit.listing.Triangles;
import io.fedit.listing.internal.recognition.Recognizers;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Counts copies: up to four vertices from the census, and beyond that by listing. */
public final class Counting {
  private Counting() {}

  public static Map<Pattern, BigInteger> count(Graph graph, Family family) {
    Map<Pattern, BigInteger> counts = new LinkedHashMap<>();
    family.patterns().forEach(pattern -> counts.put(pattern, BigInteger.ZERO));
    // An edited graph may have cliques whose triangles alone would take too long.
    if (!Recognizers.isInSubclass(graph, family)) {
      Map<String, BigInteger> census = new HashMap<>();
      if (family.patterns().stream().anyMatch(pattern -> pattern.size() < 4)) {
        census.putAll(upToTriads(graph));
      }
      if (family.patterns().stream().anyMatch(pattern -> pattern.size() == 4)) {
        census.putAll(QuadCensus.of(graph).totals());
      }
      census.forEach(
          (name, count) -> {
            Pattern counted = Pattern.parse(name);
            counts.replaceAll((pattern, old) -> pattern.isIsomorphicTo(counted) ? count : old);
          });
      counts.putAll(
          byListing(graph, family.patterns().stream().filter(p -> p.size() > 4).toList()));
    }
    return Collections.unmodifiableMap(counts);
  }

  private static Map<String, BigInteger> upToTriads(Graph graph) {
    int n = graph.vertexCount();
    long m = graph.edgeCount();
    long triangles = Arrays.stream(Triangles.perArc(graph)).asLongStream().sum() / 6;
    long paths = -3 * triangles;
    for (int v = 0; v < n; v++) {
      paths += ExactSum.pairs(graph.degree(v));
    }
    long loneEdges = m * (n - 2) - 2 * paths - 3 * triangles;
    return Map.of(
        "K2", BigInteger.valueOf(m),
        "2K1", BigInteger.valueOf(ExactSum.pairs(n) - m),
        "K3", BigInteger.valueOf(triangles),
        "P3", BigInteger.valueOf(paths),
        "K2+K1", BigInteger.valueOf(loneEdges),
        "3K1", ExactSum.binomial(n, 3).subtract(BigInteger.valueOf(triangles + paths + loneEdges)));
  }

  private static Map<Pattern, BigInteger> byListing(Graph graph, List<Pattern> patterns) {
    Map<Pattern, BigInteger> counts = new HashMap<>();
    if (!patterns.isEmpty()) {
      long[] copies = new long[patterns.size()];
      Subgraphs.forEach(
          graph, Family.of("large", patterns), (pattern, copy) -> ++copies[pattern] > 0);
      for (int i = 0; i < copies.length; i++) {
        counts.put(patterns.get(i), BigInteger.valueOf(copies[i]));
      }
    }
    return counts;
  }
}
