package io.fedit.fpt;

import io.fedit.editing.Problem;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;

/**
 * A packing that splits each pair's cost among the conflicts it is in, and among stars where the
 * family has them. It is the dual of a {@link Relaxation}. Each node starts from its parent's
 * packing, and improves it for as long as that promises to prune the node.
 */
final class FractionalPacking implements LowerBound.Estimator {
  private static final int PASSES = 8;

  // Progress is judged after each window of rounds. A node is given up to branching if as many
  // more windows as its patience would not close the gap.
  private static final int WINDOW = 3;
  private static final int ROOT_WINDOW = 20;
  private static final double PATIENCE = 7;
  private static final double ROOT_PATIENCE = 30;
  private static final int MAX_WINDOWS = 100;

  // Among the optima of a listing, few nodes can be pruned, and more rounds would be wasted.
  private static final double MEMORY = 16;
  private static final double MOSTLY_TIGHT = 0.7;

  /** Covers the rounding of a cost to a double. */
  private static final double MARGIN = 0x1p-50;

  private final SearchNode node;
  private final Relaxation relaxation;
  private final List<Separator> separators;
  private final IntArrayList rounded = new IntArrayList();
  private boolean atRoot = true;
  // The share of recent nodes whose bound ended exactly at the limit.
  private double tightShare;

  FractionalPacking(SearchNode node) {
    this.node = node;
    this.relaxation = new Relaxation(node);
    this.separators = Separator.of(node, relaxation);
    node.share(relaxation);
  }

  @Override
  public long bound(long limit) {
    long bound =
        atRoot ? improve(limit, ROOT_WINDOW, ROOT_PATIENCE) : improve(limit, WINDOW, PATIENCE);
    atRoot = false;
    tightShare += ((bound == limit ? 1 : 0) - tightShare) / MEMORY;
    return bound;
  }

  private long improve(long limit, int window, double patience) {
    long bound = 0;
    double best = 0;
    double earlier = 0;
    for (int round = 0; ; round++) {
      long before = node.cost();
      double further = relaxation.evaluate();
      bound = Math.max(bound, before + (long) Math.ceil(Math.min(further, 0x1p61)));
      double value = (double) before + further;
      best = round <= 1 ? value : Math.max(best, value);
      if (bound > limit) {
        return bound;
      }
      boolean futile = bound == limit && round > 0 && tightShare > MOSTLY_TIGHT;
      boolean checkpoint = futile || (round > 0 && round % window == 0);
      fixByReducedCosts((double) (limit - before) * (1 + MARGIN) - further, checkpoint);
      if (!relaxation.pool().propagate()) {
        return Problem.INFINITE;
      }
      if (node.cost() > limit) {
        return node.cost();
      }
      if (checkpoint) {
        if (futile
            || tryRounding(limit)
            || (best - earlier) * patience < (double) limit - best
            || best <= earlier
            || round == MAX_WINDOWS * window) {
          return bound;
        }
      }
      if (checkpoint || round == 1) {
        earlier = best;
      }
      if (node.shouldStop()) {
        return bound;
      }
      relaxation.recenter();
      for (Separator separator : separators) {
        separator.separate();
      }
      relaxation.ascend(PASSES);
    }
  }

  /** Fixes each pair whose other state would raise the bound by more than the slack. */
  private void fixByReducedCosts(double slack, boolean everyPair) {
    double threshold = slack + relaxation.error();
    IntArrayList live = relaxation.live();
    for (int i = 0; i < live.size(); i++) {
      if (live.getInt(i) < node.pairCount() && !node.isMarked(live.getInt(i))) {
        fixIfDearer(live.getInt(i), threshold);
      }
    }
    if (everyPair && threshold < (double) node.pairs().largestCost()) {
      for (int p = node.nextUnmarked(0); p < node.pairCount(); p = node.nextUnmarked(p + 1)) {
        fixIfDearer(p, threshold);
      }
    }
  }

  private void fixIfDearer(int pair, double threshold) {
    double reduced = relaxation.reducedCost(pair);
    if (Math.abs(reduced) * (1 - MARGIN) > threshold) {
      node.fix(pair, reduced < 0);
    }
  }

  /** Returns whether the rounded point is a solution within the limit. */
  private boolean tryRounding(long limit) {
    rounded.clear();
    long cost = node.cost();
    IntArrayList live = relaxation.live();
    for (int i = 0; i < live.size(); i++) {
      int pair = live.getInt(i);
      if (pair < node.pairCount() && !node.isMarked(pair) && relaxation.value(pair) > 0.5) {
        rounded.add(pair);
        cost += node.cost(pair);
      }
    }
    return cost <= limit && node.tryShortcut(rounded.toIntArray());
  }
}
