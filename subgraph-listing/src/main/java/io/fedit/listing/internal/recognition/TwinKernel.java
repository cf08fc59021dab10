package io.fedit.listing.internal.recognition;

import io.fedit.graph.Graph;
import io.fedit.graph.PairConsumer;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Removes twins until no class of them is larger than a pattern could use, which keeps a copy of
 * every pattern that has one. Neighbourhoods are compared by a sum of random keys first, and then
 * exactly, in expected O(m log n) time in all.
 */
public final class TwinKernel {
  private final Graph graph;
  private final long[] keys;
  private final long[] sums;
  private final int[] degrees;
  private final boolean[] removed;
  // A vertex is either filed in both tables under its current sum, or waits in the queue.
  private final boolean[] filed;
  private final IntArrayFIFOQueue queue = new IntArrayFIFOQueue();
  // From the sum of a neighbourhood to the size of its class in the high half and a member in the
  // low.
  private final Long2LongOpenHashMap closed = new Long2LongOpenHashMap();
  private final Long2LongOpenHashMap open = new Long2LongOpenHashMap();

  private TwinKernel(Graph graph) {
    int n = graph.vertexCount();
    this.graph = graph;
    this.keys = new SplittableRandom(n).longs(n).toArray();
    this.sums = new long[n];
    this.degrees = new int[n];
    this.removed = new boolean[n];
    this.filed = new boolean[n];
    for (int v = 0; v < n; v++) {
      degrees[v] = graph.degree(v);
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        sums[v] += keys[graph.target(arc)];
      }
      queue.enqueue(v);
    }
  }

  /** Returns the vertices that stay, given the most adjacent and non-adjacent twins to keep. */
  public static int[] of(Graph graph, int trueTwins, int falseTwins) {
    return new TwinKernel(graph).reduce(trueTwins, falseTwins, (kept, merged) -> {});
  }

  /** Merges all twins, reports each with the one that stays first, and counts what is left. */
  public static int mergeAll(Graph graph, PairConsumer merges) {
    return new TwinKernel(graph).reduce(1, 1, merges).length;
  }

  private int[] reduce(int trueTwins, int falseTwins, PairConsumer merges) {
    while (!queue.isEmpty()) {
      int v = queue.dequeueInt();
      long closedClass = closed.get(sums[v] + keys[v]);
      long openClass = open.get(sums[v]);
      boolean hasTrueTwin = isSurplus(v, closedClass, trueTwins);
      if (hasTrueTwin || isSurplus(v, openClass, falseTwins)) {
        merges.accept((int) (hasTrueTwin ? closedClass : openClass), v);
        remove(v);
      } else {
        closed.put(sums[v] + keys[v], joined(closedClass, v));
        open.put(sums[v], joined(openClass, v));
        filed[v] = true;
      }
    }
    return IntStream.range(0, removed.length).filter(v -> !removed[v]).toArray();
  }

  private static long joined(long twinClass, int v) {
    return ((twinClass >>> 32) + 1) << 32 | v;
  }

  private boolean isSurplus(int v, long twinClass, int allowed) {
    int twin = (int) twinClass;
    if (twinClass >>> 32 < allowed || degrees[twin] != degrees[v]) {
      return false;
    }
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      if (!removed[w] && w != twin && !graph.hasEdge(twin, w)) {
        return false;
      }
    }
    return true;
  }

  private void remove(int v) {
    removed[v] = true;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      int w = graph.target(arc);
      if (filed[w]) {
        // The twins of w are neighbours of v too, so its whole classes are filed anew.
        closed.remove(sums[w] + keys[w]);
        open.remove(sums[w]);
        filed[w] = false;
        queue.enqueue(w);
      }
      sums[w] -= keys[v];
      degrees[w]--;
    }
  }
}
