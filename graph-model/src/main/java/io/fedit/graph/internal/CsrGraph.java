package io.fedit.graph.internal;

import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A graph in compressed sparse rows, whose arrays hot loops may read but never write. */
public final class CsrGraph implements Graph {
  private static final int MANY_EDGES = 1 << 15;

  private final Labels labels;
  private final int[] offsets;
  private final int[] targets;

  /** Takes over rows that are already ascending, symmetric and free of loops and repeats. */
  public CsrGraph(Labels labels, int[] offsets, int[] targets) {
    this.labels = labels;
    this.offsets = offsets;
    this.targets = targets;
  }

  public static CsrGraph of(Graph graph) {
    return (CsrGraph) graph;
  }

  /** Builds from the edges {@code ends[2i], ends[2i+1]}, dropping loops and repeats. */
  public static CsrGraph fromEdges(Labels labels, int[] ends, int edgeCount) {
    return fromEdges(labels, ends, edgeCount, 1);
  }

  /** Does the same on up to so many threads. */
  public static CsrGraph fromEdges(Labels labels, int[] ends, int edgeCount, int threads) {
    if (edgeCount >= MANY_EDGES) {
      return BlockSort.build(labels, ends, edgeCount, threads);
    }
    int n = labels.size();
    int[] offsets = new int[n + 1];
    for (int i = 0; i < 2 * edgeCount; i++) {
      offsets[ends[i] + 1]++;
    }
    for (int v = 0; v < n; v++) {
      offsets[v + 1] += offsets[v];
    }
    int[] next = Arrays.copyOf(offsets, n);
    int[] targets = new int[2 * edgeCount];
    for (int i = 0; i < 2 * edgeCount; i++) {
      targets[next[ends[i]]++] = ends[i ^ 1];
    }
    int size = 0;
    for (int v = 0; v < n; v++) {
      int first = offsets[v];
      offsets[v] = size;
      Arrays.sort(targets, first, next[v]);
      int previous = -1;
      for (int arc = first; arc < next[v]; arc++) {
        int target = targets[arc];
        if (target != previous && target != v) {
          targets[size++] = target;
        }
        previous = target;
      }
    }
    offsets[n] = size;
    return new CsrGraph(
        labels, offsets, size == targets.length ? targets : Arrays.copyOf(targets, size));
  }

  /** Returns the first arc of each vertex, and the number of arcs last. */
  public int[] offsets() {
    return offsets;
  }

  public int[] targets() {
    return targets;
  }

  @Override
  public int vertexCount() {
    return offsets.length - 1;
  }

  @Override
  public int edgeCount() {
    return offsets[offsets.length - 1] / 2;
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public int firstArc(int vertex) {
    return offsets[vertex];
  }

  @Override
  public int endArc(int vertex) {
    return offsets[vertex + 1];
  }

  @Override
  public int target(int arc) {
    return targets[arc];
  }

  @Override
  public int arc(int u, int v) {
    return Math.max(-1, Arrays.binarySearch(targets, offsets[u], offsets[u + 1], v));
  }

  /** Returns the first arc from {@code vertex} to a larger vertex, or else its {@link #endArc}. */
  public int firstArcToLarger(int vertex) {
    return ~Arrays.binarySearch(targets, offsets[vertex], offsets[vertex + 1], vertex);
  }

  /**
   * Returns the first arc from {@code from} on whose target is at least this vertex, or else {@code
   * end}, the end of the row. The time is logarithmic in the distance.
   */
  public int seek(int from, int end, int vertex) {
    int low = from;
    int step = 1;
    while (step <= end - low && targets[low + step - 1] < vertex) {
      low += step;
      step *= 2;
    }
    int found = Arrays.binarySearch(targets, low, low + Math.min(step - 1, end - low), vertex);
    return found < 0 ? ~found : found;
  }

  /** Implements {@link #induced}, in time linear in the degrees of {@code vertices}. */
  public CsrGraph subgraph(int[] vertices) {
    IntUnaryOperator position = positions(vertices);
    long arcs = 0;
    for (int v : vertices) {
      arcs += degree(v);
    }
    int[] newOffsets = new int[vertices.length + 1];
    int[] newTargets = new int[Math.toIntExact(arcs)];
    int size = 0;
    for (int i = 0; i < vertices.length; i++) {
      if (position.applyAsInt(vertices[i]) != i) {
        throw new IllegalArgumentException("vertex " + vertices[i] + " is given twice");
      }
      for (int arc = offsets[vertices[i]]; arc < offsets[vertices[i] + 1]; arc++) {
        int target = position.applyAsInt(targets[arc]);
        if (target >= 0) {
          newTargets[size++] = target;
        }
      }
      Arrays.sort(newTargets, newOffsets[i], size);
      newOffsets[i + 1] = size;
    }
    return new CsrGraph(
        labels.select(vertices),
        newOffsets,
        size == arcs ? newTargets : Arrays.copyOf(newTargets, size));
  }

  private IntUnaryOperator positions(int[] vertices) {
    // An array for each of thousands of small components would take quadratic time.
    if (vertices.length < vertexCount() / 64) {
      Int2IntOpenHashMap map = new Int2IntOpenHashMap(vertices.length);
      map.defaultReturnValue(-1);
      for (int i = 0; i < vertices.length; i++) {
        map.put(vertices[i], i);
      }
      return map;
    }
    int[] array = new int[vertexCount()];
    for (int i = 0; i < vertices.length; i++) {
      array[vertices[i]] = i + 1;
    }
    return v -> array[v] - 1;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof CsrGraph that
        && Arrays.equals(offsets, that.offsets)
        && Arrays.equals(targets, that.targets)
        && labels.equals(that.labels);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(offsets) + Arrays.hashCode(targets);
  }

  @Override
  public String toString() {
    return "graph with " + vertexCount() + " vertices and " + edgeCount() + " edges";
  }
}
