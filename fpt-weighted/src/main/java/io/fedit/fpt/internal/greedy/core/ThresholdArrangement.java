package io.fedit.fpt.internal.greedy.core;

import io.fedit.graph.Graph;
import java.util.Arrays;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;

/**
 * A threshold graph: the core is ordered, and each outer vertex is joined to a prefix of it. A move
 * weighs every prefix and every position in the core.
 */
final class ThresholdArrangement implements Arrangement {
  /** Shifting all levels is a loop that the processor does for many vertices at once. */
  private static final int SHIFTS_PER_STEP = 16;

  private final Gains gains;
  private final Graph pairs;
  private final boolean[] inCore;
  // For an outer vertex the length of its prefix, and in the core the position, counted from 1.
  private final int[] levels;
  // For each length of a prefix, the number of outer vertices that have it.
  private final int[] outerCounts;
  private int size;

  // By level, what the moving vertex gains beyond an unlisted pair: at the core vertex, and at all
  // outer ones. The last holds its gain if it is joined only to the outer ones that pay.
  private final double[] atCore;
  private final double[] atOuter;
  private final double[] atChosen;

  /** Starts with this core, in its order, and these lengths of the outer vertices' prefixes. */
  ThresholdArrangement(Gains gains, int[] core, IntUnaryOperator prefixes) {
    int n = gains.pairs.vertexCount();
    this.gains = gains;
    pairs = gains.pairs;
    inCore = new boolean[n];
    levels = new int[n];
    outerCounts = new int[n + 2];
    atCore = new double[n + 1];
    atOuter = new double[n + 1];
    atChosen = new double[n + 1];
    size = core.length;
    Arrays.setAll(levels, prefixes);
    for (int i = 0; i < size; i++) {
      inCore[core[i]] = true;
      levels[core[i]] = i + 1;
    }
    for (int v = 0; v < levels.length; v++) {
      outerCounts[levels[v]] += inCore[v] ? 0 : 1;
    }
  }

  @Override
  public long move(int vertex, DoubleSupplier noise) {
    long work = 1L + pairs.degree(vertex) + (inCore[vertex] ? levels.length / SHIFTS_PER_STEP : 0);
    remove(vertex);
    // Beyond this many core vertices, the insertions cost more than all pairs can gain.
    double affordable = tally(vertex) / gains.insertion + 1;
    int longest = affordable < size ? (int) affordable : size;
    int prefix = 0;
    double best = noise.getAsDouble();
    double gain = 0;
    for (int level = 1; level <= longest; level++) {
      gain += atCore[level] - gains.insertion;
      double score = gain + noise.getAsDouble();
      if (score > best) {
        best = score;
        prefix = level;
      }
    }
    int before = -1;
    for (int level = size; level >= 0 && longest == size; level--) {
      double score = gain + atChosen[level] + noise.getAsDouble();
      if (score > best) {
        best = score;
        before = level;
      }
      gain += atOuter[level] - gains.insertion * outerCounts[level];
    }
    clearTally(vertex);
    if (before >= 0) {
      enterCore(vertex, before);
    } else {
      levels[vertex] = prefix;
      outerCounts[prefix]++;
    }
    return work + longest;
  }

  /** Fills the tables by level, and returns the sum of their positive entries. */
  private double tally(int vertex) {
    double most = 0;
    for (int arc = pairs.firstArc(vertex), end = pairs.endArc(vertex); arc < end; arc++) {
      int u = pairs.target(arc);
      double extra = gains.atArc[arc] + gains.insertion;
      most += Math.max(0, extra);
      if (inCore[u]) {
        atCore[levels[u]] = extra;
      } else {
        atOuter[levels[u]] += extra;
        atChosen[levels[u]] += Math.max(0, gains.atArc[arc]);
      }
    }
    return most;
  }

  private void clearTally(int vertex) {
    for (int arc = pairs.firstArc(vertex), end = pairs.endArc(vertex); arc < end; arc++) {
      int level = levels[pairs.target(arc)];
      atCore[level] = 0;
      atOuter[level] = 0;
      atChosen[level] = 0;
    }
  }

  private void remove(int vertex) {
    int level = levels[vertex];
    if (!inCore[vertex]) {
      outerCounts[level]--;
      return;
    }
    inCore[vertex] = false;
    shiftAbove(level - 1, -1);
    outerCounts[level - 1] += outerCounts[level];
    System.arraycopy(outerCounts, level + 1, outerCounts, level, size - level);
    outerCounts[size--] = 0;
  }

  /**
   * Puts the vertex behind so many of the core. An outer vertex whose prefix ends there chooses.
   */
  private void enterCore(int vertex, int before) {
    shiftAbove(before, 1);
    System.arraycopy(outerCounts, before + 1, outerCounts, before + 2, size++ - before);
    outerCounts[before + 1] = 0;
    inCore[vertex] = true;
    levels[vertex] = before + 1;
    for (int arc = pairs.firstArc(vertex), end = pairs.endArc(vertex); arc < end; arc++) {
      int u = pairs.target(arc);
      if (!inCore[u] && levels[u] == before && gains.atArc[arc] > 0) {
        outerCounts[levels[u]]--;
        outerCounts[++levels[u]]++;
      }
    }
  }

  private void shiftAbove(int level, int step) {
    for (int v = 0; v < levels.length; v++) {
      // Without a branch, so that the compiler can use vector instructions.
      levels[v] += (level - levels[v]) >> 31 & step;
    }
  }

  @Override
  public int[] core() {
    int[] core = new int[size];
    for (int v = 0; v < levels.length; v++) {
      if (inCore[v]) {
        core[levels[v] - 1] = v;
      }
    }
    return core;
  }

  @Override
  public int joinedPrefix(int v) {
    return levels[v];
  }

  @Override
  public boolean keeps(int u, int v) {
    return (inCore[u] && levels[u] <= levels[v]) || (inCore[v] && levels[v] <= levels[u]);
  }

  @Override
  public boolean inserts(int u, int v) {
    return keeps(u, v);
  }
}
