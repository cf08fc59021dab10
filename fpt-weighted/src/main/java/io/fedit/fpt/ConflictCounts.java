package io.fedit.fpt;

import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * How many conflicts each unmarked pair is in, updated on each edit. The count of a marked pair
 * stands still, and is right again when the search has backtracked to unmark it.
 */
final class ConflictCounts implements SearchNode.Observer {
  private final SearchNode node;
  private final long[] counts;
  private final ConflictVisitor increment = (pairs, count) -> add(pairs, count, 1);
  private final ConflictVisitor decrement = (pairs, count) -> add(pairs, count, -1);

  ConflictCounts(SearchNode node) {
    this.node = node;
    this.counts = new long[node.pairCount()];
    node.forEachConflict(increment);
    node.observe(this);
  }

  long of(int pair) {
    return counts[pair];
  }

  /** Sorts the pairs by descending count, and returns them. */
  int[] sorted(int[] pairs) {
    IntArrays.mergeSort(pairs, (a, b) -> Long.compare(counts[b], counts[a]));
    return pairs;
  }

  @Override
  public void beforeFlip(int pair) {
    node.forEachConflictThrough(pair, decrement);
  }

  @Override
  public void afterFlip(int pair) {
    node.forEachConflictThrough(pair, increment);
  }

  private boolean add(int[] pairs, int count, int change) {
    for (int i = 0; i < count; i++) {
      counts[pairs[i]] += change;
    }
    return true;
  }
}
