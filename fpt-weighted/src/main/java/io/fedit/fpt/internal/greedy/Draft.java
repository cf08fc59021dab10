package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;

/**
 * An edited graph under local search. It can roll back the flips of a move, and return to the
 * cheapest state that was committed. A pair is an int with a vertex in each half.
 */
public final class Draft {
  public static final int MAX_VERTICES = 1 << 14;

  private final Problem problem;
  private final BitGraph input;
  private final BitGraph graph;
  private final int[] degrees;
  private final IntArrayList journal = new IntArrayList();
  private final IntOpenHashSet sinceBest = new IntOpenHashSet();
  private long cost;
  private long bestCost;

  public Draft(Problem problem, Edits start) {
    this.problem = problem;
    this.input = BitGraph.of(problem.graph());
    this.graph = input.copy();
    start.forEach(graph::toggle);
    this.degrees = new int[graph.vertexCount()];
    Arrays.setAll(degrees, graph::degree);
    this.cost = problem.cost(start);
    this.bestCost = cost;
  }

  static int pair(int u, int v) {
    return Math.min(u, v) << 16 | Math.max(u, v);
  }

  static int source(int pair) {
    return pair >>> 16;
  }

  static int target(int pair) {
    return pair & 0xffff;
  }

  Problem problem() {
    return problem;
  }

  /** Returns the live graph. Change it only through {@link #flip}. */
  public BitGraph graph() {
    return graph;
  }

  public int degree(int vertex) {
    return degrees[vertex];
  }

  long cost() {
    return cost;
  }

  long bestCost() {
    return bestCost;
  }

  boolean isEdited(int u, int v) {
    return graph.hasEdge(u, v) != input.hasEdge(u, v);
  }

  boolean allowsFlip(int u, int v) {
    return input.hasEdge(u, v) ? problem.mode().allowsDeletion() : problem.mode().allowsInsertion();
  }

  /** Returns what a flip that the mode allows adds to the cost. */
  long change(int u, int v) {
    return isEdited(u, v) ? -problem.cost(u, v) : problem.cost(u, v);
  }

  /** Collects the other ends of a vertex's edits. */
  void editsAt(int vertex, IntArrayList ends) {
    ends.clear();
    for (int word = 0; word < graph.wordsPerRow(); word++) {
      long edited = graph.word(vertex, word) ^ input.word(vertex, word);
      for (; edited != 0; edited &= edited - 1) {
        ends.add((word << 6) + Long.numberOfTrailingZeros(edited));
      }
    }
  }

  public void flip(int u, int v) {
    toggle(u, v);
    journal.add(pair(u, v));
  }

  /** Returns the number of flips since the last commit. */
  int flips() {
    return journal.size();
  }

  int flipped(int index) {
    return journal.getInt(index);
  }

  void rollBack(int flips) {
    while (journal.size() > flips) {
      int pair = journal.popInt();
      toggle(source(pair), target(pair));
    }
  }

  /** Keeps the flips, which must have led to a free graph. */
  void commit() {
    for (int i = 0; i < journal.size() && cost > bestCost; i++) {
      if (!sinceBest.add(journal.getInt(i))) {
        sinceBest.remove(journal.getInt(i));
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
    sinceBest.forEach(pair -> toggle(source(pair), target(pair)));
    sinceBest.clear();
  }

  public Edits edits() {
    Edits.Builder edits = Edits.builder(problem.graph());
    IntArrayList ends = new IntArrayList();
    for (int v = 0; v < graph.vertexCount(); v++) {
      editsAt(v, ends);
      for (int i = 0; i < ends.size() && ends.getInt(i) < v; i++) {
        edits.add(ends.getInt(i), v);
      }
    }
    return edits.build();
  }

  private void toggle(int u, int v) {
    cost += change(u, v);
    int step = graph.hasEdge(u, v) ? -1 : 1;
    degrees[u] += step;
    degrees[v] += step;
    graph.toggle(u, v);
  }
}
