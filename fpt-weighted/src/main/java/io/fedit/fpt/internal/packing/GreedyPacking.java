package io.fedit.fpt.internal.packing;

import io.fedit.fpt.ConflictVisitor;
import io.fedit.fpt.LowerBound;
import io.fedit.fpt.SearchNode;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.stream.IntStream;

/**
 * Packs conflicts by descending cost of their cheapest pair (Spinner, Algorithm 3.3). It neither
 * stores nor sorts them: pairs are admitted from the dearest down, and a conflict is listed when
 * its cheapest pair is admitted.
 */
public final class GreedyPacking implements LowerBound.Estimator {
  private static final int PAIRS_PER_POLL = 4096;

  private final SearchNode node;
  private final Packing packing;
  private final int[] byCost;

  public GreedyPacking(SearchNode node) {
    this.node = node;
    this.packing = new Packing(node);
    this.byCost = IntStream.range(0, node.pairCount()).toArray();
    IntArrays.mergeSort(byCost, (a, b) -> Long.compare(node.cost(b), node.cost(a)));
  }

  @Override
  public long bound(long limit) {
    packing.clear();
    if (packing.isWeighted()) {
      packByCost(limit);
    }
    if (packing.bound() <= limit) {
      packing.fill(limit);
    }
    return packing.conclude(limit);
  }

  private void packByCost(long limit) {
    for (int pair : byCost) {
      hide(pair, !node.isMarked(pair));
    }
    ConflictVisitor adder = packing.adder(limit);
    boolean going = true;
    for (int i = 0; i < byCost.length; i++) {
      if (!node.isMarked(byCost[i])) {
        hide(byCost[i], false);
        going = going && node.forEachConflictThrough(byCost[i], packing.used(), adder);
      }
      going = going && ((i + 1) % PAIRS_PER_POLL != 0 || !node.shouldStop());
    }
  }

  private void hide(int pair, boolean hidden) {
    packing.used().set(node.source(pair), node.target(pair), hidden);
  }
}
