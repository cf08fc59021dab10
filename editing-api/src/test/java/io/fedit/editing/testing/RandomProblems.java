package io.fedit.editing.testing;

import io.fedit.editing.EditMode;
import io.fedit.editing.Problem;
import io.fedit.graph.Costs;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Family;
import java.util.Random;

/** Random problems with every kind of cost and every mode. */
public final class RandomProblems {
  private RandomProblems() {}

  /** Returns a problem with up to this many vertices; one in three forbids a kind of edit. */
  public static Problem of(Random random, Family family, int maxVertices) {
    return of(random, family, TestGraphs.random(random, maxVertices));
  }

  /** Returns a problem on this graph. */
  public static Problem of(Random random, Family family, Graph graph) {
    Problem problem = Problem.of(instance(random, graph), family);
    return switch (random.nextInt(6)) {
      case 0 -> problem.withMode(EditMode.DELETE_ONLY);
      case 1 -> problem.withMode(EditMode.INSERT_ONLY);
      default -> problem;
    };
  }

  /** Fixes up to half of the pairs, most of them as they are. They need not all be possible. */
  public static Problem withFixedPairs(Random random, Problem problem) {
    Graph graph = problem.graph();
    FixedPairs.Builder fixed = FixedPairs.builder(graph.vertexCount());
    double share = random.nextDouble() / 2;
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int u = 0; u < v; u++) {
        if (random.nextDouble() >= share) {
          continue;
        }
        if (graph.hasEdge(u, v) != (random.nextInt(4) == 0)) {
          fixed.edge(u, v);
        } else {
          fixed.nonEdge(u, v);
        }
      }
    }
    return problem.withFixed(fixed.build());
  }

  /** Gives a graph unit, unequal, sparse, dense or six-decimal costs; some are zero. */
  public static Instance instance(Random random, Graph graph) {
    int n = graph.vertexCount();
    int kind = random.nextInt(6);
    if (kind < 2) {
      return Instance.of(graph);
    }
    Costs.Builder costs = Costs.builder(n, kind == 5 ? 1_000_000 : 1);
    if (kind <= 3) {
      costs.insertion(random.nextInt(5)).deletion(random.nextInt(5));
    }
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        if (kind > 3 || (kind == 3 && random.nextBoolean())) {
          costs.set(u, v, random.nextInt(kind == 5 ? 50_000_000 : 7));
        }
      }
    }
    return Instance.of(graph, costs.build());
  }
}
