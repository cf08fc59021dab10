package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.graph.internal.Pairs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;

/**
 * An edited graph under local search, with its cost. It can roll back the flips of a move, and
 * return to the cheapest state that was committed. Pairs are packed by {@link Pairs}.
 *
 * <p>The start may edit pairs that must not be edited. They count for nothing in the cost, and once
 * they are taken back they cannot be flipped again.
 */
final class Draft {
  private final Problem problem;
  private final EditedGraph graph;
  private final LongArrayList journal = new LongArrayList();
  private final LongOpenHashSet sinceBest = new LongOpenHashSet();
  private long cost;
  private long bestCost;

  Draft(Problem problem, Edits start) {
    this.problem = problem;
    this.graph = EditedGraph.of(problem, start);
    cost = problem.cost(start);
    if (cost == Problem.INFINITE) {
      cost = 0;
      start.forEach((u, v) -> cost += finiteCost(u, v));
    }
    bestCost = cost;
  }

  Problem problem() {
    return problem;
  }

  /** Returns the live graph. Change it only through {@link #flip}. */
  EditedGraph graph() {
    return graph;
  }

  long cost() {
    return cost;
  }

  long bestCost() {
    return bestCost;
  }

  /** Returns what a flip adds to the cost, or {@link Problem#INFINITE} if it is not allowed. */
  long change(int u, int v) {
    return graph.isEdited(u, v) ? -finiteCost(u, v) : problem.cost(u, v);
  }

  void flip(int u, int v) {
    long pair = Pairs.of(u, v);
    toggle(pair);
    journal.add(pair);
  }

  /** Returns the number of flips since the last commit. */
  int flips() {
    return journal.size();
  }

  long flipped(int index) {
    return journal.getLong(index);
  }

  void rollBack(int flips) {
    while (journal.size() > flips) {
      toggle(journal.popLong());
    }
  }

  /** Keeps the flips, which must have led to a free graph. */
  void commit() {
    for (int i = 0; i < journal.size() && cost > bestCost; i++) {
      if (!sinceBest.add(journal.getLong(i))) {
        sinceBest.remove(journal.getLong(i));
      }
    }
    journal.clear();
    if (cost <= bestCost) {
      bestCost = cost;
      sinceBest.clear();
      sinceBest.trim();
    }
  }

  void returnToBest() {
    sinceBest.forEach(this::toggle);
    sinceBest.clear();
  }

  Edits edits() {
    Edits.Builder edits = Edits.builder(problem.graph());
    IntArrayList ends = new IntArrayList();
    for (int v = 0; v < problem.graph().vertexCount(); v++) {
      graph.editsAt(v, ends);
      for (int i = 0; i < ends.size() && ends.getInt(i) < v; i++) {
        edits.add(ends.getInt(i), v);
      }
    }
    return edits.build();
  }

  private void toggle(long pair) {
    int u = Pairs.smaller(pair);
    int v = Pairs.larger(pair);
    cost += graph.isEdited(u, v) ? -finiteCost(u, v) : finiteCost(u, v);
    graph.toggle(u, v);
  }

  private long finiteCost(int u, int v) {
    long price = problem.cost(u, v);
    return price == Problem.INFINITE ? 0 : price;
  }
}
