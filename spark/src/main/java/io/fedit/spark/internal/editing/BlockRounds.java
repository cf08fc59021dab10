package io.fedit.spark.internal.editing;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterators;
import com.google.common.collect.Lists;
import io.fedit.editing.Budget;
import io.fedit.editing.Solver;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Settings;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Tally;
import io.fedit.spark.internal.Vertex;
import io.fedit.spark.internal.editing.Shuffles.Order;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.storage.StorageLevel;
import org.jspecify.annotations.Nullable;

/**
 * Edits components that no task can hold. A round groups the present communities into blocks, and
 * edits each block from its present solution, so the cost never rises. The blocks' bounds add up,
 * and each component keeps its best sum. The last round gives the editor time for those bounds.
 */
final class BlockRounds {
  /** The search in a block takes this long for each pair that its vertices own. */
  private static final long NANOS_PER_PAIR = 4_000;

  /** The last round's search is this many times longer, but by no more than {@link #BOUND_TIME}. */
  private static final int BOUND_EFFORT = 10;

  private static final Duration BOUND_TIME = Duration.ofSeconds(10);

  /** The rounds end when this many together have gained less than a share of the cost. */
  private static final int PATIENCE = 4;

  private static final double LEAST_GAIN = 0.001;
  private static final double LEAST_GAIN_WITH_TIME_LIMIT = 0.0001;

  /** A round's search takes at most this part of the time that is left. */
  private static final int ROUNDS_AHEAD = 4;

  /** What the regrouping holds for each vertex, with room to spare. */
  private static final int LOOK_UP_BYTES = 1000;

  private enum Stage {
    FIRST,
    FURTHER,
    LAST
  }

  private final Plan plan;
  private final Map<Long, Tally> components;
  private final long start = System.nanoTime();
  private final Duration time;
  private final double leastGain;
  private final SplittableRandom seeds;
  private final HashMap<Long, Long> bounds = new HashMap<>();
  private final LongArrayList costs = new LongArrayList();

  BlockRounds(Plan plan, Map<Long, Tally> components, @Nullable Duration time) {
    this.plan = plan;
    this.components = components;
    this.time = Objects.requireNonNullElse(time, ChronoUnit.MILLENNIA.getDuration());
    leastGain = time == null ? LEAST_GAIN : LEAST_GAIN_WITH_TIME_LIMIT;
    seeds = new SplittableRandom(plan.settings().seed);
  }

  /** Returns the solved vertices of the components. */
  JavaRDD<Shard> edit(JavaRDD<Shard> graph) {
    Duration before = timeLeft();
    JavaRDD<Shard> solved = play(graph, Stage.FIRST);
    Stage stage = Stage.FIRST;
    while (stage != Stage.LAST && costs.getLong(costs.size() - 1) > bound()) {
      Duration lastRound = before.minus(timeLeft());
      before = timeLeft();
      if (before.compareTo(lastRound.dividedBy(2)) <= 0) {
        break;
      }
      boolean roomForTwo = before.compareTo(lastRound.multipliedBy(2)) > 0;
      stage = roomForTwo && stillGains() ? Stage.FURTHER : Stage.LAST;
      JavaRDD<Shard> previous = solved;
      solved = play(previous, stage);
      plan.scratch().drop(previous);
    }
    Map<Long, Long> best = bounds;
    // A component's id is that of one of its vertices, which now carries its whole bound.
    return solved.mapPartitions(
        shards ->
            Shard.pack(
                Iterators.transform(
                    Shard.unpack(shards), v -> v.withBound(best.getOrDefault(v.id(), 0L)))));
  }

  private JavaRDD<Shard> play(JavaRDD<Shard> graph, Stage stage) {
    long seed = seeds.nextLong();
    long vertices = components.values().stream().mapToLong(size -> size.vertices).sum();
    JavaRDD<Community> communities =
        stage == Stage.FIRST
            ? Affinities.ofVertices(graph, Set.copyOf(components.keySet()))
            : Affinities.ofCommunities(
                graph, plan.costs(), seed, plan.cluster().partitions(vertices, LOOK_UP_BYTES));
    // Whole trees gain most at first. Later they tend to make the same blocks, so every other round
    // fills its blocks to the brim instead.
    boolean wholeTrees = costs.size() < PATIENCE || costs.size() % 2 == 1;
    JavaRDD<List<Order>> orders =
        Blocks.of(communities, components, plan.capacity(), wholeTrees, seed)
            .persist(StorageLevel.DISK_ONLY());
    JavaRDD<Shard> blocks = Blocks.gather(graph, orders);
    int turns = plan.cluster().waves(blocks.getNumPartitions());
    Duration most = timeLeft().dividedBy(turns).dividedBy(stage == Stage.LAST ? 2 : ROUNDS_AHEAD);
    Search search = new Search(plan.settings(), plan.costs(), stage, seed, most);
    JavaRDD<Shard> solved = plan.scratch().save(blocks.mapPartitions(search::edit));
    orders.unpersist(false);

    Map<Long, Tally> tallies = Tally.byComponent(solved).collectAsMap();
    tallies.forEach((component, tally) -> bounds.merge(component, tally.bound, Math::max));
    long cost = tallies.values().stream().reduce(new Tally(), Tally::plus).cost;
    costs.add(cost);
    plan.notes()
        .accept(
            ("round "
                    + costs.size()
                    + " in "
                    + blocks.getNumPartitions()
                    + " blocks: the large components cost ")
                + (plan.costs().toDecimal(cost).toPlainString() + ", at least ")
                + plan.costs().toDecimal(bound()).toPlainString());
    return solved;
  }

  private boolean stillGains() {
    int last = costs.size() - 1;
    return last < PATIENCE
        || (double) costs.getLong(last) < (1 - leastGain) * (double) costs.getLong(last - PATIENCE);
  }

  private long bound() {
    return bounds.values().stream().mapToLong(Long::longValue).sum();
  }

  private Duration timeLeft() {
    return Comparators.max(Duration.ZERO, time.minusNanos(System.nanoTime() - start));
  }

  /** What a task does with its block, in at most so much time. */
  private record Search(Settings settings, CostModel costs, Stage stage, long seed, Duration most)
      implements Serializable {
    /** Even a tiny block needs this long while the JVM is cold. */
    private static final Duration LEAST_TIME = Duration.ofMillis(10);

    Iterator<Shard> edit(Iterator<Shard> shards) {
      List<Vertex> block = Lists.newArrayList(Shard.unpack(shards));
      long pairs = block.stream().mapToLong(vertex -> vertex.targets().length).sum();
      Duration wanted = LEAST_TIME.plusNanos(pairs * NANOS_PER_PAIR);
      if (stage == Stage.LAST) {
        wanted = Comparators.min(wanted.multipliedBy(BOUND_EFFORT), wanted.plus(BOUND_TIME));
      }
      LocalEditor editor = new LocalEditor(settings);
      Subproblem part = new Subproblem(block, costs, editor);
      Solver solver = stage == Stage.LAST ? editor.chosen() : editor.searching(part.problem());
      Budget budget = editor.budget(Comparators.min(wanted, most));
      if (stage == Stage.FIRST) {
        part.edit(solver.withSeed(seed), budget);
      } else {
        part.improve(solver.withSeed(seed), budget);
      }
      return Shard.pack(block.iterator());
    }
  }
}
