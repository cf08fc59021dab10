package io.fedit.graph;

/** Pairs of vertices that must end as edges, and pairs that must end as non-edges. Immutable. */
public final class FixedPairs {
  private final Graph edges;
  private final Graph nonEdges;

  private FixedPairs(Graph edges, Graph nonEdges) {
    this.edges = edges;
    this.nonEdges = nonEdges;
  }

  /** Starts with no fixed pair, for a graph with this many vertices. */
  public static Builder builder(int vertexCount) {
    return new Builder(vertexCount);
  }

  /** Returns the graph of the pairs that must be edges. */
  public Graph edges() {
    return edges;
  }

  /** Returns the graph of the pairs that must not be edges. */
  public Graph nonEdges() {
    return nonEdges;
  }

  /** Returns the edits that give the pairs their states in a graph on the same vertices. */
  public Edits editsOf(Graph graph) {
    Edits.Builder edits = Edits.builder(graph);
    edges.forEachEdge(
        (u, v) -> {
          if (!graph.hasEdge(u, v)) {
            edits.add(u, v);
          }
        });
    nonEdges.forEachEdge(
        (u, v) -> {
          if (graph.hasEdge(u, v)) {
            edits.add(u, v);
          }
        });
    return edits.build();
  }

  Graph pairs() {
    GraphBuilder both = Graph.builder(edges.vertexCount());
    edges.forEachEdge(both::addEdge);
    nonEdges.forEachEdge(both::addEdge);
    return both.build();
  }

  /** Collects pairs. One that is given both states leaves no solution. Not thread-safe. */
  public static final class Builder {
    private final GraphBuilder edges;
    private final GraphBuilder nonEdges;

    private Builder(int vertexCount) {
      edges = Graph.builder(vertexCount);
      nonEdges = Graph.builder(vertexCount);
    }

    public Builder edge(int u, int v) {
      return add(edges, u, v);
    }

    public Builder nonEdge(int u, int v) {
      return add(nonEdges, u, v);
    }

    public FixedPairs build() {
      return new FixedPairs(edges.build(), nonEdges.build());
    }

    private Builder add(GraphBuilder pairs, int u, int v) {
      if (u == v) {
        throw new IllegalArgumentException("a pair needs two vertices, not twice " + u);
      }
      pairs.addEdge(u, v);
      return this;
    }
  }
}
