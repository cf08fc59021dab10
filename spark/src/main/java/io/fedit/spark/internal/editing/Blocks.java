package io.fedit.spark.internal.editing;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import com.google.common.collect.PeekingIterator;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Tally;
import io.fedit.spark.internal.Vertex;
import io.fedit.spark.internal.editing.Shuffles.Order;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.spark.Partitioner;
import org.apache.spark.api.java.JavaRDD;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/** Sorts communities by their paths, and cuts them into blocks that lie in one component each. */
final class Blocks {
  /** Each partition of the sort ends in a block that is not full, so it should make several. */
  private static final int BLOCKS_PER_PARTITION = 8;

  private Blocks() {}

  /** Returns for each block, in a fixed order, where its communities are. Their tasks are unset. */
  static JavaRDD<List<Order>> of(
      JavaRDD<Community> communities,
      Map<Long, Tally> components,
      Capacity capacity,
      boolean wholeTrees,
      long seed) {
    Comparator<Community> byPath =
        (Comparator<Community> & Serializable) (one, other) -> one.compareTo(other, seed);
    return communities
        .mapToPair(community -> new Tuple2<>(community, true))
        .repartitionAndSortWithinPartitions(new ByRoot(components, capacity, seed), byPath)
        .keys()
        .mapPartitions(sorted -> cut(sorted, capacity, wholeTrees));
  }

  /** Returns the vertices of the blocks, with a partition for each. */
  static JavaRDD<Shard> gather(JavaRDD<Shard> graph, JavaRDD<List<Order>> blocks) {
    JavaRDD<Order> orders =
        blocks
            .zipWithIndex()
            .flatMap(
                block ->
                    Iterators.transform(
                        block._1().iterator(),
                        order -> new Order(order.holder, order.keys, block._2().intValue())));
    return Shuffles.route(graph, v -> v.solved().community(), orders, (int) blocks.count());
  }

  /**
   * Fills one block after the other. A community always fits into an empty one, because it was made
   * in a block. A lone vertex that owns too many pairs gets a block in which none of them lies.
   *
   * <p>With {@code wholeTrees}, a tree of paths that overflows a block moves to the next as a
   * whole, unless it began the block. A cut through it would take from its lower part all edges to
   * the hubs above.
   */
  static Iterator<List<Order>> cut(
      Iterator<Community> sorted, Capacity capacity, boolean wholeTrees) {
    PeekingIterator<Community> rest = Iterators.peekingIterator(sorted);
    return new AbstractIterator<>() {
      private Load tree = new Load();
      private long root = Vertex.NONE;

      @Override
      protected @Nullable List<Order> computeNext() {
        Load block = new Load();
        while (rest.hasNext()) {
          Community next = rest.peek();
          if (!wholeTrees || next.root() != root) {
            block.addAll(tree);
            tree = new Load();
            root = next.root();
          }
          long vertices = block.vertices + tree.vertices;
          if (vertices > 0
              && !capacity.holds(block.pairs + tree.pairs + next.pairs, vertices + next.vertices)) {
            break;
          }
          tree.add(rest.next());
        }
        if (block.vertices == 0 || !rest.hasNext()) {
          block.addAll(tree);
          tree = new Load();
        }
        return block.vertices == 0 ? endOfData() : block.orders();
      }
    };
  }

  /** Some communities, by the partition that holds them. */
  private static final class Load {
    private final Map<Integer, LongArrayList> byHolder = new HashMap<>();
    private long pairs;
    private long vertices;

    void add(Community community) {
      pairs += community.pairs;
      vertices += community.vertices;
      idsAt(community.holder).add(community.id());
    }

    void addAll(Load other) {
      pairs += other.pairs;
      vertices += other.vertices;
      other.byHolder.forEach((holder, ids) -> idsAt(holder).addAll(ids));
    }

    List<Order> orders() {
      List<Order> orders = new ArrayList<>();
      byHolder.forEach(
          (holder, ids) -> orders.add(new Order(holder, ids.toLongArray(), Shuffles.NOWHERE)));
      return orders;
    }

    private LongArrayList idsAt(int holder) {
      return byHolder.computeIfAbsent(holder, unused -> new LongArrayList());
    }
  }

  /** Gives each component partitions of its own, and keeps each tree of paths in one of them. */
  private static final class ByRoot extends Partitioner {
    private static final long serialVersionUID = 1;

    private record Range(int first, int count) implements Serializable {}

    private final HashMap<Long, Range> ranges = new HashMap<>();
    private final long seed;
    private int total;

    ByRoot(Map<Long, Tally> components, Capacity capacity, long seed) {
      this.seed = seed;
      components.forEach(
          (component, size) -> {
            int count = Math.max(1, (int) (capacity.blocks(size) / BLOCKS_PER_PARTITION));
            ranges.put(component, new Range(total, count));
            total += count;
          });
    }

    @Override
    public int numPartitions() {
      return total;
    }

    @Override
    public int getPartition(Object key) {
      Community community = (Community) key;
      Range range = Objects.requireNonNull(ranges.get(community.component));
      return range.first
          + Math.floorMod(HashCommon.murmurHash3(community.root() + seed), range.count);
    }
  }
}
