package io.fedit.relaxation.internal.sparse;

import java.util.Arrays;

/**
 * A set of vertex pairs, numbered consecutively in the order of their later vertices, that can be
 * walked from either end. Earlier vertices are better connected, so even a hub has few earlier
 * partners: walking only those finds the pairs within a set of vertices quickly. Immutable.
 */
final class PairLayer {
  /** The number of the first pair; the arrays count from 0. */
  final int firstPair;

  /** The pairs whose later vertex is v are those from {@code start[v]} to {@code start[v + 1]}. */
  final int[] start;

  /** The earlier vertex of each pair. */
  final int[] earlier;

  // The same for the pairs whose earlier vertex is v: their later vertices, and their places above.
  final int[] laterStart;
  final int[] later;
  final int[] laterPair;

  PairLayer(int firstPair, int[] start, int[] earlier) {
    this.firstPair = firstPair;
    this.start = start;
    this.earlier = earlier;
    int n = start.length - 1;
    laterStart = new int[n + 1];
    later = new int[size()];
    laterPair = new int[size()];
    for (int pair = 0; pair < size(); pair++) {
      laterStart[earlier[pair] + 1]++;
    }
    for (int v = 0; v < n; v++) {
      laterStart[v + 1] += laterStart[v];
    }
    int[] next = Arrays.copyOf(laterStart, n);
    for (int v = 0; v < n; v++) {
      for (int pair = start[v]; pair < start[v + 1]; pair++) {
        int place = next[earlier[pair]]++;
        later[place] = v;
        laterPair[place] = pair;
      }
    }
  }

  int size() {
    return start[start.length - 1];
  }
}
