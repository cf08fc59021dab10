package io.fedit.graph;

import io.fedit.graph.internal.CsrGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;

/** Collects the edges of a {@link Graph}. Loops and repeats are dropped. Not thread-safe. */
public final class GraphBuilder {
  private final Labels labels;
  private final IntArrayList ends = new IntArrayList();

  GraphBuilder(Labels labels) {
    this.labels = labels;
  }

  public GraphBuilder addEdge(int u, int v) {
    Objects.checkIndex(u, labels.size());
    Objects.checkIndex(v, labels.size());
    ends.add(u);
    ends.add(v);
    return this;
  }

  /** Builds the graph in linear time. */
  public Graph build() {
    return CsrGraph.fromEdges(labels, ends.elements(), ends.size() / 2);
  }
}
