package io.fedit.fpt.internal.packing;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.internal.Pairs;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Subgraphs;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;

/** A lower bound without a matrix: each copy in turn takes what is left of its pairs' costs. */
public final class SparsePacking implements CopyVisitor {
  private static final long MAX_COPIES = 200_000_000;
  private static final int COPIES_PER_POLL = 1 << 14;

  private final Run run;
  private final Long2LongOpenHashMap left = new Long2LongOpenHashMap();
  private long bound;
  private long copies;

  private SparsePacking(Run run) {
    this.run = run;
    left.defaultReturnValue(-1);
  }

  public static void prove(Run run) {
    SparsePacking packing = new SparsePacking(run);
    Subgraphs.forEach(run.problem().graph(), run.problem().family(), packing);
    run.proveBound(packing.bound);
  }

  @Override
  public boolean visit(int pattern, int[] copy) {
    long share = Problem.INFINITE;
    for (int j = 1; j < copy.length && share > 0; j++) {
      for (int i = 0; i < j && share > 0; i++) {
        share = Math.min(share, left(copy[i], copy[j]));
      }
    }
    if (share == Problem.INFINITE) {
      bound = share;
      return false;
    }
    bound += share;
    for (int j = 1; j < copy.length && share > 0; j++) {
      for (int i = 0; i < j; i++) {
        long cost = left(copy[i], copy[j]);
        if (cost != Problem.INFINITE) {
          left.put(Pairs.of(copy[i], copy[j]), cost - share);
        }
      }
    }
    return ++copies < MAX_COPIES && (copies % COPIES_PER_POLL != 0 || !run.shouldStop());
  }

  private long left(int u, int v) {
    long cost = left.get(Pairs.of(u, v));
    return cost >= 0 ? cost : run.problem().cost(u, v);
  }
}
