package io.fedit.fpt.internal.tree;

import io.fedit.editing.Run;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;

/** The counts of one pass, summed over its threads. */
public final class Statistics {
  private final LongArrayList prunedBounds = new LongArrayList();
  private long nodes;
  private long pruned;
  private long fixed;
  private long stolen;

  public void add(
      long moreNodes, long morePruned, long moreFixed, long moreStolen, LongList bounds) {
    nodes += moreNodes;
    pruned += morePruned;
    fixed += moreFixed;
    stolen += moreStolen;
    prunedBounds.addAll(bounds);
  }

  public long nodes() {
    return nodes;
  }

  /** Returns a sample of the bounds that pruned a node. */
  public long[] prunedBounds() {
    return prunedBounds.toLongArray();
  }

  public void publish(Run run) {
    run.count("fpt.passes", 1);
    run.count("fpt.nodes", nodes);
    run.count("fpt.pruned", pruned);
    run.count("fpt.fixed", fixed);
    run.count("fpt.steals", stolen);
  }
}
