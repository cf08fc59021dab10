package io.fedit.graph;

import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Pairs;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A set of vertex pairs to flip in a graph: its edges are deleted, the others inserted. Edits are
 * numbered in ascending order, and equal when their pairs are. Immutable.
 */
public final class Edits {
  private final Graph graph;
  private final long[] pairs;
  private volatile @Nullable BitSet inserted;

  private Edits(Graph graph, long[] pairs) {
    this.graph = graph;
    this.pairs = pairs;
  }

  public static Builder builder(Graph graph) {
    return new Builder(graph);
  }

  public static Edits none(Graph graph) {
    return new Edits(graph, new long[0]);
  }

  /** Returns the edits that turn one graph into another on the same vertices. */
  public static Edits between(Graph from, Graph to) {
    if (from.vertexCount() != to.vertexCount()) {
      throw new IllegalArgumentException("the vertices differ: " + from + ", " + to);
    }
    Builder edits = builder(from);
    int[] row = new int[from.vertexCount()];
    for (int u = 0; u < row.length; u++) {
      int end = differingNeighbors(CsrGraph.of(from), CsrGraph.of(to), u, row, 0);
      for (int i = 0; i < end; i++) {
        if (u < row[i]) {
          edits.add(u, row[i]);
        }
      }
    }
    return edits.build();
  }

  /** Returns the graph that these edits apply to. */
  public Graph graph() {
    return graph;
  }

  public int size() {
    return pairs.length;
  }

  /** Returns the smaller vertex of an edit. */
  public int source(int index) {
    return Pairs.smaller(pairs[index]);
  }

  /** Returns the larger vertex of an edit. */
  public int target(int index) {
    return Pairs.larger(pairs[index]);
  }

  public boolean isInsertion(int index) {
    return inserted().get(Objects.checkIndex(index, pairs.length));
  }

  public boolean contains(int u, int v) {
    return Arrays.binarySearch(pairs, Pairs.of(u, v)) >= 0;
  }

  /** Counts the insertions. */
  public int insertions() {
    return inserted().cardinality();
  }

  /**
   * Looks all edits up at once. They ascend as the rows do, so each search goes on from the last.
   */
  private BitSet inserted() {
    BitSet known = inserted;
    if (known == null) {
      known = new BitSet(pairs.length);
      CsrGraph rows = CsrGraph.of(graph);
      for (int i = 0, arc = 0; i < pairs.length; i++) {
        int end = rows.endArc(source(i));
        arc = rows.seek(Math.max(arc, rows.firstArc(source(i))), end, target(i));
        if (arc == end || rows.target(arc) != target(i)) {
          known.set(i);
        }
      }
      inserted = known;
    }
    return known;
  }

  /** Counts the deletions. */
  public int deletions() {
    return size() - insertions();
  }

  public void forEach(PairConsumer action) {
    for (long pair : pairs) {
      action.accept(Pairs.smaller(pair), Pairs.larger(pair));
    }
  }

  /** Builds the edited graph, with the same labels, in linear time. */
  public Graph apply() {
    if (pairs.length == 0) {
      return graph;
    }
    GraphBuilder builder = Graph.builder(graph.labels());
    forEach(builder::addEdge);
    CsrGraph flips = CsrGraph.of(builder.build());
    int n = graph.vertexCount();
    int[] offsets = new int[n + 1];
    int[] targets = new int[Math.toIntExact(2 * (graph.edgeCount() + 2L * insertions() - size()))];
    for (int u = 0; u < n; u++) {
      offsets[u + 1] = differingNeighbors(CsrGraph.of(graph), flips, u, targets, offsets[u]);
    }
    return new CsrGraph(graph.labels(), offsets, targets);
  }

  /** Appends the neighbours that u has in exactly one of the graphs, and returns the new end. */
  private static int differingNeighbors(CsrGraph one, CsrGraph other, int u, int[] out, int end) {
    int[] left = one.targets();
    int[] right = other.targets();
    int i = one.firstArc(u);
    int j = other.firstArc(u);
    int leftEnd = one.endArc(u);
    int rightEnd = other.endArc(u);
    while (i < leftEnd && j < rightEnd) {
      if (left[i] == right[j]) {
        i++;
        j++;
      } else {
        out[end++] = left[i] < right[j] ? left[i++] : right[j++];
      }
    }
    System.arraycopy(left, i, out, end, leftEnd - i);
    end += leftEnd - i;
    System.arraycopy(right, j, out, end, rightEnd - j);
    return end + rightEnd - j;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Edits that && Arrays.equals(pairs, that.pairs);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(pairs);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "[", "]");
    for (int i = 0; i < pairs.length; i++) {
      text.add(
          (isInsertion(i) ? "+" : "-") + graph.label(source(i)) + " " + graph.label(target(i)));
    }
    return text.toString();
  }

  /** Collects edits in any order; a repeated pair counts once. Not thread-safe. */
  public static final class Builder {
    private final Graph graph;
    private final LongArrayList added = new LongArrayList();

    private Builder(Graph graph) {
      this.graph = graph;
    }

    public Builder add(int u, int v) {
      int n = graph.vertexCount();
      if (Objects.checkIndex(u, n) == Objects.checkIndex(v, n)) {
        throw new IllegalArgumentException("an edit needs two vertices, not twice " + u);
      }
      added.add(Pairs.of(u, v));
      return this;
    }

    public Edits build() {
      long[] pairs = added.toLongArray();
      Pairs.sort(pairs, graph.vertexCount());
      int size = 0;
      for (int i = 0; i < pairs.length; i++) {
        if (i == 0 || pairs[i] != pairs[i - 1]) {
          pairs[size++] = pairs[i];
        }
      }
      return new Edits(graph, size == pairs.length ? pairs : Arrays.copyOf(pairs, size));
    }
  }
}
