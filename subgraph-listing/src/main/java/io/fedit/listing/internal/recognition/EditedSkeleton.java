package io.fedit.listing.internal.recognition;

import static io.fedit.graph.Forest.NO_PARENT;

import io.fedit.graph.Edits;
import io.fedit.graph.Partition;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Parallel;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;

/**
 * Decides whether edits make a graph quasi-threshold, on several threads and without building the
 * edited graph.
 *
 * <p>Rank the vertices by descending degree after the edits, and let each one's parent be its last
 * neighbour of a smaller rank. If the graph is quasi-threshold, that forest is its skeleton. It is
 * one exactly if each edge joins a vertex to an ancestor, and there are as many edges as such
 * pairs.
 */
public final class EditedSkeleton {
  private static final int MOST_COPIES = 4;

  private final Edits edits;
  private final CsrGraph graph;
  private final int threads;

  // By rank: the vertex, and the rank of its parent.
  private final int[] order;
  private final int[] above;

  private volatile boolean strayEdge;

  /** Looks at the edited edges from a vertex to the first {@code count} of these larger ones. */
  private interface RowVisitor {
    void visit(int vertex, int[] larger, int count);
  }

  private EditedSkeleton(Edits edits, int threads) {
    this.edits = edits;
    this.graph = CsrGraph.of(edits.graph());
    this.threads = threads;
    this.above = new int[graph.vertexCount()];
    this.order = new int[graph.vertexCount()];
  }

  /** Returns the skeleton of the edited graph, if it has one. */
  public static Optional<EditedSkeleton> of(Edits edits, int threads) {
    EditedSkeleton skeleton = new EditedSkeleton(edits, threads);
    skeleton.findParents(skeleton.rankByDegree());
    return skeleton.fitsEdges() ? Optional.of(skeleton) : Optional.empty();
  }

  /** Returns a new array with the parent of each vertex. */
  public int[] parents() {
    int[] parents = new int[order.length];
    for (int r = 0; r < order.length; r++) {
      parents[order[r]] = above[r] == NO_PARENT ? NO_PARENT : order[above[r]];
    }
    return parents;
  }

  /** Returns the components of the edited graph. */
  public Partition trees() {
    int[] treeByRank = new int[order.length];
    int[] trees = new int[order.length];
    for (int r = 0, count = 0; r < order.length; r++) {
      treeByRank[r] = above[r] == NO_PARENT ? count++ : treeByRank[above[r]];
      trees[order[r]] = treeByRank[r];
    }
    return Partition.of(trees);
  }

  /** Returns whether each component is a clique, which it is if no vertex has two children. */
  public boolean isCliques() {
    boolean[] hasChild = new boolean[order.length];
    for (int parent : above) {
      if (parent != NO_PARENT) {
        if (hasChild[parent]) {
          return false;
        }
        hasChild[parent] = true;
      }
    }
    return true;
  }

  /** Returns the rank of each vertex v at 2v. */
  private int[] rankByDegree() {
    int[] degrees = new int[order.length];
    Arrays.setAll(degrees, graph::degree);
    for (int i = 0; i < edits.size(); i++) {
      int change = edits.isInsertion(i) ? 1 : -1;
      degrees[edits.source(i)] += change;
      degrees[edits.target(i)] += change;
    }
    int highest = Arrays.stream(degrees).max().orElse(0);
    int[] next = new int[highest + 2];
    for (int degree : degrees) {
      next[highest - degree + 1]++;
    }
    for (int i = 1; i < next.length; i++) {
      next[i] += next[i - 1];
    }
    int[] ranks = new int[2 * order.length];
    for (int v = 0; v < order.length; v++) {
      ranks[2 * v] = next[highest - degrees[v]]++;
      order[ranks[2 * v]] = v;
    }
    return ranks;
  }

  /**
   * Threads that wrote to one array would take its cache lines from each other, so each has a copy.
   */
  private void findParents(int[] ranks) {
    List<int[]> copies = new CopyOnWriteArrayList<>();
    Parallel.forRanges(
        Math.min(threads, MOST_COPIES),
        graph.vertexCount(),
        () -> {
          int[] own = ranks.clone();
          copies.add(own);
          return new Rows((u, larger, count) -> raiseParents(own, u, larger, count))::visit;
        });
    Parallel.forRanges(
        threads,
        above.length,
        () ->
            (from, to) -> {
              Arrays.fill(above, from, to, NO_PARENT);
              for (int[] copy : copies) {
                for (int r = from; r < to; r++) {
                  above[r] = Math.max(above[r], copy[2 * order[r] + 1] - 1);
                }
              }
            });
  }

  /** Beside each rank, in the same cache line, goes one more than the parent's rank so far. */
  private static void raiseParents(int[] ranks, int u, int[] larger, int count) {
    int own = ranks[2 * u];
    int last = ranks[2 * u + 1];
    for (int i = 0; i < count; i++) {
      int v = larger[i];
      int other = ranks[2 * v];
      last = Math.max(last, ((other - own) >> 31) & (other + 1));
      ranks[2 * v + 1] = Math.max(ranks[2 * v + 1], ((own - other) >> 31) & (own + 1));
    }
    ranks[2 * u + 1] = last;
  }

  private boolean fitsEdges() {
    int n = order.length;
    int[] sizes = new int[n];
    long pairs = 0;
    for (int r = n - 1; r >= 0; r--) {
      pairs += sizes[r]++;
      if (above[r] != NO_PARENT) {
        sizes[above[r]] += sizes[r];
      }
    }
    if (pairs != (long) graph.edgeCount() + edits.insertions() - edits.deletions()) {
      return false;
    }
    // Each vertex gets the span of its subtree in a preorder. Two spans overlap only if they nest.
    int[] spans = new int[2 * n];
    int[] free = new int[n + 1];
    for (int r = 0; r < n; r++) {
      int start = free[above[r] + 1];
      free[above[r] + 1] += sizes[r];
      free[r + 1] = start + 1;
      spans[2 * order[r]] = start;
      spans[2 * order[r] + 1] = start + sizes[r];
    }
    forEachRow(
        (u, larger, count) -> {
          int overlap = -1;
          for (int i = 0; i < count; i++) {
            int v = larger[i];
            overlap &= (spans[2 * u] - spans[2 * v + 1]) & (spans[2 * v] - spans[2 * u + 1]);
          }
          if (overlap >= 0) {
            strayEdge = true;
          }
        });
    return !strayEdge;
  }

  private void forEachRow(RowVisitor visitor) {
    Parallel.forRanges(threads, graph.vertexCount(), () -> new Rows(visitor)::visit);
  }

  /** Merges rows with their edits, for one thread. */
  private final class Rows {
    private final RowVisitor visitor;
    private int[] larger = {};

    Rows(RowVisitor visitor) {
      this.visitor = visitor;
    }

    void visit(int from, int to) {
      int[] targets = graph.targets();
      int edit = firstEdit(from);
      for (int u = from; u < to; u++) {
        int arc = graph.firstArcToLarger(u);
        int end = graph.endArc(u);
        int lastEdit = edit;
        while (lastEdit < edits.size() && edits.source(lastEdit) == u) {
          lastEdit++;
        }
        if (larger.length < end - arc + lastEdit - edit) {
          larger = new int[2 * (end - arc + lastEdit - edit)];
        }
        int count = 0;
        while (arc < end && edit < lastEdit) {
          // Signs stand in for branches, which could not be predicted.
          int step = Integer.signum(targets[arc] - edits.target(edit));
          larger[count] = Math.min(targets[arc], edits.target(edit));
          count += step & 1;
          arc += (step - 1) >>> 31;
          edit += ~step >>> 31;
        }
        for (; edit < lastEdit; edit++) {
          larger[count++] = edits.target(edit);
        }
        System.arraycopy(targets, arc, larger, count, end - arc);
        visitor.visit(u, larger, count + end - arc);
      }
    }

    private int firstEdit(int vertex) {
      int low = 0;
      for (int high = edits.size(); low < high; ) {
        int middle = (low + high) >>> 1;
        if (edits.source(middle) < vertex) {
          low = middle + 1;
        } else {
          high = middle;
        }
      }
      return low;
    }
  }
}
