package io.fedit.relaxation.internal.sparse;

import io.fedit.editing.Heuristics;
import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Pairs;
import io.fedit.listing.Families;
import io.fedit.relaxation.internal.Rounding;
import io.fedit.relaxation.internal.RowSource;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.time.Duration;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Bounds a problem of any size. It makes rounds of the {@link SparseRelaxation} while they gain,
 * and if only a small gap is left, it solves the {@link Regions} where that gap sits.
 */
public final class SparseBound {
  /** Up to this many vertices, or above this density, a matrix is quicker from the start. */
  private static final int MATRIX_VERTICES = 400;

  private static final double MATRIX_DENSITY = 0.2;

  /** For cluster editing, the matrix is quicker on sparser graphs too. */
  private static final double CLUSTER_MATRIX_DENSITY = 0.1;

  /**
   * The gain of the bound is measured over this many rounds, and as many more after each try at the
   * gap.
   */
  private static final int WINDOW = 10;

  /** A gap is small below this share of the cost. */
  private static final double SMALL_GAP = 0.005;

  /** Regions are solved when this many more windows of rounds would not close a small gap. */
  private static final double PATIENCE = 4;

  /** The rounds end when each closes less than this share of the gap, on average over a window. */
  private static final double LEAST_GAIN = 0.0001;

  private static final int FIRST_REGION_VERTICES = 64;
  private static final int MAX_REGION_VERTICES = 1024;

  /** Before regions are solved, the bound has to come this near its estimate, in typical edits. */
  private static final double SETTLED = 0.1;

  private static final int MAX_SETTLING_ROUNDS = 40;

  /** New rows lower the bound before they raise it, so the last rounds before a limit add none. */
  private static final int CLOSING_ROUNDS = 3;

  /**
   * A first guess at such a round, so that a limit within the very first one still leaves a bound.
   */
  private static final long CLOSING_NANOS_PER_EDGE = 1000;

  // The point is first rounded when the bound lags its estimate by less than this share of itself
  // and of the gap, and less than this share of the pairs is in doubt.
  private static final double AT_REST = 0.15;
  private static final double NEARLY_WHOLE = 0.1;

  /** Much of a rounding cannot be interrupted, so none starts with less time than this. */
  private static final long ROUNDING_NANOS_PER_EDGE = 2000;

  private final Run run;
  private final Heuristics heuristics;
  private final Consumer<Run> exact;
  private final SparseRelaxation relaxation;
  private final SparseModel model;
  private final BestBound best;
  private final SplittableRandom random;

  /** What the last round took apart from its search for rows. */
  private long closingNanos;

  private SparseBound(
      Run run, List<RowSource> sources, Heuristics heuristics, Consumer<Run> exact, long bytes) {
    this.run = run;
    this.heuristics = heuristics;
    this.exact = exact;
    relaxation = new SparseRelaxation(run, sources, bytes);
    model = relaxation.model;
    best = new BestBound(run, relaxation);
    random = new SplittableRandom(run.seed());
    long most = run.remaining().map(left -> left.dividedBy(6).toNanos()).orElse(Long.MAX_VALUE);
    closingNanos = Math.min(CLOSING_NANOS_PER_EDGE * model.graph.edgeCount(), most);
  }

  /** Returns whether a problem is better bounded here first, even if it would fit a matrix. */
  public static boolean suits(Problem problem) {
    Graph graph = problem.graph();
    if (graph.vertexCount() <= MATRIX_VERTICES) {
      return false;
    }
    boolean cluster = problem.family().forbidsSameAs(Families.cluster());
    double density = cluster ? CLUSTER_MATRIX_DENSITY : MATRIX_DENSITY;
    return graph.edgeCount() < density * (double) Pairs.count(graph.vertexCount());
  }

  /**
   * Raises the run's bound until the run stops or there is no more to gain.
   *
   * @param exact solves a problem that fits a matrix, until its run stops
   */
  public static void raise(
      Run run, List<RowSource> sources, Heuristics heuristics, Consumer<Run> exact) {
    raise(run, sources, heuristics, exact, MemoryPlan.defaultBytes());
  }

  static void raise(
      Run run, List<RowSource> sources, Heuristics heuristics, Consumer<Run> exact, long bytes) {
    if (run.shouldStop()) {
      return;
    }
    SparseBound bound = new SparseBound(run, sources, heuristics, exact, bytes);
    try {
      bound.raise();
    } finally {
      bound.best.certify();
    }
  }

  private void raise() {
    DoubleArrayList history = new DoubleArrayList();
    int regionVertices = FIRST_REGION_VERTICES;
    int window = WINDOW;
    boolean rounded = false;
    // If the rows at hand look sufficient, the bound only has to catch up with the estimate.
    while (round(!isProofInSight())) {
      if (!rounded && isRipeForRounding()) {
        roundOff();
        rounded = true;
      }
      history.add((double) best.ofRows());
      if (history.size() <= window) {
        continue;
      }
      double gain = (double) best.ofRows() - history.getDouble(history.size() - 1 - window);
      double cost = model.ticksOf(run.bestCost());
      double gap = cost - (double) best.ofRows();
      boolean small =
          run.best().isPresent() && gap < Math.max(SMALL_GAP * cost, 10 * model.typicalCost);
      boolean regionsLeft = regionVertices <= MAX_REGION_VERTICES;
      if (gain <= LEAST_GAIN * window * Math.abs(gap) && !(small && regionsLeft)) {
        settle();
        return;
      }
      if (small && PATIENCE * gain <= Math.abs(gap) && settle()) {
        roundOff();
        if (regionsLeft && !run.shouldStop()) {
          new Regions(run, relaxation, exact, regionVertices).solve(best);
          regionVertices =
              regionVertices < model.vertexCount() ? 2 * regionVertices : Integer.MAX_VALUE;
        }
        history.clear();
        window += WINDOW;
      }
    }
  }

  private boolean isProofInSight() {
    return relaxation.estimate() > model.ticksOf(run.bestCost() - model.ticks.step());
  }

  /** Returns whether the point has come to rest near a graph. */
  private boolean isRipeForRounding() {
    double bound = (double) best.ofRows();
    // After the first rounds the point is still the input, and the estimate as small as the bound.
    return relaxation.lag() < AT_REST * Math.min(bound, model.ticksOf(run.bestCost()) - bound)
        && relaxation.pairs.fractionalShare() < NEARLY_WHOLE;
  }

  /** Makes a round, and returns whether the run goes on. */
  private boolean round(boolean separating) {
    // A round that the limit cuts off does no harm, unless a certificate is still to be written.
    if (lacks(run.proof().isPresent() ? closingNanos : 0)) {
      return false;
    }
    boolean searches = separating && !isClosing();
    long begin = System.nanoTime();
    if (searches) {
      relaxation.separate(this::isClosing);
      begin = System.nanoTime();
    } else {
      relaxation.ascend();
    }
    OptionalLong bound = relaxation.bound();
    if (bound.isEmpty()) {
      return false;
    }
    best.offer(bound.getAsLong());
    if (run.shouldStop()) {
      return false;
    }
    relaxation.tidy();
    // The run may have been paused on the way, so a round that seems much longer is not believed.
    long nanos = (System.nanoTime() - begin) * (searches ? 3 : 2) / 2;
    closingNanos = Math.min(nanos, 3 * closingNanos / 2 + 1);
    run.count("relaxation.rounds", 1);
    return true;
  }

  private boolean isClosing() {
    return lacks(CLOSING_ROUNDS * closingNanos);
  }

  /** Returns whether the time is too short for some work and then the certificate. */
  private boolean lacks(long nanos) {
    Duration needed = best.timeToCertify().plusNanos(nanos);
    return run.shouldStop()
        || run.remaining().filter(left -> left.compareTo(needed) < 0).isPresent();
  }

  /** Lets the bound catch up with its estimate, and returns whether the run goes on. */
  private boolean settle() {
    for (int i = 0; i < MAX_SETTLING_ROUNDS; i++) {
      if (!round(false)) {
        return false;
      }
      if (relaxation.lag() < SETTLED * model.typicalCost) {
        break;
      }
    }
    return true;
  }

  private void roundOff() {
    if (lacks(ROUNDING_NANOS_PER_EDGE * model.graph.edgeCount())) {
      return;
    }
    Rounding rounding = new Rounding(run);
    relaxation.pairs.forEachPair(
        (u, v, column) ->
            rounding.set(
                model.original[u], model.original[v], relaxation.pairs.state.value(column)));
    rounding.offer(heuristics, random);
  }
}
