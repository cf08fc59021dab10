package io.fedit.editing.internal.related;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Pairs;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Subgraphs;
import io.fedit.listing.Witness;
import io.fedit.listing.internal.search.AdjacencyLists;
import io.fedit.listing.internal.search.PairMatcher;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.Optional;

/**
 * Keeps edits that a family does not need out of a run. A run takes only cheaper solutions, so an
 * edit that costs nothing has to go before the solution is offered.
 */
public final class NeedlessEdits {
  private static final long WORK_PER_POLL = 1 << 22;
  private static final int FIRST_SAMPLE = 64;
  private static final int SAMPLE_GROWTH = 8;

  private NeedlessEdits() {}

  /** Offers to edit nothing if the graph is free, and else proves what one copy costs. */
  public static void offerNoneIfFree(Run run) {
    Problem problem = run.problem();
    Graph graph = problem.graph();
    int[] order = Renumbering.byDescendingDegree(graph);
    // Most graphs have a copy among a few of their hubs, which spares a pass over the whole.
    for (long size = FIRST_SAMPLE; ; size *= SAMPLE_GROWTH) {
      boolean whole = 2 * size >= order.length;
      Graph part = whole ? graph : graph.induced(Arrays.copyOf(order, (int) size));
      Optional<Witness> copy = Subgraphs.find(part, problem.family());
      if (copy.isPresent()) {
        proveCheapestPair(
            run, Arrays.stream(copy.get().vertices()).map(v -> whole ? v : order[v]).toArray());
        return;
      }
      if (whole) {
        run.offer(Edits.none(graph));
        return;
      }
    }
  }

  private static void proveCheapestPair(Run run, int[] copy) {
    long cheapest = Problem.INFINITE;
    for (int u : copy) {
      for (int v : copy) {
        cheapest = u < v ? Math.min(cheapest, run.problem().cost(u, v)) : cheapest;
      }
    }
    // That there is no solution is left to an editor, which can tell the user why.
    run.proveBound(cheapest == Problem.INFINITE ? 0 : cheapest);
  }

  /**
   * Offers a free graph's edits if they are allowed, less those that cost nothing and can be taken
   * back one by one.
   */
  public static void offerWithout(Run run, Edits edits) {
    if (run.problem().cost(edits) < run.bestCost()) {
      run.offer(hasZero(run.problem().instance().costs()) ? takeBack(run, edits) : edits);
    }
  }

  private static boolean hasZero(Costs costs) {
    boolean zero = costs.insertion() == 0 || costs.deletion() == 0;
    for (int arc = 2 * costs.listedPairs().edgeCount() - 1; arc >= 0 && !zero; arc--) {
      zero = costs.listedCost(arc) == 0;
    }
    return zero;
  }

  private static Edits takeBack(Run run, Edits solution) {
    Problem problem = run.problem();
    Edits.Builder kept = Edits.builder(problem.graph());
    LongArrayList gratis = new LongArrayList();
    solution.forEach(
        (u, v) -> {
          if (problem.cost(u, v) == 0) {
            gratis.add(Pairs.of(u, v));
          } else {
            kept.add(u, v);
          }
        });
    if (gratis.isEmpty()) {
      return solution;
    }
    AdjacencyLists graph = new AdjacencyLists(solution.apply());
    PairMatcher matcher = PairMatcher.ofConflicts(problem.family(), graph);
    long nextPoll = WORK_PER_POLL;
    boolean stopped = false;
    // Taking back one edit can make another needless that was needed before.
    for (int before = -1; before != gratis.size() && !stopped; ) {
      before = gratis.size();
      for (int i = before - 1; i >= 0 && !stopped; i--) {
        int u = Pairs.smaller(gratis.getLong(i));
        int v = Pairs.larger(gratis.getLong(i));
        graph.toggle(u, v);
        if (matcher.forEachThrough(u, v, WORK_PER_POLL, (pattern, copy) -> false)) {
          gratis.set(i, gratis.topLong());
          gratis.popLong();
        } else {
          graph.toggle(u, v);
        }
        if (matcher.work() >= nextPoll) {
          nextPoll = matcher.work() + WORK_PER_POLL;
          stopped = run.shouldStop();
        }
      }
    }
    gratis.forEach(pair -> kept.add(Pairs.smaller(pair), Pairs.larger(pair)));
    return kept.build();
  }
}
