package io.fedit.ilp.internal.tree;

import io.fedit.editing.Run;
import io.fedit.relaxation.internal.dense.Model;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * The open nodes that all threads draw from, lowest bound first, and the lower bound that follows
 * from them. The root counts as taken by worker 0. Thread-safe.
 */
final class Frontier {
  private static final long MAX_BYTES = Math.min(1L << 30, Runtime.getRuntime().maxMemory() / 6);
  private static final long IDLE = Long.MAX_VALUE;

  private final Model model;
  private final Run run;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingLong(Node::bound));

  /** For each worker, a bound on all that it has taken and neither finished nor handed back. */
  private final long[] held;

  private long bytes;
  private volatile boolean abandoned;

  Frontier(Model model, Run run, int workers) {
    this.model = model;
    this.run = run;
    held = new long[workers];
    Arrays.fill(held, 1, workers, IDLE);
  }

  /** Takes a node, unless memory is short and its owner has to search it depth first. */
  synchronized boolean offer(Node node) {
    if (bytes > MAX_BYTES) {
      return false;
    }
    bytes += node.parent().bytes();
    open.add(node);
    notifyAll();
    return true;
  }

  /** Ends a worker's task and gives it the next, or null if there is none at the moment. */
  synchronized @Nullable Node next(int worker) {
    Node node = open.poll();
    bytes -= node == null ? 0 : node.parent().bytes();
    hold(worker, node == null ? IDLE : node.bound());
    return node;
  }

  /** Says that a worker has left its task unfinished, so that the others need not wait for it. */
  void abandon() {
    abandoned = true;
  }

  boolean isAbandoned() {
    return abandoned;
  }

  /** Waits a moment for another worker to offer a node. */
  @SuppressWarnings("WaitNotInLoop") // The caller loops, and has to poll its run meanwhile.
  synchronized void awaitOffer() {
    try {
      if (open.isEmpty()) {
        wait(2);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  /** Sets the bound of what a worker holds, and hands the run the bound of the whole tree. */
  synchronized void hold(int worker, long bound) {
    held[worker] = bound;
    long least = open.isEmpty() ? IDLE : open.peek().bound();
    for (long other : held) {
      least = Math.min(least, other);
    }
    // What was pruned costs at least as much as the best solution, or more than is allowed.
    long allowed = run.problem().maxCost();
    long pruned =
        Math.min(run.bestCost(), allowed < model.ticks().totalUnits() ? allowed + 1 : IDLE);
    run.certifyBound(least == IDLE ? pruned : Math.min(pruned, model.ticks().toUnits(least)));
  }
}
