package io.fedit.relaxation.internal;

import io.fedit.editing.Problem;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Pairs;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The scale in which bounds are added up. A <em>tick</em> is a fraction of a cost unit: fine enough
 * to hold multipliers as whole numbers, and coarse enough that their sums fit a {@code long}.
 *
 * @param step the greatest common divisor of the costs, in units
 * @param shift a step has 2 to this power ticks; negative only for huge costs
 * @param totalUnits what all allowed edits cost together
 */
public record Ticks(long step, int shift, long totalUnits) {
  /** All costs together stay below 2 to this power, in ticks. */
  private static final int TOTAL_BITS = 52;

  /** Finer ticks would gain nothing, and make certificates longer. */
  private static final int MAX_SHIFT = 28;

  /** Finds the scale of a problem, in time linear in its listed pairs. */
  public static Ticks of(Problem problem) {
    Graph graph = problem.graph();
    Costs costs = problem.instance().costs();
    Graph listed = costs.listedPairs();
    Sum sum = new Sum();
    long edges = graph.edgeCount();
    long nonEdges = Pairs.count(graph.vertexCount()) - edges;
    for (int v = 0; v < listed.vertexCount(); v++) {
      for (int arc = listed.firstArc(v); arc < listed.endArc(v) && listed.target(arc) < v; arc++) {
        boolean edge = graph.hasEdge(v, listed.target(arc));
        edges -= edge ? 1 : 0;
        nonEdges -= edge ? 0 : 1;
        boolean allowed = edge ? problem.mode().allowsDeletion() : problem.mode().allowsInsertion();
        sum.add(costs.listedCost(arc), allowed ? 1 : 0);
      }
    }
    sum.add(costs.deletion(), problem.mode().allowsDeletion() ? edges : 0);
    sum.add(costs.insertion(), problem.mode().allowsInsertion() ? nonEdges : 0);
    long step = Math.max(1, sum.gcd);
    int bits = Long.SIZE - Long.numberOfLeadingZeros(sum.total / step + 1);
    return new Ticks(step, Math.min(MAX_SHIFT, TOTAL_BITS - bits), sum.total);
  }

  private static final class Sum {
    /** Only a huge graph gets here, and no list of its edits costs this much. */
    private static final long MAX_TOTAL = 1L << 61;

    long gcd;
    long total;

    void add(long cost, long pairs) {
      if (pairs > 0 && cost != Costs.FORBIDDEN) {
        gcd = gcd == 1 || gcd == cost ? gcd : ArithmeticUtils.gcd(gcd, cost);
        total = Math.min(MAX_TOTAL, total + (cost > MAX_TOTAL / pairs ? MAX_TOTAL : cost * pairs));
      }
    }
  }

  /** Converts units to ticks, rounding down. */
  public long fromUnits(long units) {
    long steps = step == 1 ? units : units / step;
    return shift >= 0 ? steps << shift : steps >> -shift;
  }

  /** Returns the fewest units that a solution can cost if it costs at least these ticks. */
  public long toUnits(long ticks) {
    long capped = Math.max(0, Math.min(ticks, fromUnits(totalUnits) + 1));
    return step * (shift >= 0 ? -(-capped >> shift) : capped << -shift);
  }
}
