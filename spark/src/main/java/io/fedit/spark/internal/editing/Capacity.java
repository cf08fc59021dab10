package io.fedit.spark.internal.editing;

import io.fedit.spark.internal.Cluster;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Tally;
import java.io.Serializable;

/** The most that one task edits at once. */
record Capacity(long pairs, long vertices) implements Serializable {
  // A task's heap is divided by these. They leave room for both limits to be reached together.
  private static final int PAIR_BYTES = 200;
  private static final int WEIGHTED_PAIR_BYTES = 400;
  private static final int VERTEX_BYTES = 2000;

  /** The library's arrays end not far above this. */
  private static final long MAX_PAIRS = 200_000_000;

  /** Takes the user's number of pairs, or with 0 what the memory allows. */
  static Capacity of(long blockEdges, Cluster cluster, CostModel costs) {
    long memory = cluster.taskMemory();
    long fitting = memory / (costs.weighted() ? WEIGHTED_PAIR_BYTES : PAIR_BYTES);
    long pairs = Math.min(MAX_PAIRS, blockEdges > 0 ? blockEdges : fitting);
    // Whoever allows more pairs than we would also means to allow more vertices.
    double daring = Math.max(1, (double) pairs / (double) fitting);
    return new Capacity(pairs, (long) (daring * (double) memory / VERTEX_BYTES));
  }

  boolean holds(long pairCount, long vertexCount) {
    return pairCount <= pairs && vertexCount <= vertices;
  }

  boolean holds(Tally tally) {
    return holds(tally.pairs, tally.vertices);
  }

  /** Returns how many blocks this would fill. */
  double blocks(Tally tally) {
    return Math.max(
        (double) tally.pairs / (double) pairs, (double) tally.vertices / (double) vertices);
  }
}
