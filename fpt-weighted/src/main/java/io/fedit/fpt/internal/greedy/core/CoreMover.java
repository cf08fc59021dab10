package io.fedit.fpt.internal.greedy.core;

import io.fedit.editing.Run;
import io.fedit.editing.internal.related.NeedlessEdits;
import io.fedit.editing.internal.related.SoftCosts;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Pairs;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Anneals a split or threshold graph, with sweeps that move each vertex once. Not thread-safe. */
public final class CoreMover {
  // Temperatures, as multiples of the typical cost.
  private static final double HOT = 1;
  private static final double COLD = 0.1;

  /** Just enough to break ties at random. */
  private static final double FROZEN = 1e-6;

  /** The share of a cooling after which it is frozen. */
  private static final double WARM_SHARE = 0.85;

  private static final long WORK_PER_POLL = 1 << 18;

  /** Adding Gumbel noise to all gains and taking the best draws by the Boltzmann distribution. */
  private static final double[] GUMBEL =
      new SplittableRandom(1).doubles(1 << 12).map(u -> -Math.log(-Math.log(u))).toArray();

  /** For so many sweeps of a cooling, one threshold graph is grown from a new seed. */
  private static final int SWEEPS_PER_SEED = 16;

  private static final int SETTLING_SWEEPS = 3;
  private static final int CLEARING_ROUNDS = 200;

  /** New seeds take at most this share of the time. */
  private static final double SEEDING_SHARE = 0.3;

  private final Run run;
  private final Graph graph;
  private final long maxInsertions;
  private final boolean split;
  private final Gains gains;
  private final LongArrayList fixed = new LongArrayList();
  private final int[] order;
  private final SplittableRandom random;
  private final DoubleSupplier noise = this::nextNoise;
  private Arrangement arrangement;
  private double temperature;
  private int draws;

  private CoreMover(Run run, long maxInsertions) {
    this.run = run;
    this.graph = run.problem().graph();
    this.maxInsertions = maxInsertions;
    split = run.problem().family().forbidsSameAs(Families.split());
    gains = new Gains(run.problem());
    order = Renumbering.byDescendingDegree(graph);
    random = new SplittableRandom(run.seed());
    arrangement = arrange(new int[0], v -> 0);
    SoftCosts.forEachForbidden(
        run.problem().instance().costs(), (u, v) -> fixed.add(Pairs.of(u, v)));
  }

  public static boolean takes(Family family) {
    return family.forbidsSameAs(Families.split()) || family.forbidsSameAs(Families.threshold());
  }

  /** Offers a first solution, unless it finds only edits that are not allowed, or too many. */
  public static void start(Run run, long maxInsertions) {
    CoreMover mover = new CoreMover(run, maxInsertions);
    mover.sweep(mover.order, FROZEN);
    mover.offer();
    if (!mover.split && !run.shouldStop()) {
      mover.growAround(mover.densestVertex());
    }
  }

  /** Cools the run's solution once, in so many sweeps or until the time limit. */
  public static void improve(Run run, double sweeps, long maxInsertions) {
    CoreMover mover = new CoreMover(run, maxInsertions);
    CoolingClock pace = new CoolingClock(run);
    int arcs = 2 * mover.graph.edgeCount();
    int seeds = mover.split || arcs == 0 ? 0 : (int) (sweeps / SWEEPS_PER_SEED);
    for (int i = 0; i < seeds && pace.usedShare() < SEEDING_SHARE && !run.shouldStop(); i++) {
      mover.growAround(mover.graph.target(mover.random.nextInt(arcs)));
    }
    if (!run.shouldStop()) {
      mover.cool(run.best().orElseThrow().apply(), sweeps);
    }
  }

  private Arrangement arrange(int[] core, IntUnaryOperator prefixes) {
    return split
        ? new SplitArrangement(gains, core)
        : new ThresholdArrangement(gains, core, prefixes);
  }

  /** Returns the vertex of the highest h-index: the most neighbours that have as many. */
  private int densestVertex() {
    int densest = order[0];
    int index = 0;
    for (int v : order) {
      while (graph.degree(v) > index && countNeighborsAbove(v, index) > index) {
        densest = v;
        index++;
      }
    }
    return densest;
  }

  private int countNeighborsAbove(int v, int degree) {
    int count = 0;
    for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
      count += graph.degree(graph.target(arc)) > degree ? 1 : 0;
    }
    return count;
  }

  /**
   * Starts anew, with a vertex and its neighbours as the core. The best core is often a dense
   * community, and no sequence of single moves leads there from the hubs.
   */
  private void growAround(int seed) {
    int[] core = IntStream.of(order).filter(v -> v == seed || graph.hasEdge(seed, v)).toArray();
    // A larger clique would need more insertions than there are edges.
    core = Arrays.copyOf(core, Math.min(core.length, 2 + 2 * (int) Math.sqrt(graph.edgeCount())));
    arrangement = arrange(core, v -> 0);
    sweep(IntArrays.reverse(core), FROZEN);
    for (int i = 0; i < SETTLING_SWEEPS; i++) {
      sweep(order, FROZEN);
    }
    offer();
  }

  private void cool(Graph start, double sweeps) {
    int[] byDegree = Renumbering.byDescendingDegree(start);
    long size =
        IntStream.range(0, order.length).filter(i -> start.degree(byDegree[i]) >= i).count();
    arrangement = arrange(Arrays.copyOf(byDegree, (int) size), start::degree);
    CoolingClock pace = new CoolingClock(run);
    double done = 0;
    for (int sweep = 1; done < 1 && !run.shouldStop(); sweep++) {
      sweep(order, done < WARM_SHARE ? HOT * Math.pow(COLD / HOT, done / WARM_SHARE) : FROZEN);
      done = Math.max(sweep / sweeps, pace.usedShare());
    }
    sweep(order, FROZEN);
    offer();
  }

  private void sweep(int[] vertices, double heat) {
    temperature = heat * gains.typical;
    long work = 0;
    for (int v : vertices) {
      draws = random.nextInt();
      work += arrangement.move(v, noise);
      // A sweep of a split graph is linear, and the first has to be whole to be optimal.
      if (!split && work > WORK_PER_POLL) {
        if (run.shouldStop()) {
          return;
        }
        work = 0;
      }
    }
  }

  private double nextNoise() {
    return temperature * GUMBEL[draws++ & (GUMBEL.length - 1)];
  }

  /**
   * Single moves can be stuck with an edit of a fixed pair, when each way out edits another. So the
   * price of such a pair rises until its vertices give way.
   */
  private void clearFixedPairs() {
    for (int round = 0; round < CLEARING_ROUNDS && !fixed.isEmpty(); round++) {
      IntArrayList ends = new IntArrayList();
      for (int i = 0; i < fixed.size(); i++) {
        int u = Pairs.smaller(fixed.getLong(i));
        int v = Pairs.larger(fixed.getLong(i));
        if (graph.hasEdge(u, v) ? !arrangement.keeps(u, v) : arrangement.inserts(u, v)) {
          gains.raisePenalty(u, v);
          ends.add(u);
          ends.add(v);
        }
      }
      if (ends.isEmpty() || run.shouldStop()) {
        return;
      }
      sweep(ends.toIntArray(), FROZEN);
    }
  }

  private void offer() {
    clearFixedPairs();
    int[] core = arrangement.core();
    long joined = IntStream.of(order).mapToLong(arrangement::joinedPrefix).sum();
    if (joined - 2L * graph.edgeCount() > maxInsertions) {
      return;
    }
    Edits.Builder builder = Edits.builder(graph);
    graph.forEachEdge(
        (u, v) -> {
          if (!arrangement.keeps(u, v)) {
            builder.add(u, v);
          }
        });
    for (int v : order) {
      for (int i = arrangement.joinedPrefix(v) - 1; i >= 0; i--) {
        if (core[i] != v && !graph.hasEdge(v, core[i])) {
          builder.add(v, core[i]);
        }
      }
    }
    NeedlessEdits.offerWithout(run, builder.build());
  }
}
