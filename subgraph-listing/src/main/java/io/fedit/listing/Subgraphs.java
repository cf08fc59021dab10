package io.fedit.listing;

import io.fedit.graph.BitGraph;
import io.fedit.graph.Graph;
import io.fedit.listing.internal.census.Counting;
import io.fedit.listing.internal.recognition.Recognizers;
import io.fedit.listing.internal.search.SparseMatcher;
import java.math.BigInteger;
import java.util.Map;
import java.util.Optional;

/** Finds, lists and counts induced subgraphs in graphs of any size. Thread-safe. */
public final class Subgraphs {
  private static final int LARGEST_MATRIX = 8192;

  private Subgraphs() {}

  /**
   * Returns a copy of one of the family's patterns, or nothing if the graph is free of them. This
   * takes near-linear time if the family has a {@linkplain Family#recognizer recognizer}, as all
   * built-in ones do. Otherwise twins are removed and the rest is searched.
   */
  public static Optional<Witness> find(Graph graph, Family family) {
    return WitnessSearch.find(graph, family);
  }

  /**
   * Lists each copy of the family's patterns once, and returns false if the visitor stopped. Only
   * small, dense graphs are turned into a matrix.
   */
  public static boolean forEach(Graph graph, Family family, CopyVisitor visitor) {
    if (suitsMatrix(graph)) {
      return Lister.of(family, BitGraph.of(graph)).forEach(visitor);
    }
    // An edited graph has few copies or none, but as many partial ones as any other.
    if (Recognizers.isInSubclass(graph, family)) {
      return true;
    }
    return SparseMatcher.forEach(graph, family.patterns(), visitor);
  }

  /**
   * Counts the copies of each pattern, in the family's order. Patterns of up to four vertices are
   * counted like the {@link QuadCensus}, however many copies they have; larger ones are listed.
   */
  public static Map<Pattern, BigInteger> count(Graph graph, Family family) {
    return Counting.count(graph, family);
  }

  /** A matrix pays while its rows have no more words than a few times the mean degree. */
  private static boolean suitsMatrix(Graph graph) {
    long n = graph.vertexCount();
    return n <= LARGEST_MATRIX && n * n / 64 <= 8L * graph.edgeCount();
  }
}
