package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.fpt.internal.problem.PairTable;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/** The passes that found no solution, for a {@link SearchStrategy}. Not thread-safe. */
public final class SearchHistory {
  private final PairTable pairs;
  private final LongArrayList limits = new LongArrayList();
  private final LongArrayList nodes = new LongArrayList();
  private long lowerBound;
  private long[] prunedBounds = {};

  SearchHistory(PairTable pairs, long rootBound) {
    this.pairs = pairs;
    this.lowerBound = rootBound;
  }

  /** Returns the part of the user's problem that is being searched. */
  public Problem problem() {
    return pairs.problem();
  }

  /** Returns the least cost that has not been ruled out. */
  public long lowerBound() {
    return lowerBound;
  }

  /** Returns the number of passes so far. */
  public int passes() {
    return limits.size();
  }

  /** Returns the limit of a pass, counted from 0. */
  public long limit(int pass) {
    return limits.getLong(pass);
  }

  /** Returns how many nodes a pass visited. */
  public long nodes(int pass) {
    return nodes.getLong(pass);
  }

  /**
   * Returns a limit that would have spared about this share, from 0 to 1, of the nodes that the
   * last pass pruned; with no such nodes, the {@link #lowerBound}.
   */
  public long limitSparing(double share) {
    if (!(share >= 0 && share <= 1)) {
      throw new IllegalArgumentException("the share must be from 0 to 1, not " + share);
    }
    return prunedBounds.length == 0
        ? lowerBound
        : prunedBounds[(int) (share * (prunedBounds.length - 1))];
  }

  long smallestCost() {
    return pairs.smallestCost();
  }

  void add(long limit, long visited, long[] pruned) {
    limits.add(limit);
    nodes.add(visited);
    lowerBound = limit + 1;
    prunedBounds = pruned;
    Arrays.sort(prunedBounds);
  }
}
