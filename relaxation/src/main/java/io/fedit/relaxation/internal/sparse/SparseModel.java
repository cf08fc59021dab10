package io.fedit.relaxation.internal.sparse;

import io.fedit.editing.Problem;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.relaxation.internal.Ticks;
import io.fedit.relaxation.internal.VertexOrder;
import java.util.Arrays;

/**
 * A problem with its vertices renumbered from the best connected down. Where memory is short it has
 * only the first of them, whose optimum is still a lower bound. Immutable.
 */
final class SparseModel {
  /** How far a variable of typical cost moves under a reduced cost of the same size. */
  private static final double MOBILITY = 2;

  private static final int COST_SAMPLES = 1000;

  /** The problem's number for each vertex of the model. */
  final int[] original;

  /** The problem in the model's numbers. */
  final Problem problem;

  final CsrGraph graph;
  final Ticks ticks;

  /** The ticks of an ordinary edit, which set the scale of step sizes. */
  final double typicalCost;

  /** What a row counts as having if its own columns move less. */
  final double leastCurvature;

  SparseModel(Problem whole, long maxEdges) {
    original = firstThatFit(whole.graph(), VertexOrder.byStrength(whole.instance()), maxEdges);
    Costs costs = whole.instance().costs();
    boolean plain = costs.isUniform() && original.length == whole.graph().vertexCount();
    problem =
        whole.on(
            plain
                ? Instance.of(Renumbering.apply(whole.graph(), original), costs)
                : whole.instance().induced(original));
    graph = CsrGraph.of(problem.graph());
    ticks = Ticks.of(problem);
    typicalCost = sampleTypicalCost();
    leastCurvature = mobility((long) typicalCost);
  }

  int vertexCount() {
    return original.length;
  }

  /** Converts the cost of a solution. An infinite one counts as that of all edits together. */
  double ticksOf(long units) {
    return (double) ticks.fromUnits(Math.min(units, ticks.totalUnits()));
  }

  /** Returns the ticks it costs to edit a pair, or {@link Problem#INFINITE}. */
  long cost(int u, int v) {
    return toTicks(problem.cost(u, v));
  }

  /**
   * Returns the ticks it costs to insert a pair that is not listed, or {@link Problem#INFINITE}.
   */
  long insertion() {
    return problem.mode().allowsInsertion()
        ? toTicks(problem.instance().costs().insertion())
        : Problem.INFINITE;
  }

  /** Returns the same for the listed pair with this arc, if it is a non-edge. */
  long listedInsertion(int arc) {
    return problem.mode().allowsInsertion()
        ? toTicks(problem.instance().costs().listedCost(arc))
        : Problem.INFINITE;
  }

  /** Returns how far the variables of a pair of this cost move for each tick of reduced cost. */
  double mobility(long cost) {
    double counted =
        cost == Problem.INFINITE ? typicalCost : Math.max(typicalCost / 4, (double) cost);
    return MOBILITY / Math.sqrt(typicalCost * counted);
  }

  /**
   * Returns whether every third vertex likes u at least as much as v. If v is then above u, they
   * can swap places at no loss; since u has the smaller number, such swaps come to an end.
   */
  boolean dominates(int u, int v) {
    Graph listed = problem.instance().costs().listedPairs();
    return likesAtLeast(u, v, graph, v)
        && (listed.edgeCount() == 0
            || (likesAtLeast(u, v, listed, v) && likesAtLeast(u, v, listed, u)));
  }

  private boolean likesAtLeast(int u, int v, Graph pairs, int end) {
    for (int arc = pairs.endArc(end) - 1; arc >= pairs.firstArc(end); arc--) {
      int w = pairs.target(arc);
      if (w != u && w != v && weight(u, w) < weight(v, w)) {
        return false;
      }
    }
    return true;
  }

  private long weight(int u, int v) {
    return graph.hasEdge(u, v) ? problem.cost(u, v) : -problem.cost(u, v);
  }

  private long toTicks(long units) {
    return units == Problem.INFINITE ? units : ticks.fromUnits(units);
  }

  private static int[] firstThatFit(Graph graph, int[] order, long maxEdges) {
    if (graph.edgeCount() <= maxEdges) {
      return order;
    }
    int[] place = Renumbering.inverse(order);
    long edges = 0;
    int count = 0;
    for (; edges <= maxEdges; count++) {
      for (int arc = graph.firstArc(order[count]); arc < graph.endArc(order[count]); arc++) {
        edges += place[graph.target(arc)] < count ? 1 : 0;
      }
    }
    return Arrays.copyOf(order, count - 1);
  }

  /** Takes the geometric mean of the costs of some edges, and of insertions if those are less. */
  private double sampleTypicalCost() {
    double logSum = 0;
    int count = 0;
    for (int v = 0; v < vertexCount(); v += 1 + vertexCount() / COST_SAMPLES) {
      long edge = graph.degree(v) == 0 ? 0 : cost(v, graph.target(graph.endArc(v) - 1));
      long cost = insertion() > 0 ? Math.min(edge, insertion()) : edge;
      if (cost > 0 && cost != Problem.INFINITE) {
        logSum += StrictMath.log((double) cost);
        count++;
      }
    }
    return count == 0
        ? (double) Math.max(1, toTicks(ticks.step()))
        : StrictMath.exp(logSum / count);
  }
}
