package io.fedit.listing.internal.search;

import io.fedit.listing.CopyVisitor;
import io.fedit.listing.internal.pattern.Embeddings;
import io.fedit.listing.internal.pattern.Target;
import java.util.ArrayList;
import java.util.List;

/**
 * Lists the copies of any pattern on a bit matrix. Placing a vertex narrows the candidates of all
 * later steps, and a step without candidates ends the branch at once.
 */
final class BitMatcher implements Search.Local {
  private final AdjacencyBits rows;
  private final Target target;
  private final MatchPlan whole;
  // One plan for each orbit of ordered pairs.
  private final MatchPlan[] anchored;
  private final int[] copy;
  // candidates[step][later] holds what is left for the later step once all before step are placed.
  private final long[][][] candidates;

  BitMatcher(AdjacencyBits rows, Target target) {
    int size = target.pattern().size();
    this.rows = rows;
    this.target = target;
    this.whole = new MatchPlan(target);
    this.anchored = anchoredPlans(target);
    this.copy = new int[size];
    this.candidates = new long[size][size][rows.words];
    for (long[] set : candidates[0]) {
      for (int word = 0; word < rows.words; word++) {
        set[word] = rows.all(word);
      }
    }
  }

  private static MatchPlan[] anchoredPlans(Target target) {
    List<int[]> orbits = new ArrayList<>();
    for (int i = 0; i < target.pattern().size(); i++) {
      for (int j = 0; j < target.pattern().size(); j++) {
        int[] pair = {i, j};
        if (i != j
            && !target.isSpare(i, j)
            && orbits.stream().noneMatch(seen -> Embeddings.hasAutomorphism(target, seen, pair))) {
          orbits.add(pair);
        }
      }
    }
    return orbits.stream().map(pair -> new MatchPlan(target, pair)).toArray(MatchPlan[]::new);
  }

  @Override
  public boolean forEach(CopyVisitor visitor) {
    return extend(whole, 0, visitor);
  }

  @Override
  public boolean forEachThrough(int u, int v, CopyVisitor visitor) {
    int edge = rows.graph.hasEdge(u, v) ? 1 : 0;
    for (MatchPlan plan : anchored) {
      if (plan.adjacent[1] == edge && place(plan, 0, u) && !visit(plan, 1, v, visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean extend(MatchPlan plan, int step, CopyVisitor visitor) {
    long[] set = candidates[step][step];
    int lowest = plan.lowest(step, copy);
    long allowed = -1L << lowest;
    for (int word = lowest >>> 6; word < set.length; word++, allowed = -1L) {
      for (long rest = set[word] & allowed; rest != 0; rest &= rest - 1) {
        if (!visit(plan, step, AdjacencyBits.first(rest, word), visitor)) {
          return false;
        }
      }
    }
    return true;
  }

  private boolean visit(MatchPlan plan, int step, int vertex, CopyVisitor visitor) {
    if (step == copy.length - 1) {
      copy[plan.order[step]] = vertex;
      return visitor.visit(target.index(), copy);
    }
    return !place(plan, step, vertex) || extend(plan, step + 1, visitor);
  }

  /** Places a vertex, and returns whether every later step still has a candidate. */
  private boolean place(MatchPlan plan, int step, int vertex) {
    copy[plan.order[step]] = vertex;
    for (int later = step + 1; later < copy.length; later++) {
      long[] before = candidates[step][later];
      long[] after = candidates[step + 1][later];
      boolean adjacent = (plan.adjacent[later] >>> step & 1) != 0;
      boolean spare = target.isSpare(plan.order[step], plan.order[later]);
      long any = 0;
      for (int word = 0; word < after.length; word++) {
        after[word] = before[word] & fitting(vertex, word, adjacent, spare);
        any |= after[word];
      }
      if (any == 0) {
        return false;
      }
    }
    return true;
  }

  private long fitting(int vertex, int word, boolean adjacent, boolean spare) {
    if (spare) {
      long neighbors = rows.graph.word(vertex, word);
      return adjacent ? neighbors : ~(neighbors | AdjacencyBits.only(vertex, word));
    }
    return adjacent ? rows.near(vertex, word) : rows.apart(vertex, word);
  }
}
