package io.fedit.fpt;

import java.util.Arrays;

/**
 * Branches on the conflict whose pairs are in most conflicts. Their counts are compared from the
 * largest down, and of two conflicts that agree the one with fewer branches wins.
 */
final class MostAdjacent implements BranchingRule.Selector {
  private final SearchNode node;
  private final ConflictCounts counts;
  private int[] best = {};

  MostAdjacent(SearchNode node) {
    this.node = node;
    this.counts = new ConflictCounts(node);
  }

  @Override
  public Branching select() {
    long most = 1;
    for (int p = node.nextUnmarked(0); p < node.pairCount(); p = node.nextUnmarked(p + 1)) {
      most = Math.max(most, counts.of(p));
    }
    best = BranchingRules.fewestUnmarked(node, 1);
    counts.sorted(best);
    for (int p = node.nextUnmarked(0); p < node.pairCount(); p = node.nextUnmarked(p + 1)) {
      if (best.length > 1 && counts.of(p) == most) {
        node.forEachConflictThrough(p, this::consider);
      }
    }
    return Branching.onConflict(best);
  }

  private boolean consider(int[] pairs, int count) {
    int[] sorted = counts.sorted(Arrays.copyOf(pairs, count));
    int order = 0;
    for (int i = 0; order == 0 && i < Math.min(count, best.length); i++) {
      order = Long.compare(counts.of(sorted[i]), counts.of(best[i]));
    }
    // A conflict with one branch is no choice, and is best taken at once.
    if (count == 1 || order > 0 || (order == 0 && count < best.length)) {
      best = sorted;
    }
    return count > 1;
  }
}
