package io.fedit.relaxation.internal.sparse;

import io.fedit.editing.Run;
import io.fedit.editing.internal.Workers;
import io.fedit.relaxation.internal.DualAscent;
import io.fedit.relaxation.internal.LagrangianBound;
import io.fedit.relaxation.internal.Multipliers;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.Rows;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * The linear relaxation of a large problem. A round is one proximal step:
 *
 * <ol>
 *   <li>Sweep over the rows.
 *   <li>Look for new rows through a {@link Window} around each vertex, and sweep again.
 *   <li>Add up the bound; {@link Pricing} does that for the non-edges that have no column.
 *   <li>Open the non-edges that are overloaded, and drop idle rows and slack non-edges.
 * </ol>
 *
 * <p>Each thread has a {@link Shard} of the rows, and all share the columns. Once the run has
 * stopped, the object is of no further use.
 */
final class SparseRelaxation {
  private static final int PASSES_BEFORE = 2;
  private static final int PASSES_AFTER = 2;
  private static final int PASSES_WITHOUT_SEPARATION = 6;

  /** The vertices are priced in this many ranges, which the threads take as they come. */
  private static final int PRICING_RANGES = 256;

  /** The bound is at rest if it moves by less than this share of what the estimate falls by. */
  private static final double SLIDING = 0.2;

  // The first rounds on a small problem take one thread. They end before the JVM has compiled them,
  // and until then threads slow each other down.
  private static final int EARLY_ROUNDS = 30;
  private static final int FEW_EDGES = 25_000;

  /** The end is near once the estimate has reached this share of the best cost. */
  private static final double NEAR_THE_END = 0.99;

  final SparseModel model;
  final PairColumns pairs;
  final List<Shard> shards = new ArrayList<>();

  private final Run run;
  private final MemoryPlan memory;
  private final List<WindowSearch> searches = new ArrayList<>();
  private final List<Pricing> pricings = new ArrayList<>();
  private final List<Pricing.Findings> findings = new ArrayList<>();
  private long lastBound;
  private double estimate;

  /** Whether the multipliers were at rest in the last round, while the values moved on. */
  private boolean isSliding;

  private int turn;

  SparseRelaxation(Run run, List<RowSource> separators, long bytes) {
    this.run = run;
    List<RowSource> sources =
        separators.stream().filter(source -> source.onWindows() != RowSource.Use.NEVER).toList();
    boolean skeleton = sources.stream().anyMatch(RowSource::usesSkeleton);
    memory = new MemoryPlan(bytes, skeleton ? 2 : 1);
    model = new SparseModel(run.problem(), memory.maxEdges());
    pairs = new PairColumns(model, memory.width(), run::shouldStop);
    int n = model.vertexCount();
    int count = memory.shards(run.threads(), n);
    SplittableRandom random = new SplittableRandom(run.seed());
    for (int i = 0; i < count; i++) {
      Shard shard = new Shard(i, model, pairs.state, run.proof().isPresent());
      int[] centres = IntStream.iterate(i, v -> v < n, v -> v + count).toArray();
      shards.add(shard);
      searches.add(
          new WindowSearch(shard, centres, pairs, sources, random.split(), run::shouldStop));
      pricings.add(new Pricing(model, pairs, shards));
    }
  }

  /** Makes steps 1 and 2. The search for rows ends early once {@code enough} holds. */
  void separate(BooleanSupplier enough) {
    long bytes = memory.maxRowBytes(model.graph.edgeCount()) / shards.size();
    ascend(PASSES_BEFORE);
    boolean nearTheEnd = estimate > NEAR_THE_END * model.ticksOf(run.bestCost());
    if (!enough.getAsBoolean()) {
      searches.get(turn++ % shards.size()).separateHalfSums(shards, pairs, bytes, nearTheEnd);
    }
    // Near the end most of the point is whole, and there only the cheap rows can be violated.
    BitSet focus = nearTheEnd ? pairs.fractionalVertices() : new BitSet();
    forEachShard(i -> searches.get(i).separate(bytes, focus, enough));
    ascend(PASSES_AFTER);
  }

  /** Makes step 1 alone, which lets the bound catch up with the rows at hand. */
  void ascend() {
    ascend(PASSES_WITHOUT_SEPARATION);
  }

  /** Makes step 3, and returns the bound in ticks unless the run has stopped. */
  OptionalLong bound() {
    if (run.shouldStop()) {
      return OptionalLong.empty();
    }
    double[] weights = new double[shards.size()];
    forEachShard(i -> weights[i] = shards.get(i).index());
    if (!(Arrays.stream(weights).sum() < LagrangianBound.MAX_WEIGHT)) {
      shards.forEach(shard -> Arrays.fill(shard.stored.rows.multiplier, 0));
      shards.forEach(Shard::index);
    }
    // Two threads would lose updates of the reduced costs, and the bound would be false.
    LagrangianBound sum = new LagrangianBound(pairs.state, 0);
    for (Shard shard : shards) {
      for (int row = 0; row < shard.stored.rows.size; row++) {
        sum.charge(shard.stored.rows, row, shard.stored.explicitEnd[row]);
      }
    }
    if (!price()) {
      return OptionalLong.empty();
    }
    long overload = findings.stream().mapToLong(found -> found.overload).sum();
    long bound = sum.finish() - overload;
    isSliding = (double) Math.abs(bound - lastBound) < SLIDING * (estimate - sum.estimate());
    lastBound = bound;
    estimate = sum.estimate();
    return OptionalLong.of(bound);
  }

  /** Makes step 4, after a {@link #bound}. The multipliers stay as they are. */
  void tidy() {
    boolean[] needed = new boolean[pairs.nonEdges().size()];
    forEachShard(i -> shards.get(i).markNeeded(pairs.firstNonEdgeColumn(), pairs.width, needed));
    PairColumns.Moves moves = pairs.reshape(findings, needed);
    pairs.changeStride(isSliding);
    DualAscent.recentre(pairs.state);
    forEachShard(i -> shards.get(i).rebuild(moves, findings));
    findings.clear();
  }

  /** Returns the {@link LagrangianBound#estimate} of the last bound. */
  double estimate() {
    return estimate;
  }

  /** Returns by how many ticks the last bound stayed below its estimate. */
  double lag() {
    return estimate - (double) lastBound;
  }

  Multipliers multipliers() {
    Multipliers all = new Multipliers();
    shards.forEach(shard -> all.add(shard.stored.rows));
    return all;
  }

  /** Returns whether all vertices were priced before the run stopped. */
  private boolean price() {
    long n = model.vertexCount();
    int ranges = (int) Math.min(PRICING_RANGES, 1 + n / 16);
    findings.clear();
    for (int i = 0; i < ranges; i++) {
      findings.add(
          new Pricing.Findings(
              (int) (n * i / ranges), (int) (n * (i + 1) / ranges), shards.size()));
    }
    long room = memory.maxNonEdges(model.graph.edgeCount()) - pairs.nonEdges().size();
    AtomicInteger left = new AtomicInteger((int) Math.max(0, room));
    AtomicInteger next = new AtomicInteger();
    AtomicInteger done = new AtomicInteger();
    forEachShard(
        i -> {
          int range;
          while (!run.shouldStop() && (range = next.getAndIncrement()) < ranges) {
            pricings.get(i).price(findings.get(range), left.get() / shards.size());
            left.addAndGet(-findings.get(range).openedCount());
            done.incrementAndGet();
          }
        });
    return done.get() == ranges;
  }

  private void ascend(int passes) {
    forEachShard(
        i -> {
          Rows rows = shards.get(i).stored.rows;
          for (int pass = 0; pass < passes && !run.shouldStop(); pass++) {
            if (pass % 2 == 0) {
              DualAscent.sweep(rows, pairs.state, 0, rows.size);
            } else {
              DualAscent.sweepBackwards(rows, pairs.state);
            }
          }
        });
  }

  private void forEachShard(IntConsumer task) {
    boolean early = turn < EARLY_ROUNDS && model.graph.edgeCount() < FEW_EDGES;
    Workers.forEach(early ? run.withThreads(1) : run, shards.size(), (view, i) -> task.accept(i));
  }
}
