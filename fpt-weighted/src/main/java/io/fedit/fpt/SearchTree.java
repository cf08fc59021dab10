package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.fpt.internal.problem.PairTable;
import io.fedit.fpt.internal.tree.Decisions;
import io.fedit.fpt.internal.tree.Goal;
import io.fedit.fpt.internal.tree.Pass;
import io.fedit.fpt.internal.tree.Statistics;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.Pairs;
import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;

/** Searches the tree of one kernel on a run's threads. */
final class SearchTree {
  private static final int MAX_VERTICES = 8192;
  private static final int BYTES_PER_PAIR = 100;

  private final Run run;
  private final PairTable pairs;
  private final Strategies strategies;
  private final Goal goal;
  private final int[] start;
  private final int threads;
  private final Map<Integer, Explorer> explorers = new ConcurrentHashMap<>();
  private final long rootBound;
  private volatile BooleanSupplier stop;
  private Statistics statistics = new Statistics();

  /** Bounds the root, below which all solutions have the edits {@code kept}. */
  SearchTree(Run run, PairTable pairs, Strategies strategies, Goal goal, int... kept) {
    this.run = run;
    this.pairs = pairs;
    this.strategies = strategies;
    this.goal = goal;
    this.start = Arrays.stream(kept).map(pair -> Decisions.of(pair, true)).toArray();
    this.threads = (int) Math.max(1, Math.min(run.threads(), threadsThatFit(pairs.problem())));
    this.stop = run::shouldStop;
    Explorer first = new Explorer(pairs, strategies, goal, start, () -> stop.getAsBoolean());
    explorers.put(0, first);
    rootBound = first.rootBound();
  }

  /** Returns whether there is room for the tables, which have an entry for each pair. */
  static boolean fits(Problem problem) {
    return problem.graph().vertexCount() <= MAX_VERTICES && threadsThatFit(problem) > 0;
  }

  private static long threadsThatFit(Problem problem) {
    long bytes = BYTES_PER_PAIR * (1 + Pairs.count(problem.graph().vertexCount()));
    return Runtime.getRuntime().maxMemory() / 2 / bytes;
  }

  /** Makes the passes that the strategy asks for, and hands the run what each one proves. */
  void solve() {
    run.proveBound(Math.min(rootBound, goal.limit() + 1));
    SearchHistory history = new SearchHistory(pairs, run.lowerBound());
    do {
      long wanted = Math.max(history.lowerBound(), strategies.search().nextLimit(history));
      // With neither a solution nor a maximum cost, rising limits might never reach an end.
      boolean unbounded = goal.limit() == Instance.MAX_TOTAL_COST;
      long limit = unbounded ? goal.limit() : Math.min(wanted, goal.limit());
      long open = search(limit);
      run.proveBound(Math.min(open, Math.min(limit, goal.limit()) + 1));
      history.add(limit, statistics.nodes(), statistics.prunedBounds());
    } while (!run.shouldStop());
  }

  /**
   * Visits every solution that the goal wants and that costs at most the limit. Returns a bound on
   * those that it missed because the run stopped, or else {@link Problem#INFINITE}.
   */
  long search(long limit) {
    Pass pass = new Pass(rootBound);
    Workers.forEach(
        run.withThreads(threads),
        rootBound > limit ? 1 : threads,
        (view, index) -> {
          stop = () -> pass.isFinished() || view.shouldStop();
          join(index, pass, limit);
        });
    statistics = new Statistics();
    explorers.values().forEach(explorer -> explorer.report(statistics));
    statistics.publish(run);
    return pass.openBound();
  }

  /** Each thread bounds the root for itself, so that its subtrees have a warm start. */
  private void join(int index, Pass pass, long limit) {
    Explorer explorer = explorers.get(index);
    if (explorer == null) {
      explorer = new Explorer(pairs, strategies, goal, start, () -> stop.getAsBoolean());
      if (stop.getAsBoolean()) {
        return;
      }
      explorers.put(index, explorer);
    }
    explorer.work(pass, limit);
  }
}
