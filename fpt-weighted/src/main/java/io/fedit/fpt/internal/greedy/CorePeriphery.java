package io.fedit.fpt.internal.greedy;

import io.fedit.editing.EditMode;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Families;
import io.fedit.listing.Family;

/**
 * Starts for families that do not allow a union of components. A free graph then tends to be one
 * clique with a periphery, which local moves are slow to grow. The clique is a prefix of the degree
 * order, which is optimal for split graphs under unit costs (Hammer and Simeone, 1981).
 */
final class CorePeriphery {
  private final Problem problem;
  private final Graph graph;
  private final int[] order;
  private final int[] rank;

  private CorePeriphery(Problem problem) {
    this.problem = problem;
    this.graph = problem.graph();
    this.order = Renumbering.byDescendingDegree(graph);
    this.rank = new int[order.length];
    for (int i = 0; i < order.length; i++) {
      rank[order[i]] = i;
    }
  }

  /** Offers a split or a threshold graph, if all of those are free of the run's family. */
  static void offer(Run run) {
    Problem problem = run.problem();
    Family family = problem.family();
    FamilyFacts facts = FamilyFacts.of(family);
    if (problem.mode() != EditMode.INSERT_AND_DELETE || facts.components) {
      return;
    }
    if (facts.allSplit) {
      CorePeriphery start = new CorePeriphery(problem);
      Edits split = start.edits(start.splitCore(), false);
      run.offer(split);
      Costs costs = problem.instance().costs();
      if (costs.isUniform()
          && costs.insertion() == costs.deletion()
          && family.forbidsSameAs(Families.split())) {
        run.proveBound(problem.cost(split));
      }
    } else if (facts.allThreshold) {
      CorePeriphery start = new CorePeriphery(problem);
      int core = start.splitCore();
      for (int tenths = 10; tenths > 2 && (tenths == 10 || !run.shouldStop()); tenths--) {
        run.offer(start.edits(core * tenths / 10, true));
      }
    }
  }

  /** Returns the size of the prefix that is cheapest to make a clique, and the rest independent. */
  private int splitCore() {
    int best = 0;
    double change = 0;
    double least = 0;
    // A larger clique would need more insertions than there are edges.
    int most = (int) Math.min(order.length, 2 * Math.sqrt(graph.edgeCount()) + 2);
    for (int size = 1; size <= most; size++) {
      int v = order[size - 1];
      for (int i = 0; i < size - 1; i++) {
        change += graph.hasEdge(v, order[i]) ? 0 : (double) problem.cost(v, order[i]);
      }
      for (int u : graph.neighbors(v)) {
        change -= rank[u] < size ? 0 : (double) problem.cost(u, v);
      }
      if (change < least) {
        least = change;
        best = size;
      }
    }
    return best;
  }

  /** If neighbourhoods are to be nested, each outer vertex gets the best prefix of the core. */
  private Edits edits(int core, boolean nested) {
    Edits.Builder edits = Edits.builder(graph);
    for (int position = 0; position < order.length; position++) {
      int v = order[position];
      int prefix = position < core ? position : nested ? bestPrefix(v, core) : 0;
      for (int i = 0; i < prefix; i++) {
        if (!graph.hasEdge(v, order[i])) {
          edits.add(v, order[i]);
        }
      }
      for (int u : graph.neighbors(v)) {
        if (rank[u] < position && rank[u] >= (nested ? prefix : core)) {
          edits.add(u, v);
        }
      }
    }
    return edits.build();
  }

  private int bestPrefix(int v, int core) {
    int best = 0;
    long gain = 0;
    long most = 0;
    // Under unit costs, a longer prefix has more non-neighbours than neighbours.
    for (int i = 0; i < Math.min(core, 4L * graph.degree(v)); i++) {
      gain += problem.cost(v, order[i]) * (graph.hasEdge(v, order[i]) ? 1 : -1);
      if (gain > most) {
        most = gain;
        best = i + 1;
      }
    }
    return best;
  }
}
