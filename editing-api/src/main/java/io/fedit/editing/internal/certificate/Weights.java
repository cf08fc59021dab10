package io.fedit.editing.internal.certificate;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Partition;
import java.util.stream.IntStream;

/**
 * A problem as the checker sees it. A pair of weight w > 0 costs w if it is no edge of the result,
 * and one of weight w < 0 costs -w if it is one. Immutable.
 */
final class Weights {
  /** The size of the weight of a pair that must not change, and the bound if nothing is allowed. */
  static final long INFINITE = Long.MAX_VALUE;

  interface OfPair {
    long weight(int u, int v);
  }

  /** The pairs that have a weight of their own. */
  final Graph listed;

  /** The weight of all others. */
  final long unlisted;

  private final long[] ofArc;

  /** Whether a vertex has a listed weight below the unlisted one. */
  private final boolean[] hasLower;

  Weights(Graph listed, OfPair pairs, long unlisted) {
    this.listed = listed;
    this.unlisted = unlisted;
    ofArc = new long[2 * listed.edgeCount()];
    hasLower = new boolean[size()];
    for (int v = 0; v < size(); v++) {
      for (int arc = listed.firstArc(v); arc < listed.endArc(v); arc++) {
        ofArc[arc] = pairs.weight(v, listed.target(arc));
        hasLower[v] |= ofArc[arc] < unlisted;
      }
    }
  }

  /** Refuses a result of arithmetic that would pass for infinite. */
  static long finite(long value) {
    if (Math.absExact(value) == INFINITE) {
      throw new ArithmeticException("overflow");
    }
    return value;
  }

  /** Multiplies a weight or bound, which may be infinite, by a positive factor. */
  static long times(long value, long factor) {
    return Math.abs(value) == INFINITE ? value : finite(Math.multiplyExact(value, factor));
  }

  int size() {
    return listed.vertexCount();
  }

  long of(int u, int v) {
    int arc = listed.degree(u) < listed.degree(v) ? listed.arc(u, v) : listed.arc(v, u);
    return arc < 0 ? unlisted : ofArc[arc];
  }

  long ofArc(int arc) {
    return ofArc[arc];
  }

  Weights induced(int[] vertices) {
    return new Weights(listed.induced(vertices), (u, v) -> of(vertices[u], vertices[v]), unlisted);
  }

  /** Returns the problem with a vertex for each class of twins, and the sums of their weights. */
  Weights merged(Partition classes) {
    int[] first = IntStream.range(0, classes.count()).map(c -> classes.members(c)[0]).toArray();
    GraphBuilder pairs = Graph.builder(first.length);
    listed.induced(first).forEachEdge(pairs::addEdge);
    for (int a = 0; a < first.length; a++) {
      for (int b = 0; classes.size(a) > 1 && b < first.length; b++) {
        pairs.addEdge(a, b);
      }
    }
    OfPair sum = (a, b) -> times(of(first[a], first[b]), (long) classes.size(a) * classes.size(b));
    return new Weights(pairs.build(), sum, unlisted);
  }

  /** Returns whether each third vertex has at least the weight to u that it has to v. */
  boolean dominates(int u, int v) {
    return isAtLeast(u, v, v) && (!hasLower[u] || isAtLeast(u, v, u));
  }

  /** Compares on the vertices that are listed with one end. */
  private boolean isAtLeast(int u, int v, int end) {
    for (int arc = listed.firstArc(end); arc < listed.endArc(end); arc++) {
      int w = listed.target(arc);
      if (w != u && w != v && of(u, w) < of(v, w)) {
        return false;
      }
    }
    return true;
  }
}
