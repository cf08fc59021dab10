package io.fedit.spark.internal;

import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.Iterator;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Sums over some vertices. They are always taken from saved vertices, never from Spark's
 * accumulators, which would count a retried task twice.
 */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  public long vertices;

  /** The edges, and the non-edges that have a cost of their own. */
  public long pairs;

  public long edges;
  public long insertions;
  public long deletions;
  public long communities;
  public long cost;
  public long bound;

  public static Tally of(Iterator<Vertex> vertices) {
    Tally tally = new Tally();
    vertices.forEachRemaining(tally::add);
    return tally;
  }

  public static JavaPairRDD<Long, Tally> byComponent(JavaRDD<Shard> graph) {
    return graph
        .flatMapToPair(
            shard -> {
              Long2ObjectMap<Tally> tallies = new Long2ObjectOpenHashMap<>();
              shard
                  .vertices()
                  .forEachRemaining(
                      v -> tallies.computeIfAbsent(v.component(), unused -> new Tally()).add(v));
              return tallies.long2ObjectEntrySet().stream()
                  .map(entry -> new Tuple2<>(entry.getLongKey(), entry.getValue()))
                  .iterator();
            })
        .reduceByKey(Tally::plus, Math.max(1, graph.getNumPartitions()));
  }

  private void add(Vertex vertex) {
    vertices++;
    pairs += vertex.targets().length;
    for (int place = 0; place < vertex.targets().length; place++) {
      edges += vertex.isEdge(place) ? 1 : 0;
    }
    for (long target : vertex.solved().edits()) {
      if (vertex.hasEdgeTo(target)) {
        deletions++;
      } else {
        insertions++;
      }
    }
    communities += vertex.solved().community() == vertex.id() ? 1 : 0;
    cost = sum(cost, vertex.solved().cost());
    bound += vertex.solved().bound();
  }

  public Tally plus(Tally other) {
    Tally sum = new Tally();
    sum.vertices = vertices + other.vertices;
    sum.pairs = pairs + other.pairs;
    sum.edges = edges + other.edges;
    sum.insertions = insertions + other.insertions;
    sum.deletions = deletions + other.deletions;
    sum.communities = communities + other.communities;
    sum.cost = sum(cost, other.cost);
    sum.bound = bound + other.bound;
    return sum;
  }

  public boolean isOptimal() {
    return bound == cost;
  }

  /** Adds two costs, and refuses an overflow. */
  public static long sum(long one, long other) {
    if (one + other < 0) {
      throw tooLarge();
    }
    return one + other;
  }

  public static Refusal tooLarge() {
    return new Refusal(
        "the costs are too large to add up exactly; use a coarser --cost-scale, such as 1");
  }
}
