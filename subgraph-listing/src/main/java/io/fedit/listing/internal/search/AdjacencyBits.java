package io.fedit.listing.internal.search;

import io.fedit.graph.BitGraph;
import org.jspecify.annotations.Nullable;

/** The rows of a bit matrix as a search sees them: skipped pairs are neither near nor apart. */
public final class AdjacencyBits {
  final BitGraph graph;
  public final int vertexCount;
  final int words;
  public @Nullable BitGraph skipped;

  public AdjacencyBits(BitGraph graph) {
    this.graph = graph;
    this.vertexCount = graph.vertexCount();
    this.words = graph.wordsPerRow();
  }

  /** Returns a word of the neighbours of v. */
  long near(int v, int word) {
    return skipped == null ? graph.word(v, word) : graph.word(v, word) & ~skipped.word(v, word);
  }

  /** Returns a word of the other non-neighbours of v. Bits past the last vertex are set. */
  long apart(int v, int word) {
    long taken = graph.word(v, word) | only(v, word);
    return skipped == null ? ~taken : ~(taken | skipped.word(v, word));
  }

  /** Returns a word of the set of all vertices. */
  long all(int word) {
    return ~from(vertexCount, word);
  }

  /** Returns a word of the set {v}. */
  static long only(int v, int word) {
    return v >>> 6 == word ? 1L << v : 0;
  }

  /** Returns a word of the set of the numbers from {@code lowest} on. */
  static long from(int lowest, int word) {
    int first = lowest >>> 6;
    return word > first ? -1L : word == first ? -1L << lowest : 0;
  }

  /** Returns the smallest vertex in a word that is not zero. */
  static int first(long bits, int word) {
    return (word << 6) + Long.numberOfTrailingZeros(bits);
  }
}
