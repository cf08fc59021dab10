package io.fedit.qtm.internal.skeleton;

import static io.fedit.qtm.internal.skeleton.DynamicForest.NONE;

import java.util.Arrays;

/**
 * The nodes of a search, by descending depth (Häuser, section 7.1). Once polling has begun only
 * shallower nodes are added, so emptying the queue takes one step for each node and each depth.
 */
final class BucketQueue {
  private final int[] firstAtDepth;
  private final int[] next;
  private int deepest;

  BucketQueue(int capacity) {
    firstAtDepth = new int[capacity];
    next = new int[capacity];
    Arrays.fill(firstAtDepth, NONE);
  }

  void add(int node, int depth) {
    next[node] = firstAtDepth[depth];
    firstAtDepth[depth] = node;
    deepest = Math.max(deepest, depth);
  }

  /** Removes and returns a deepest node, or {@link DynamicForest#NONE}. */
  int poll() {
    while (deepest > 0 && firstAtDepth[deepest] == NONE) {
      deepest--;
    }
    int node = firstAtDepth[deepest];
    if (node != NONE) {
      firstAtDepth[deepest] = next[node];
    }
    return node;
  }
}
