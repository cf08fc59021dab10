package io.fedit.graph.io;

import java.util.Arrays;

/** The pairs of a file as they come, with their weights and lines once one has a weight. */
final class PairList {
  /** The weight of a pair that has none. */
  static final double NO_WEIGHT = Double.NaN;

  int[] ends = new int[64];
  int size;

  private final Source source;
  private double[] weights = {};
  private int[] lines = {};

  PairList(Source source) {
    this.source = source;
  }

  void add(int u, int v, double weight, long line) {
    reserve(1, line);
    ends[2 * size] = u;
    ends[2 * size++ + 1] = v;
    if (!Double.isNaN(weight)) {
      setLastWeight(weight, line);
    }
  }

  void setLastWeight(double weight, long line) {
    if (size > weights.length) {
      int known = weights.length;
      weights = Arrays.copyOf(weights, ends.length / 2);
      Arrays.fill(weights, known, weights.length, NO_WEIGHT);
      lines = Arrays.copyOf(lines, weights.length);
    }
    weights[size - 1] = weight;
    lines[size - 1] = (int) Math.min(line, Integer.MAX_VALUE);
  }

  /** Makes room in {@link #ends} for this many more pairs. */
  void reserve(int more, long line) {
    if (size + more > ends.length / 2) {
      if (size >= Limits.EDGES) {
        throw source.error(line, "there are more edges than the limit of " + Limits.EDGES);
      }
      // What is asked for may be a generous bound, so it goes on top of the estimate.
      ends = Arrays.copyOf(ends, 2 * (more + (int) Math.min(source.capacity(size), Limits.EDGES)));
    }
  }

  boolean hasWeights() {
    return weights.length > 0;
  }

  double weight(int pair) {
    return pair < weights.length ? weights[pair] : NO_WEIGHT;
  }

  /** Returns the line of a pair that has a weight. */
  int line(int pair) {
    return lines[pair];
  }
}
