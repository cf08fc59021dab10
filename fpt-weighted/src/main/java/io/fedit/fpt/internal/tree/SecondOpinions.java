package io.fedit.fpt.internal.tree;

import io.fedit.editing.Heuristics;
import io.fedit.editing.Run;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Asks the heuristics again, with more effort, whenever the tree has grown tenfold. Most trees end
 * before the first time, and a large one is often due to a poor solution. Thread-safe.
 */
public final class SecondOpinions implements Runnable {
  private static final long FIRST_NODE = 10;
  private static final double FIRST_EFFORT = 0.6;

  private final Run run;
  private final Heuristics heuristics;
  private final AtomicLong nodes = new AtomicLong();
  private volatile long next = FIRST_NODE;

  public SecondOpinions(Run run, Heuristics heuristics) {
    this.run = run;
    this.heuristics = heuristics;
  }

  /** Counts a node. */
  @Override
  public void run() {
    long count = nodes.incrementAndGet();
    if (count == next) {
      next = 10 * count;
      double effort = FIRST_EFFORT * Math.sqrt((double) count / FIRST_NODE);
      heuristics.improve(run.withThreads(1).withSeed(run.seed() + count).withEffort(effort));
    }
  }
}
