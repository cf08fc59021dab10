package io.fedit.spark.internal.editing;

import com.google.common.collect.Iterators;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Vertex;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.Iterator;
import java.util.function.BiFunction;
import java.util.function.ToLongFunction;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** The two ways in which the editing moves data between partitions. */
final class Shuffles {
  static final int NOWHERE = -1;

  private Shuffles() {}

  /** Tells the partition {@code holder} to send the vertices with these keys to a task. */
  static final class Order implements Serializable {
    private static final long serialVersionUID = 1;

    final int holder;
    final long[] keys;
    final int task;

    Order(int holder, long[] keys, int task) {
      this.holder = holder;
      this.keys = keys;
      this.task = task;
    }
  }

  interface Key extends ToLongFunction<Vertex>, Serializable {}

  interface Answer<Q, V, R> extends BiFunction<Q, @Nullable V, R>, Serializable {}

  /**
   * Gives each task the vertices that are ordered to it, and drops the rest. The orders go to the
   * vertices, so that these are shuffled once and not also for a join.
   */
  static JavaRDD<Shard> route(JavaRDD<Shard> graph, Key key, JavaRDD<Order> orders, int tasks) {
    JavaRDD<Order> local =
        orders
            .keyBy(order -> order.holder)
            .partitionBy(new HashPartitioner(graph.getNumPartitions()))
            .values();
    return JavaPairRDD.fromJavaRDD(
            graph.zipPartitions(local, (shards, mine) -> address(shards, key, mine)))
        .partitionBy(new HashPartitioner(tasks))
        .values();
  }

  private static Iterator<Tuple2<Integer, Shard>> address(
      Iterator<Shard> shards, Key key, Iterator<Order> orders) {
    Long2IntOpenHashMap tasks = new Long2IntOpenHashMap();
    tasks.defaultReturnValue(NOWHERE);
    orders.forEachRemaining(
        order -> {
          for (long each : order.keys) {
            tasks.put(each, order.task);
          }
        });
    return Iterators.concat(
        Iterators.transform(
            shards,
            shard -> {
              Int2ObjectMap<Shard.Builder> parts = new Int2ObjectOpenHashMap<>();
              for (Iterator<Vertex> all = shard.vertices(); all.hasNext(); ) {
                Vertex vertex = all.next();
                int task = tasks.get(key.applyAsLong(vertex));
                if (task != NOWHERE) {
                  parts.computeIfAbsent(task, unused -> new Shard.Builder()).add(vertex);
                }
              }
              return parts.int2ObjectEntrySet().stream()
                  .map(part -> new Tuple2<>(part.getIntKey(), part.getValue().build()))
                  .iterator();
            }));
  }

  /**
   * Answers each question from the table's entry for its key, or from null. Spark's join would hold
   * all questions for one key in memory, and a hub may get millions.
   */
  static <Q, V, R> JavaRDD<R> lookUp(
      JavaPairRDD<Long, Q> questions,
      JavaPairRDD<Long, V> table,
      int partitions,
      Answer<Q, V, R> answer) {
    HashPartitioner partitioner = new HashPartitioner(partitions);
    return questions
        .partitionBy(partitioner)
        .zipPartitions(
            table.partitionBy(partitioner),
            (asked, entries) -> {
              Long2ObjectMap<V> known = new Long2ObjectOpenHashMap<>();
              entries.forEachRemaining(entry -> known.put((long) entry._1(), entry._2()));
              return Iterators.transform(
                  asked, each -> answer.apply(each._2(), known.get((long) each._1())));
            });
  }
}
