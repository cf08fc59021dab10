package io.fedit.fpt.internal.greedy.core;

import io.fedit.editing.Problem;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;

/**
 * What it saves to have an edge at a pair: its deletion cost, or minus its insertion cost. An edit
 * that is not allowed gets a price that outweighs all other pairs of a vertex.
 */
final class Gains {
  /** The edges and the listed pairs. */
  final Graph pairs;

  /** The gain at each arc of {@link #pairs}. */
  final double[] atArc;

  /** The cost of inserting any other pair. */
  final double insertion;

  /** The mean cost of the edits that are allowed among the pairs, or else 1. */
  final double typical;

  private final double penalty;

  Gains(Problem problem) {
    Graph graph = problem.graph();
    Costs costs = problem.instance().costs();
    pairs = costs.isUniform() ? graph : union(graph, costs.listedPairs());
    atArc = new double[2 * pairs.edgeCount()];
    double largest = (double) Math.max(costs.insertion(), costs.deletion());
    for (int arc = 2 * costs.listedPairs().edgeCount() - 1; arc >= 0; arc--) {
      long cost = costs.listedCost(arc);
      largest = Math.max(largest, cost == Costs.FORBIDDEN ? 0 : (double) cost);
    }
    penalty = 2 * (largest + 1) * graph.vertexCount();
    boolean inserts = problem.mode().allowsInsertion();
    insertion = inserts ? (double) costs.insertion() : penalty;
    long deletion = problem.mode().allowsDeletion() ? costs.deletion() : Problem.INFINITE;
    double sum = 0;
    long allowed = 0;
    for (int u = 0; u < pairs.vertexCount(); u++) {
      for (int arc = pairs.firstArc(u); arc < pairs.endArc(u); arc++) {
        int v = pairs.target(arc);
        long cost = costs.isUniform() ? deletion : problem.cost(u, v);
        double price = cost == Problem.INFINITE ? penalty : (double) cost;
        atArc[arc] = costs.isUniform() || graph.hasEdge(u, v) ? price : -price;
        sum += cost == Problem.INFINITE ? 0 : price;
        allowed += cost == Problem.INFINITE ? 0 : 1;
      }
    }
    typical = Math.max(1, allowed == 0 ? (double) costs.insertion() : sum / (double) allowed);
  }

  /** Adds the price of an edit that is not allowed once more to such a pair. */
  void raisePenalty(int u, int v) {
    double raised = atArc[pairs.arc(u, v)] + Math.copySign(penalty, atArc[pairs.arc(u, v)]);
    atArc[pairs.arc(u, v)] = raised;
    atArc[pairs.arc(v, u)] = raised;
  }

  private static Graph union(Graph one, Graph other) {
    GraphBuilder union = Graph.builder(one.vertexCount());
    one.forEachEdge(union::addEdge);
    other.forEachEdge(union::addEdge);
    return union.build();
  }
}
