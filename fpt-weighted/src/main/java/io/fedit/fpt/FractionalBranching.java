package io.fedit.fpt;

import it.unimi.dsi.fastutil.ints.IntArrays;

/** Branches on a pair that the relaxation leaves undecided, and that much of its bound rests on. */
final class FractionalBranching implements BranchingRule.Selector {
  /** A value this far from 0 and 1 is undecided. */
  private static final double UNDECIDED = 0.05;

  private static final int SAMPLED_CONFLICTS = 64;

  private final SearchNode node;
  private final FractionalPacking packing;

  FractionalBranching(SearchNode node, FractionalPacking packing) {
    this.node = node;
    this.packing = packing;
  }

  @Override
  public Branching select() {
    int best = packing.mostLoadedPair(UNDECIDED);
    if (best >= 0) {
      return Branching.onPair(best, packing.editedShare(best) > 0.5);
    }
    int[] pairs = BranchingRules.fewestUnmarked(node, SAMPLED_CONFLICTS);
    IntArrays.mergeSort(
        pairs, (a, b) -> Double.compare(packing.editedShare(b), packing.editedShare(a)));
    return Branching.onConflict(pairs);
  }
}
