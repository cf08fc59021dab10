package io.fedit.relaxation.internal.sparse;

import io.fedit.editing.Problem;
import io.fedit.editing.Proof;
import io.fedit.editing.Run;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Some vertices whose <em>inner</em> rows, those with all terms inside, give way to an exact
 * search. The other rows keep their multipliers and leave each pair a reduced cost. Going against
 * the sign of that cost adds its size to the bound, and no free graph can follow all signs: that is
 * an editing problem, and its optimum adds to the bound of the other rows.
 */
final class Region {
  /** The reduced costs are rounded down until a typical edit costs about 2 to this power. */
  private static final int COST_BITS = 16;

  /** The search ends this close to a proof, in typical edits. */
  private static final double TOLERANCE = 0.004;

  /** Ascending, in the model's numbers. */
  final int[] vertices;

  /** A cost of the region's problem stands for 2 to this power ticks. */
  final int shift;

  /** The steps that prove the region's bound, if a certificate is being written. */
  final StringBuilder steps = new StringBuilder();

  // By Variables' rule: [u][v] is the edge if u < v, and else the inversion.
  private final long[][] outerCost;
  private final long[][] innerLoad;
  private final SparseModel model;
  private long innerLimits;
  private @Nullable Proof proof;
  private long bound;
  private boolean beaten;

  Region(int[] vertices, SparseModel model) {
    this.vertices = vertices;
    this.model = model;
    shift = Math.max(0, Math.getExponent(model.typicalCost) - COST_BITS);
    outerCost = new long[vertices.length][vertices.length];
    innerLoad = new long[vertices.length][vertices.length];
    for (int v = 1; v < vertices.length; v++) {
      for (int u = 0; u < v; u++) {
        long cost = model.cost(vertices[u], vertices[v]);
        outerCost[u][v] = model.graph.hasEdge(vertices[u], vertices[v]) ? -cost : cost;
      }
    }
  }

  /** Charges a variable with a multiplier times its coefficient. */
  void charge(int first, int second, long ticks, boolean inner) {
    if (Math.abs(outerCost[first][second]) != Problem.INFINITE) {
      (inner ? innerLoad : outerCost)[first][second] += ticks;
    } else if (inner && outerCost[first][second] < 0) {
      innerLimits -= ticks;
    }
  }

  /** Takes note of an inner row's multiplier times its limit. */
  void addInnerLimit(long ticks) {
    innerLimits += ticks;
  }

  /** Searches from the part of a solution, given in the model's numbers, that lies inside. */
  void solve(Run run, Graph solution, Consumer<Run> exact) {
    Instance instance = instance();
    Problem problem = Problem.of(instance, run.problem().family());
    proof = run.proof().map(whole -> whole.draft(steps)).orElse(null);
    Run inner = proof == null ? run.on(problem) : run.onCertified(problem, proof);
    inner.offer(Edits.between(instance.graph(), solution.induced(vertices)));
    long start = inner.bestCost();
    long ticksPerUnit = instance.costs().toDecimal(1).longValueExact() << shift;
    double tolerance = TOLERANCE * model.typicalCost / (double) ticksPerUnit;
    exact.accept(
        inner.withStopCondition(
            () -> (double) (inner.bestCost() - inner.lowerBound()) <= tolerance));
    bound = inner.lowerBound() * ticksPerUnit;
    beaten = (double) (start - inner.bestCost()) > tolerance;
  }

  /** Returns the ticks that the search has proved. */
  long bound() {
    return bound;
  }

  /** Returns whether the search found a better graph than it started from. */
  boolean wasBeaten() {
    return beaten;
  }

  /** Returns about how many ticks the search proves more than the inner rows do. */
  long gain() {
    long gain = bound + innerLimits;
    for (int u = 0; u < vertices.length; u++) {
      for (int v = 0; v < vertices.length; v++) {
        gain += Math.min(0, outerCost[u][v]) - Math.min(0, outerCost[u][v] + innerLoad[u][v]);
      }
    }
    return gain;
  }

  long proofId() {
    return Objects.requireNonNull(proof).id();
  }

  private Instance instance() {
    long usual = model.insertion() == Problem.INFINITE ? -1 : model.insertion() >> shift;
    GraphBuilder graph = Graph.builder(vertices.length);
    Costs.Builder costs =
        Costs.builder(vertices.length, 1).insertion(Math.max(0, usual)).deletion(0);
    for (int v = 1; v < vertices.length; v++) {
      for (int u = 0; u < v; u++) {
        long size = Math.abs(outerCost[u][v]);
        long cost = size == Problem.INFINITE ? Costs.FORBIDDEN : size >> shift;
        if (outerCost[u][v] < 0) {
          graph.addEdge(u, v);
        }
        if (outerCost[u][v] < 0 || cost != usual) {
          costs.set(u, v, cost);
        }
      }
    }
    return Instance.of(graph.build(), costs.build());
  }
}
