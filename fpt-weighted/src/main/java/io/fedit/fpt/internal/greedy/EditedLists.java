package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.internal.search.AdjacencyLists;
import io.fedit.listing.internal.search.PairMatcher;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntUnaryOperator;

/** An edited graph as adjacency lists, for sparse graphs of any size. */
final class EditedLists implements EditedGraph {
  /** No search takes more work than this, so that the clock is read often enough. */
  private static final long LONGEST_SEARCH = 20_000_000;

  private final Graph input;
  private final AdjacencyLists graph;
  private final PairMatcher conflicts;
  private final PairMatcher copies;
  private long longestSearch = LONGEST_SEARCH;
  // The second part of a disconnected pattern may be anywhere, which takes this much more work.
  private final long wholeScan;
  private long merged;

  EditedLists(Problem problem, Edits edits) {
    input = problem.graph();
    graph = new AdjacencyLists(edits.apply());
    conflicts = PairMatcher.ofConflicts(problem.family(), graph);
    copies = PairMatcher.ofCopies(problem.family(), graph);
    boolean local = problem.family().hasIndependentComponents();
    wholeScan = local ? 0 : 4L * (input.vertexCount() + input.edgeCount());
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
    graph.toggle(u, v);
  }

  @Override
  public void editsAt(int vertex, IntArrayList ends) {
    int first = input.firstArc(vertex);
    differingFrom(vertex, input.degree(vertex), rank -> input.target(first + rank), ends);
  }

  @Override
  public void neighbors(int vertex, IntArrayList neighbors) {
    differingFrom(vertex, 0, rank -> rank, neighbors);
  }

  @Override
  public void difference(int u, int v, IntArrayList vertices) {
    differingFrom(u, graph.degree(v), rank -> graph.neighbor(v, rank), vertices);
  }

  /** Collects what is either a neighbour of the vertex or in the ascending row, but not both. */
  private void differingFrom(int vertex, int length, IntUnaryOperator row, IntArrayList out) {
    out.clear();
    int degree = graph.degree(vertex);
    int rank = 0;
    for (int i = 0; i < length; i++) {
      int other = row.applyAsInt(i);
      while (rank < degree && graph.neighbor(vertex, rank) < other) {
        out.add(graph.neighbor(vertex, rank++));
      }
      if (rank < degree && graph.neighbor(vertex, rank) == other) {
        rank++;
      } else {
        out.add(other);
      }
    }
    while (rank < degree) {
      out.add(graph.neighbor(vertex, rank++));
    }
    merged += degree + length;
  }

  @Override
  public void limitSearches(long work) {
    longestSearch = Math.min(work, LONGEST_SEARCH);
  }

  @Override
  public boolean forEachConflictThrough(int u, int v, CopyVisitor visitor) {
    return conflicts.forEachThrough(u, v, longestSearch + wholeScan, visitor);
  }

  @Override
  public boolean isFreeThrough(int u, int v) {
    return copies.forEachThrough(u, v, longestSearch + wholeScan, (pattern, copy) -> false);
  }

  @Override
  public long work() {
    return merged + conflicts.work() + copies.work();
  }
}
