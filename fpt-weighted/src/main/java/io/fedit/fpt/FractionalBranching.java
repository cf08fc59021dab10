package io.fedit.fpt;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Branches on a pair that the relaxation leaves undecided, and that much weight rests on. */
final class FractionalBranching implements BranchingRule.Selector {
  private static final double UNDECIDED = 0.05;
  private static final int SAMPLED_CONFLICTS = 64;

  private final SearchNode node;
  private final Relaxation relaxation;
  private final double[] loads;

  FractionalBranching(SearchNode node, Relaxation relaxation) {
    this.node = node;
    this.relaxation = relaxation;
    this.loads = new double[node.pairCount()];
  }

  @Override
  public Branching select() {
    Rows rows = relaxation.pool().rows();
    for (int row = 0; row < rows.count; row++) {
      for (int entry = rows.starts[row]; entry < rows.starts[row + 1]; entry++) {
        if (rows.variables[entry] < loads.length) {
          loads[rows.variables[entry]] += rows.weights[row] * Math.abs(rows.coefficients[entry]);
        }
      }
    }
    int best = -1;
    double bestScore = 0;
    IntArrayList live = relaxation.live();
    for (int i = 0; i < live.size(); i++) {
      int pair = live.getInt(i);
      if (pair < loads.length) {
        double value = relaxation.value(pair);
        double doubt = Math.min(value, 1 - value);
        double score = doubt * loads[pair];
        loads[pair] = 0;
        if (doubt > UNDECIDED && score > bestScore && !node.isMarked(pair) && node.cost(pair) > 0) {
          best = pair;
          bestScore = score;
        }
      }
    }
    if (best >= 0) {
      return Branching.onPair(best, relaxation.value(best) > 0.5);
    }
    int[] pairs = BranchingRules.fewestUnmarked(node, SAMPLED_CONFLICTS);
    IntArrays.mergeSort(pairs, (a, b) -> Double.compare(relaxation.value(b), relaxation.value(a)));
    return Branching.onConflict(pairs);
  }
}
