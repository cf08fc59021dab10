package io.fedit.spark.internal.editing;

import io.fedit.editing.ConfigurationException;
import io.fedit.spark.internal.Cluster;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Scratch;
import io.fedit.spark.internal.Settings;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Tally;
import java.time.Duration;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;

/** What the driver knows about one run. It shares the time between small and large components. */
public record Plan(
    Settings settings, CostModel costs, Cluster cluster, Scratch scratch, Consumer<String> notes) {

  /** Returns all vertices solved, in checkpoints. */
  public JavaRDD<Shard> edit(JavaRDD<Shard> graph) {
    long start = System.nanoTime();
    Capacity capacity = capacity();
    JavaPairRDD<Long, Tally> sizes = Tally.byComponent(graph);
    // Each of these is more than a block, so the driver has fewer of them than it has tasks.
    Map<Long, Tally> large =
        new TreeMap<>(sizes.filter(entry -> !capacity.holds(entry._2())).collectAsMap());
    if (!large.isEmpty() && !settings.mode.allowsDeletion()) {
      throw new ConfigurationException(
          ("a component is larger than a block of " + capacity.pairs() + " edges. Blocks need")
              + " deletions between them, so --only insert needs a larger --block-edges");
    }
    JavaPairRDD<Long, Tally> small = sizes.filter(entry -> capacity.holds(entry._2()));
    Tally inSmall = small.values().fold(new Tally(), Tally::plus);
    Tally inLarge = large.values().stream().reduce(new Tally(), Tally::plus);

    Duration limit = settings.timeLimit;
    JavaRDD<Shard> solved = JavaSparkContext.fromSparkContext(graph.context()).emptyRDD();
    if (inSmall.vertices > 0) {
      // Small components are where proofs are found, so they get at least a tenth of the time.
      double share = Math.max(0.1, (inSmall.pairs + 1.0) / (inSmall.pairs + inLarge.pairs + 1.0));
      Duration time =
          limit == null ? null : Duration.ofMillis((long) (share * (double) limit.toMillis()));
      solved =
          scratch.save(WholeComponents.edit(graph, small, capacity.blocks(inSmall), this, time));
    }
    if (!large.isEmpty()) {
      Duration left = limit == null ? null : limit.minusNanos(System.nanoTime() - start);
      solved = solved.union(new BlockRounds(this, large, left).edit(graph));
    }
    scratch.drop(graph);
    return solved;
  }

  Capacity capacity() {
    return Capacity.of(settings.blockEdges, cluster, costs);
  }
}
