package io.fedit.editing.internal.related;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.PairConsumer;

/**
 * Puts a high price on the pairs that must not be edited. A stricter family may have no solution
 * that spares them, and its editor would then tell the user that there is none at all.
 */
public final class SoftCosts {
  /** An instance always leaves this much room below {@link Instance#MAX_TOTAL_COST}. */
  private static final long ROOM = Instance.MAX_TOTAL_COST / 2000;

  private SoftCosts() {}

  /** Counts the listed pairs that must not be edited. */
  public static int forbiddenPairs(Costs costs) {
    int[] count = {0};
    forEachForbidden(costs, (u, v) -> count[0]++);
    return count[0];
  }

  /** Visits the listed pairs that must not be edited. */
  public static void forEachForbidden(Costs costs, PairConsumer action) {
    Graph listed = costs.listedPairs();
    for (int u = 0; u < listed.vertexCount(); u++) {
      for (int arc = listed.firstArc(u); arc < listed.endArc(u); arc++) {
        if (u < listed.target(arc) && costs.listedCost(arc) == Costs.FORBIDDEN) {
          action.accept(u, listed.target(arc));
        }
      }
    }
  }

  /** Returns an instance in which such a pair costs more than all edges at its two ends. */
  public static Instance of(Instance instance) {
    int forbidden = forbiddenPairs(instance.costs());
    if (forbidden == 0) {
      return instance;
    }
    Graph graph = instance.graph();
    double[] stakes = new double[graph.vertexCount()];
    graph.forEachEdge(
        (u, v) -> {
          long cost = instance.cost(u, v);
          stakes[u] += (double) (cost == Costs.FORBIDDEN ? instance.costs().deletion() : cost);
          stakes[v] += (double) (cost == Costs.FORBIDDEN ? instance.costs().deletion() : cost);
        });
    Costs.Builder soft = instance.costs().derive(graph.vertexCount());
    instance
        .costs()
        .listedPairs()
        .forEachEdge(
            (u, v) -> {
              long cost = instance.cost(u, v);
              long price = Math.min(ROOM / forbidden, (long) (1 + 2 * (stakes[u] + stakes[v])));
              soft.set(u, v, cost == Costs.FORBIDDEN ? price : cost);
            });
    return Instance.of(graph, soft.build());
  }

  /** Hands a run the bound of one under soft costs, whose unit may be another. */
  public static void passBound(Run soft, Run run) {
    long bound = soft.lowerBound();
    Costs costs = run.problem().instance().costs();
    run.proveBound(
        bound > Instance.MAX_TOTAL_COST
            ? Problem.INFINITE
            : costs.toUnits(soft.problem().instance().costs().toDecimal(bound)));
  }
}
