package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Family;
import io.fedit.listing.Lister;
import io.fedit.listing.Pattern;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** An edited graph as a bit matrix, for small or dense graphs. */
final class EditedMatrix implements EditedGraph {
  /** With rows of up to so many words, a matrix pays however sparse the graph is. */
  private static final int SHORT_ROW = 7;

  /** A search in a matrix cannot be interrupted, so it must not take more steps than these. */
  private static final double LONGEST_SEARCH = 2e9;

  /** A search that is stopped early takes about this part of the time of a whole one. */
  private static final int EARLY_PARTS = 8;

  private final BitGraph input;
  private final BitGraph graph;
  private final int[] degrees;
  private final Lister conflicts;
  private final Lister copies;
  private final boolean connected;
  private final double workPerVertex;
  private long work;

  EditedMatrix(Problem problem, Edits edits) {
    Family family = problem.family();
    input = BitGraph.of(problem.graph());
    graph = input.copy();
    edits.forEach(graph::toggle);
    degrees = new int[graph.vertexCount()];
    Arrays.setAll(degrees, graph::degree);
    conflicts = Lister.ofConflicts(family, graph);
    copies = Lister.of(family, graph);
    connected = family.hasIndependentComponents();
    workPerVertex =
        graph.wordsPerRow()
            * family.patterns().stream().mapToDouble(p -> Math.pow(6, p.size() - 4) / 2).sum();
  }

  static boolean suits(Problem problem) {
    Graph graph = problem.graph();
    int n = graph.vertexCount();
    int words = n / 64 + 1;
    int largest = problem.family().patterns().stream().mapToInt(Pattern::size).max().orElseThrow();
    // Long searches favour the lists, where they can be given up.
    double neighborsPerWord = largest <= 3 ? 1 : largest == 4 ? 2 : 4;
    boolean dense = words <= SHORT_ROW || 2.0 * graph.edgeCount() / n >= neighborsPerWord * words;
    return dense
        && n <= BitGraph.MAX_VERTICES / 4
        && Math.pow(n, largest - 3) * words <= LONGEST_SEARCH;
  }

  @Override
  public boolean hasEdge(int u, int v) {
    return graph.hasEdge(u, v);
  }

  @Override
  public boolean isEdited(int u, int v) {
    return graph.hasEdge(u, v) != input.hasEdge(u, v);
  }

  @Override
  public void toggle(int u, int v) {
    int step = graph.hasEdge(u, v) ? -1 : 1;
    degrees[u] += step;
    degrees[v] += step;
    graph.toggle(u, v);
  }

  @Override
  public void editsAt(int vertex, IntArrayList ends) {
    ends.clear();
    for (int word = 0; word < graph.wordsPerRow(); word++) {
      append(graph.word(vertex, word) ^ input.word(vertex, word), word, ends);
    }
  }

  @Override
  public void neighbors(int vertex, IntArrayList neighbors) {
    neighbors.clear();
    for (int word = 0; word < graph.wordsPerRow(); word++) {
      append(graph.word(vertex, word), word, neighbors);
    }
  }

  @Override
  public void difference(int u, int v, IntArrayList vertices) {
    vertices.clear();
    for (int word = 0; word < graph.wordsPerRow(); word++) {
      append(graph.word(u, word) ^ graph.word(v, word), word, vertices);
    }
    work += graph.wordsPerRow();
  }

  private static void append(long bits, int word, IntArrayList vertices) {
    for (long rest = bits; rest != 0; rest &= rest - 1) {
      vertices.add((word << 6) + Long.numberOfTrailingZeros(rest));
    }
  }

  @Override
  public boolean forEachConflictThrough(int u, int v, CopyVisitor visitor) {
    boolean complete = conflicts.forEachThrough(u, v, visitor);
    work += searchWork(u, v) / (complete ? 1 : EARLY_PARTS);
    return complete;
  }

  @Override
  public boolean isFreeThrough(int u, int v) {
    work += searchWork(u, v);
    return copies.forEachThrough(u, v, (pattern, copy) -> false);
  }

  @Override
  public long work() {
    return work;
  }

  private long searchWork(int u, int v) {
    int reach = connected ? degrees[u] + degrees[v] : graph.vertexCount() / 4;
    return (long) (workPerVertex * reach);
  }
}
