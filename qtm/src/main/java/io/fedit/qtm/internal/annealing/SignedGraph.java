package io.fedit.qtm.internal.annealing;

import io.fedit.editing.EditMode;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Renumbering;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * What it gains to join two vertices in the result: the cost of deleting an edge, or minus the cost
 * of inserting a non-edge. A solution's <em>score</em> is the sum over its edges, and its cost is a
 * constant less its score. Pairs that have no arc here weigh {@code -penalty}.
 *
 * <p>Weights are doubles so that noise can be added. They only guide the search; the cost of a
 * result is computed exactly from its edits.
 */
public final class SignedGraph {
  /** A move with more neighbours than this outgrows the cache. */
  private static final int HUB = 1 << 12;

  /** What a move takes beside its arcs. */
  private static final int VERTEX_STEPS = 8;

  public final int[] offsets;
  public final int[] targets;

  /** The weight of each arc, or null if all weigh {@link #edgeWeight}. */
  public final double @Nullable [] weights;

  public final double edgeWeight;
  public final double penalty;

  /** The cost of a typical edit, which temperatures are multiples of. */
  public final double typicalCost;

  /** The vertices with an arc that does not weigh {@link #edgeWeight}. */
  private final BitSet uneven = new BitSet();

  private SignedGraph(
      int[] offsets,
      int[] targets,
      double @Nullable [] weights,
      double edgeWeight,
      double penalty,
      double typicalCost) {
    this.offsets = offsets;
    this.targets = targets;
    this.weights = weights;
    this.edgeWeight = edgeWeight;
    this.penalty = penalty;
    this.typicalCost = typicalCost;
    for (int v = 0; weights != null && v < offsets.length - 1; v++) {
      int arc = offsets[v];
      while (arc < offsets[v + 1] && weights[arc] == edgeWeight) {
        arc++;
      }
      uneven.set(v, arc < offsets[v + 1]);
    }
  }

  /** Weighs an instance. A forbidden edit costs more than all other edits together. */
  public static SignedGraph of(Instance instance, EditMode mode) {
    Costs costs = instance.costs();
    Graph graph = instance.graph();
    CsrGraph pairs = CsrGraph.of(costs.isUniform() ? graph : union(graph, costs.listedPairs()));
    double[] weights = costs.isUniform() ? null : new double[2 * pairs.edgeCount()];
    int n = graph.vertexCount();
    double deletions = weights == null ? (double) costs.deletion() * graph.edgeCount() : 0;
    double insertions = 0;
    int listedNonEdges = 0;
    int fixedEdges = 0;
    for (int u = 0; weights != null && u < n; u++) {
      for (int arc = pairs.firstArc(u); arc < pairs.endArc(u); arc++) {
        boolean edge = graph.hasEdge(u, pairs.target(arc));
        long units = instance.cost(u, pairs.target(arc));
        double cost = units == Costs.FORBIDDEN ? Double.POSITIVE_INFINITY : (double) units;
        weights[arc] = edge ? cost : -cost;
        if (units == Costs.FORBIDDEN) {
          fixedEdges += edge && u < pairs.target(arc) ? 1 : 0;
          continue;
        }
        deletions += edge ? cost / 2 : 0;
        insertions += edge ? 0 : cost / 2;
        listedNonEdges += edge || u > pairs.target(arc) ? 0 : 1;
      }
    }
    double deletion = deletions / Math.max(1, graph.edgeCount() - fixedEdges);
    double insertion =
        listedNonEdges > 0 ? insertions / listedNonEdges : (double) costs.insertion();
    double typical =
        switch (mode) {
          case DELETE_ONLY -> deletion;
          case INSERT_ONLY -> insertion;
          case INSERT_AND_DELETE -> Math.sqrt(deletion * insertion);
        };
    double allEdits =
        (mode.allowsDeletion() ? deletions : 0)
            + (mode.allowsInsertion() ? insertions + (double) costs.insertion() * n * n : 0);
    // The second term is more than the noise of a move can add up to. It is whole, to keep sums
    // exact.
    double forbidden = 2 * allEdits + 100 * Math.ceil(typical + 1) * n;
    for (int arc = 0; weights != null && arc < weights.length; arc++) {
      // A non-edge that costs nothing weighs -0.0, so the sign always tells the kind of pair.
      double sign = Math.copySign(1, weights[arc]);
      boolean allowed = sign > 0 ? mode.allowsDeletion() : mode.allowsInsertion();
      if (!allowed || Double.isInfinite(weights[arc])) {
        weights[arc] = sign * forbidden;
      }
    }
    return new SignedGraph(
        pairs.offsets(),
        pairs.targets(),
        weights,
        mode.allowsDeletion() ? (double) costs.deletion() : forbidden,
        mode.allowsInsertion() ? (double) costs.insertion() : forbidden,
        typical > 0 ? typical : 1);
  }

  private static Graph union(Graph one, Graph other) {
    GraphBuilder union = Graph.builder(one.vertexCount());
    one.forEachEdge(union::addEdge);
    other.forEachEdge(union::addEdge);
    return union.build();
  }

  public int vertexCount() {
    return offsets.length - 1;
  }

  public int arcCount() {
    return offsets[offsets.length - 1];
  }

  /** Returns the steps that one round of moves takes, roughly. */
  public long size() {
    return arcCount() + (long) VERTEX_STEPS * vertexCount();
  }

  /** Returns one vertex's part of the {@link #size}. */
  public int size(int vertex) {
    return degree(vertex) + VERTEX_STEPS;
  }

  /** Returns the root of the mean degree: about how much the scores of two places differ. */
  double spread() {
    return Math.sqrt((double) arcCount() / Math.max(1, vertexCount()));
  }

  /** Returns the temperature, in typical costs, at which most vertices leave their places. */
  double usualHeat() {
    return 1.5 + 0.4 * spread();
  }

  public int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }

  /** Returns the score of keeping every edge and inserting none, which no solution exceeds. */
  public double idealScore() {
    if (weights == null) {
      return edgeWeight * arcCount() / 2;
    }
    double sum = 0;
    for (int arc = 0; arc < arcCount(); arc++) {
      sum += Math.max(0, weights[arc]);
    }
    return sum / 2;
  }

  /**
   * Returns whether all arcs of the vertex weigh {@link #edgeWeight}, which allows a faster move.
   */
  public boolean isUniformAt(int vertex) {
    return !uneven.get(vertex);
  }

  public double weight(int arc) {
    return weights == null ? edgeWeight : weights[arc];
  }

  /** Returns the graph whose vertex i is {@code order[i]}. */
  public SignedGraph renumbered(int[] order) {
    if (weights != null) {
      return induced(order, Renumbering.inverse(order));
    }
    // This way the rows come out sorted, and the move of a hub sweeps through memory in order.
    Graph graph = new CsrGraph(Labels.numbered(order.length, 0), offsets, targets);
    CsrGraph sorted = Renumbering.apply(graph, order);
    return new SignedGraph(
        sorted.offsets(), sorted.targets(), null, edgeWeight, penalty, typicalCost);
  }

  /**
   * Returns the subgraph whose vertex i is {@code vertices[i]}. {@code position} has that i for
   * each of them and any value for the others, so disjoint subgraphs can share one array.
   */
  SignedGraph induced(int[] vertices, int[] position) {
    int capacity = 0;
    for (int v : vertices) {
      capacity += degree(v);
    }
    int count = vertices.length;
    boolean all = count == vertexCount();
    int[] newOffsets = new int[count + 1];
    int[] newTargets = new int[capacity];
    double[] newWeights = weights == null ? null : new double[capacity];
    int size = 0;
    // Copying the rows and looking up their targets are loops of their own, whose cache misses
    // overlap.
    for (int i = 0, at = 0; i < count; at += degree(vertices[i++])) {
      System.arraycopy(targets, offsets[vertices[i]], newTargets, at, degree(vertices[i]));
    }
    for (int arc = 0; arc < capacity; arc++) {
      newTargets[arc] = position[newTargets[arc]];
    }
    for (int i = 0, copy = 0; i < count; i++) {
      for (int arc = offsets[vertices[i]], end = offsets[vertices[i] + 1]; arc < end; arc++) {
        int at = newTargets[copy++];
        if (all || (at < count && vertices[at] == targets[arc])) {
          if (newWeights != null) {
            newWeights[size] = weight(arc);
          }
          newTargets[size++] = at;
        }
      }
      if (weights == null && size - newOffsets[i] > Math.max(HUB, count / Long.SIZE)) {
        sortRow(newTargets, newOffsets[i], size);
      }
      newOffsets[i + 1] = size;
    }
    return new SignedGraph(newOffsets, newTargets, newWeights, edgeWeight, penalty, typicalCost);
  }

  /** Sorts a long row, so that the move of its hub sweeps through memory in order. */
  private static void sortRow(int[] targets, int from, int to) {
    BitSet row = new BitSet();
    for (int arc = from; arc < to; arc++) {
      row.set(targets[arc]);
    }
    for (int arc = from, target = -1; arc < to; arc++) {
      target = row.nextSetBit(target + 1);
      targets[arc] = target;
    }
  }
}
