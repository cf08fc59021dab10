package io.fedit.sparsification;

import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Edges grouped into levels of equal weight. Level 0 is the heaviest. */
final class EdgeLevels {
  private final int[] descending;
  private final int[] levels;
  private final IntArrayList starts = new IntArrayList();

  EdgeLevels(double[] weights) {
    descending = Renumbering.identity(weights.length);
    DoubleArrays.radixSortIndirect(descending, weights, false);
    IntArrays.reverse(descending);
    levels = new int[weights.length];
    for (int i = 0; i < descending.length; i++) {
      if (i == 0 || weights[descending[i]] < weights[descending[i - 1]]) {
        starts.add(i);
      }
      levels[descending[i]] = starts.size() - 1;
    }
    starts.add(descending.length);
  }

  int count() {
    return starts.size() - 1;
  }

  int of(int edge) {
    return levels[edge];
  }

  /** Returns the edge at this position in the order of descending weight. */
  int edge(int position) {
    return descending[position];
  }

  /** Returns the number of edges in the levels before this one. */
  int start(int level) {
    return starts.getInt(level);
  }
}
