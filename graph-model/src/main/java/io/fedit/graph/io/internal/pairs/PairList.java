package io.fedit.graph.io.internal.pairs;

import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Source;
import java.util.Arrays;

/** The pairs of a file as they come, with their weights and lines once one has a weight. */
public final class PairList {
  /** The weight of a pair that has none. */
  public static final double NO_WEIGHT = Double.NaN;

  private static final int RANGE_BITS = 9;

  public int[] ends = new int[64];
  public int size;

  private final Source source;
  private double[] weights = {};
  private int[] lines = {};

  public PairList(Source source) {
    this.source = source;
  }

  public void add(int u, int v, double weight, long line) {
    reserve(1, line);
    ends[2 * size] = u;
    ends[2 * size++ + 1] = v;
    if (!Double.isNaN(weight)) {
      setLastWeight(weight, line);
    }
  }

  public void setLastWeight(double weight, long line) {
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
  public void reserve(int more, long line) {
    if (size + more > ends.length / 2) {
      if (size >= Limits.EDGES) {
        throw source.error(line, "there are more edges than the limit of " + Limits.EDGES);
      }
      // What is asked for may be a generous bound, so it goes on top of the estimate.
      ends = Arrays.copyOf(ends, 2 * (more + (int) Math.min(source.capacity(size), Limits.EDGES)));
    }
  }

  /**
   * Keeps only the pairs that have a weight, grouped by ranges of their smaller vertex and else in
   * order. Looking them up in a large graph then stays in the cache.
   */
  void groupWeighted(int vertexCount) {
    int shift =
        Math.max(RANGE_BITS, Integer.SIZE - Integer.numberOfLeadingZeros(vertexCount) - RANGE_BITS);
    int[] next = new int[(vertexCount >> shift) + 2];
    for (int i = 0; i < size; i++) {
      next[(Math.min(ends[2 * i], ends[2 * i + 1]) >> shift) + 1] +=
          Double.isNaN(weight(i)) ? 0 : 1;
    }
    for (int range = 1; range < next.length; range++) {
      next[range] += next[range - 1];
    }
    PairList grouped = new PairList(source);
    grouped.size = next[next.length - 1];
    grouped.ends = new int[2 * grouped.size];
    grouped.weights = new double[grouped.size];
    grouped.lines = new int[grouped.size];
    for (int i = 0; i < size; i++) {
      if (!Double.isNaN(weight(i))) {
        int at = next[Math.min(ends[2 * i], ends[2 * i + 1]) >> shift]++;
        grouped.ends[2 * at] = ends[2 * i];
        grouped.ends[2 * at + 1] = ends[2 * i + 1];
        grouped.weights[at] = weights[i];
        grouped.lines[at] = lines[i];
      }
    }
    size = grouped.size;
    ends = grouped.ends;
    weights = grouped.weights;
    lines = grouped.lines;
  }

  /** Replaces the weight of a pair that has one. */
  void setWeight(int pair, double weight) {
    weights[pair] = weight;
  }

  /** Removes the loops, and keeps the order of the rest. */
  public void dropLoops() {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (ends[2 * i] != ends[2 * i + 1]) {
        ends[2 * kept] = ends[2 * i];
        ends[2 * kept + 1] = ends[2 * i + 1];
        if (kept < weights.length) {
          weights[kept] = weight(i);
          lines[kept] = i < lines.length ? lines[i] : 0;
        }
        kept++;
      }
    }
    size = kept;
  }

  public boolean hasWeights() {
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
