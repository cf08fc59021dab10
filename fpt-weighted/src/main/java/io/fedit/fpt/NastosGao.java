package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import io.fedit.listing.Lister;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;

/**
 * The greedy heuristic of Nastos and Gao (Brandes et al., <i>Fast Quasi-Threshold Editing</i>,
 * appendix D), for any family and costs: it edits the pair that removes most conflicts for its
 * cost, net of those it creates. What a pair removes is kept up to date and bounds its gain, so
 * only the first few pairs of a queue are tried out.
 */
final class NastosGao {
  private static final int TRIALS = 8;
  private static final int REVERTED = 10;
  private static final int FINISH_POLLS = 200;

  private final Run run;
  private final PairTable pairs;
  private final long maxConflicts;
  private final SearchNode node;
  private final PriorityQueue<Entry> queue = new PriorityQueue<>();
  private final IntArrayList chosen = new IntArrayList();
  private final IntArrayList risen = new IntArrayList();
  // The count under which a pair is in the queue; entries with another are out of date.
  private final long[] queued;
  private long created;

  private record Entry(double promise, int pair, long count) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      int order = Double.compare(other.promise, promise);
      return order != 0 ? order : Integer.compare(pair, other.pair);
    }
  }

  /** Prepares a search that gives up after listing so many conflicts. */
  NastosGao(Run run, long maxConflicts) {
    this.run = run;
    this.pairs = new PairTable(run.problem());
    this.maxConflicts = maxConflicts;
    this.node = new SearchNode(pairs, this::isSpent, solution -> {});
    this.queued = new long[pairs.count()];
  }

  /** Returns a solution, unless it gave up. */
  Optional<Edits> solve() {
    // Most conflicts are listed several times, so a graph with too many is best refused at once.
    if (!node.forEachConflict((conflict, count) -> node.conflictsSeen() < maxConflicts / 8)) {
      return Optional.empty();
    }
    ConflictCounts counts = new ConflictCounts(node);
    for (int pair = 0; pair < pairs.count(); pair++) {
      enqueue(pair, counts.of(pair));
    }
    int pair;
    while (!isSpent() && (pair = choose(counts)) >= 0) {
      node.fix(pair, true);
      chosen.add(pair);
      node.forEachConflictThrough(pair, (conflict, count) -> rise(conflict, count));
      risen.forEach(other -> enqueue(other, counts.of(other)));
      risen.clear();
    }
    if (isSpent()) {
      return Optional.empty();
    }
    return node.isFree() ? Optional.of(finish()) : isolateLeftovers();
  }

  private boolean isSpent() {
    return node.conflictsSeen() > maxConflicts || run.shouldStop();
  }

  private boolean rise(int[] conflict, int count) {
    risen.addElements(risen.size(), conflict, 0, count);
    return true;
  }

  private void enqueue(int pair, long count) {
    if (count > queued[pair]) {
      queued[pair] = count;
      queue.add(new Entry(worth(pair, count), pair, count));
    }
  }

  /** A gain counts for less at a high cost, and a loss for more. */
  private double worth(int pair, long gain) {
    double cost = (double) pairs.cost(pair) / pairs.typicalCost() + 0.05;
    return gain > 0 ? (double) gain / cost : (double) (gain - 1) * cost;
  }

  private int choose(ConflictCounts counts) {
    List<Entry> tried = new ArrayList<>();
    int best = -1;
    double bestWorth = Double.NEGATIVE_INFINITY;
    while (!queue.isEmpty() && tried.size() < TRIALS && queue.element().promise > bestWorth) {
      Entry entry = queue.remove();
      int pair = entry.pair;
      if (node.isMarked(pair) || entry.count != queued[pair]) {
        continue;
      }
      if (counts.of(pair) < entry.count) {
        queued[pair] = 0;
        enqueue(pair, counts.of(pair));
        continue;
      }
      tried.add(entry);
      created = 0;
      node.forEachConflictAfterFlip(pair, (conflict, count) -> ++created > 0);
      double worth = worth(pair, entry.count - created);
      if (worth > bestWorth) {
        best = pair;
        bestWorth = worth;
      }
    }
    queue.addAll(tried);
    return best;
  }

  /** Takes back the last edits and searches for cheaper ones, as long as there are any. */
  private Edits finish() {
    Edits best = node.edits();
    for (int keep = chosen.size() - REVERTED; keep > 0 && !run.shouldStop(); keep -= REVERTED) {
      Run attempt = run.on(run.problem());
      attempt.offer(best);
      ExactFinish.improve(attempt, pairs, Arrays.copyOf(chosen.elements(), keep), FINISH_POLLS);
      if (attempt.bestCost() == run.problem().cost(best)) {
        break;
      }
      best = attempt.best().orElseThrow();
    }
    return best;
  }

  /** No pair is edited twice, which can leave conflicts. One vertex of each loses its edges. */
  private Optional<Edits> isolateLeftovers() {
    Problem problem = run.problem();
    if (!problem.mode().allowsDeletion() || !FamilyFacts.of(problem.family()).isolatedVertices) {
      return Optional.empty();
    }
    BitGraph graph = BitGraph.of(node.edits().apply());
    Lister lister = Lister.of(problem.family(), graph);
    int[] victim = {0};
    while (!lister.forEach(
        (pattern, copy) -> {
          victim[0] =
              Arrays.stream(copy)
                  .reduce((u, v) -> graph.degree(u) <= graph.degree(v) ? u : v)
                  .orElseThrow();
          return false;
        })) {
      if (run.shouldStop()) {
        return Optional.empty();
      }
      for (int u = 0; u < pairs.vertexCount(); u++) {
        graph.set(u, victim[0], false);
      }
    }
    return Optional.of(Edits.between(problem.graph(), graph.toGraph()))
        .filter(edits -> problem.cost(edits) != Problem.INFINITE);
  }
}
