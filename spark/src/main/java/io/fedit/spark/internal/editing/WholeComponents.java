package io.fedit.spark.internal.editing;

import com.google.common.collect.Iterables;
import io.fedit.spark.internal.Cluster;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Settings;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Tally;
import io.fedit.spark.internal.Vertex;
import io.fedit.spark.internal.editing.Shuffles.Order;
import it.unimi.dsi.fastutil.longs.Long2ObjectAVLTreeMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.io.Serializable;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Edits the components that fit into one task each, many of them in a task. */
final class WholeComponents {
  private static final int PASSES = 3;

  private WholeComponents() {}

  /** Orders components with the most pairs first. */
  private static final class Size implements Comparable<Size>, Serializable {
    private static final long serialVersionUID = 1;

    final long pairs;
    final long component;

    Size(long pairs, long component) {
      this.pairs = pairs;
      this.component = component;
    }

    @Override
    public int compareTo(Size other) {
      int order = Long.compare(other.pairs, pairs);
      return order != 0 ? order : Long.compare(component, other.component);
    }
  }

  /** Returns the solved vertices of the components in {@code sizes}, which fill so many blocks. */
  static JavaRDD<Shard> edit(
      JavaRDD<Shard> graph,
      JavaPairRDD<Long, Tally> sizes,
      double blocks,
      Plan plan,
      @Nullable Duration time) {
    Cluster cluster = plan.cluster();
    int waves = cluster.waves((int) blocks + 1);
    int tasks = waves * cluster.slots();
    JavaPairRDD<Long, Integer> dealt =
        sizes
            .mapToPair(entry -> new Tuple2<>(new Size(entry._2().pairs, entry._1()), entry._1()))
            .sortByKey()
            .values()
            .zipWithIndex()
            .mapValues(rank -> taskOf(rank, tasks));
    JavaRDD<Order> orders =
        Shuffles.<Tuple2<Long, Integer>, Integer, Order>lookUp(
            holders(graph).keyBy(Tuple2::_1),
            dealt,
            graph.getNumPartitions(),
            (held, task) ->
                new Order(
                    held._2(),
                    new long[] {held._1()},
                    Objects.requireNonNullElse(task, Shuffles.NOWHERE)));
    Settings settings = plan.settings();
    CostModel costs = plan.costs();
    Duration share = time == null ? null : time.dividedBy(waves);
    return Shuffles.route(graph, Vertex::component, orders, tasks)
        .mapPartitions(shards -> editAll(Shard.unpack(shards), settings, costs, share));
  }

  /** Deals forth and back, so that the task that got the largest component gets its next last. */
  static int taskOf(long rank, int tasks) {
    int place = (int) (rank % (2L * tasks));
    return place < tasks ? place : 2 * tasks - 1 - place;
  }

  /** Returns each component with each partition that holds some of it. */
  private static JavaRDD<Tuple2<Long, Integer>> holders(JavaRDD<Shard> graph) {
    return graph.mapPartitionsWithIndex(
        (holder, shards) -> {
          LongSet held = new LongOpenHashSet();
          Shard.unpack(shards).forEachRemaining(vertex -> held.add(vertex.component()));
          return held.longStream().mapToObj(id -> new Tuple2<>(id, holder)).iterator();
        },
        false);
  }

  /**
   * Edits the components from the smallest up, so that the time that easy ones leave goes to the
   * large ones. Under a time limit, those without a proof share what is left in further passes.
   */
  static Iterator<Shard> editAll(
      Iterator<Vertex> vertices, Settings settings, CostModel costs, @Nullable Duration time) {
    long start = System.nanoTime();
    LocalEditor editor = new LocalEditor(settings);
    Long2ObjectMap<List<Vertex>> components = new Long2ObjectAVLTreeMap<>();
    vertices.forEachRemaining(
        v -> components.computeIfAbsent(v.component(), unused -> new ArrayList<>()).add(v));
    List<List<Vertex>> open = new ArrayList<>(components.values());
    open.removeIf(component -> component.size() == 1);
    open.sort(Comparator.comparingLong(component -> tally(component).pairs));

    for (int pass = 0; pass < (time == null ? 1 : PASSES); pass++) {
      double pairsLeft = (double) open.stream().mapToLong(each -> tally(each).pairs).sum();
      for (List<Vertex> component : open) {
        Tally before = tally(component);
        Duration share = null;
        if (time != null) {
          long left = Math.max(0, time.minusNanos(System.nanoTime() - start).toMillis());
          if (left == 0 && pass > 0) {
            break;
          }
          share =
              Duration.ofMillis(
                  (long) Math.ceil((double) left * (double) before.pairs / pairsLeft));
          pairsLeft -= (double) before.pairs;
        }
        Subproblem part = new Subproblem(component, costs, editor);
        if (pass == 0) {
          part.edit(editor.chosen(), editor.budget(share));
        } else {
          part.improve(editor.chosen(), editor.budget(share));
          component.set(
              0, component.get(0).withBound(Math.max(before.bound, tally(component).bound)));
        }
      }
      open.removeIf(component -> tally(component).isOptimal());
    }
    return Shard.pack(Iterables.concat(components.values()).iterator());
  }

  private static Tally tally(List<Vertex> component) {
    return Tally.of(component.iterator());
  }
}
