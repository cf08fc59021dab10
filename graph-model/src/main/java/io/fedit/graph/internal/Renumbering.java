package io.fedit.graph.internal;

import io.fedit.graph.Graph;
import java.util.Arrays;

/** Vertex orders, and graphs renumbered by them. An order lists the old numbers by new number. */
public final class Renumbering {
  private Renumbering() {}

  /** Sorts the vertices by descending degree, and equal ones by number, in linear time. */
  public static int[] byDescendingDegree(Graph graph) {
    int n = graph.vertexCount();
    int[] next = new int[n + 1];
    for (int v = 0; v < n; v++) {
      next[n - graph.degree(v)]++;
    }
    for (int i = 0; i < n; i++) {
      next[i + 1] += next[i];
    }
    int[] order = new int[n];
    for (int v = 0; v < n; v++) {
      order[next[n - 1 - graph.degree(v)]++] = v;
    }
    return order;
  }

  /** Returns the new number of each old one. */
  public static int[] inverse(int[] order) {
    int[] position = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      position[order[i]] = i;
    }
    return position;
  }

  /** Renumbers all vertices. Filling the rows in the new order sorts them without comparisons. */
  public static CsrGraph apply(Graph graph, int[] order) {
    int n = order.length;
    int[] oldOffsets = CsrGraph.of(graph).offsets();
    int[] oldTargets = CsrGraph.of(graph).targets();
    int[] offsets = new int[n + 1];
    int[] next = new int[n];
    for (int v = 0; v < n; v++) {
      next[order[v]] = offsets[v];
      offsets[v + 1] = offsets[v] + graph.degree(order[v]);
    }
    int[] targets = new int[offsets[n]];
    for (int v = 0; v < n; v++) {
      for (int arc = oldOffsets[order[v]], end = oldOffsets[order[v] + 1]; arc < end; arc++) {
        targets[next[oldTargets[arc]]++] = v;
      }
    }
    return new CsrGraph(graph.labels().select(order), offsets, targets);
  }

  /** Returns {@code 0, 1, ..., count - 1}. */
  public static int[] identity(int count) {
    int[] order = new int[count];
    Arrays.setAll(order, i -> i);
    return order;
  }
}
