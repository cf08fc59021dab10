package io.fedit.spark.internal.editing;

import com.google.common.collect.Iterators;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Vertex;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import scala.Tuple2;

/**
 * Gives each community the path that says with which others it wants to share a block. Every random
 * choice follows from the seed and the ids, so a task that Spark repeats makes the same ones.
 */
final class Affinities {
  /** A first path names at most this many neighbours. */
  private static final int NEIGHBOURS = 24;

  /** A community draws this many deleted edges, in case some lead to one that it cannot follow. */
  private static final int DRAWS = 4;

  /** Each doubles the length of the paths, and few chains of followers are longer than 8. */
  private static final int DOUBLINGS = 3;

  private Affinities() {}

  /** An edge that a community has drawn. Of its draws, the earliest wins. */
  private static final class Draw implements Serializable {
    static final Comparator<Draw> EARLIEST =
        Comparator.<Draw>comparingDouble(draw -> draw.time).thenComparingLong(draw -> draw.target);
    private static final long serialVersionUID = 1;

    final long community;
    final long target;
    final double time;

    Draw(long community, long target, double time) {
      this.community = community;
      this.target = target;
      this.time = time;
    }

    Draw earlier(Draw other) {
      return EARLIEST.compare(this, other) <= 0 ? this : other;
    }
  }

  /**
   * Before any editing, a vertex's path lists its neighbours of higher degree, the highest first.
   * In a quasi-threshold graph these are its ancestors, so subtrees stay together.
   */
  static JavaRDD<Community> ofVertices(JavaRDD<Shard> graph, Set<Long> components) {
    return graph.mapPartitionsWithIndex(
        (holder, shards) ->
            Iterators.transform(
                Iterators.filter(Shard.unpack(shards), v -> components.contains(v.component())),
                v -> new Community(v.component(), holder, v.targets().length, 1, firstPath(v))),
        false);
  }

  private static long[] firstPath(Vertex vertex) {
    int last = vertex.targets().length - 1;
    LongStream neighbours =
        IntStream.iterate(last, place -> place >= 0, place -> place - 1)
            .filter(vertex::isEdge)
            .limit(NEIGHBOURS)
            .mapToLong(place -> vertex.targets()[place]);
    return LongStream.concat(neighbours, LongStream.of(vertex.id())).toArray();
  }

  /**
   * Later, each community follows one to which it has lost an edge. It may follow only a larger id,
   * so the followers form trees, and its path leads down its tree. Each partition is a block.
   */
  static JavaRDD<Community> ofCommunities(
      JavaRDD<Shard> blocks, CostModel costs, long seed, int partitions) {
    JavaPairRDD<Long, Draw> draws =
        blocks.mapPartitions(shards -> draw(shards, costs, seed)).keyBy(draw -> draw.target);
    JavaPairRDD<Long, Long> communityOf =
        blocks
            .flatMap(Shard::vertices)
            .mapToPair(v -> new Tuple2<>(v.id(), v.solved().community()));
    JavaPairRDD<Long, Draw> leaders =
        Shuffles.<Draw, Long, Draw>lookUp(
                draws,
                communityOf,
                partitions,
                (draw, other) -> new Draw(draw.community, Objects.requireNonNull(other), draw.time))
            .filter(draw -> draw.target > draw.community)
            .keyBy(draw -> draw.community)
            .reduceByKey(Draw::earlier, partitions);
    JavaRDD<Community> communities =
        Shuffles.<Community, Draw, Community>lookUp(
            blocks.mapPartitionsWithIndex(Affinities::describe, false).keyBy(Community::id),
            leaders,
            partitions,
            (each, draw) -> draw == null ? each : each.below(new long[] {draw.target}));
    for (int i = 0; i < DOUBLINGS; i++) {
      JavaPairRDD<Long, long[]> above =
          communities
              .filter(each -> each.path.length > 1)
              .mapToPair(
                  each -> new Tuple2<>(each.id(), Arrays.copyOf(each.path, each.path.length - 1)));
      communities =
          Shuffles.<Community, long[], Community>lookUp(
              communities.keyBy(Community::root),
              above,
              partitions,
              (each, path) -> path == null ? each : each.below(path));
    }
    return communities;
  }

  private static Iterator<Community> describe(int holder, Iterator<Shard> block) {
    Long2ObjectMap<Community> communities = new Long2ObjectOpenHashMap<>();
    for (Iterator<Vertex> vertices = Shard.unpack(block); vertices.hasNext(); ) {
      Vertex vertex = vertices.next();
      long id = vertex.solved().community();
      Community known = communities.get(id);
      long pairs = vertex.targets().length + (known == null ? 0 : known.pairs);
      long size = 1 + (known == null ? 0 : known.vertices);
      communities.put(id, new Community(vertex.component(), holder, pairs, size, new long[] {id}));
    }
    return communities.values().iterator();
  }

  /**
   * Lets the deleted edges of each community race, with exponential times. An edge is quick if it
   * is dear, if its owner has few neighbours that hold it, and if its target is no hub: then it is
   * likely that a better solution keeps it.
   */
  private static Iterator<Draw> draw(Iterator<Shard> block, CostModel costs, long seed) {
    Long2ObjectMap<List<Draw>> earliest = new Long2ObjectOpenHashMap<>();
    for (Iterator<Vertex> vertices = Shard.unpack(block); vertices.hasNext(); ) {
      Vertex vertex = vertices.next();
      long community = vertex.solved().community();
      SplittableRandom random = new SplittableRandom(HashCommon.murmurHash3(vertex.id() ^ seed));
      for (long target : vertex.solved().edits()) {
        if (vertex.hasEdgeTo(target)) {
          double rate =
              (double) costs.cost(vertex, target)
                  / ((vertex.solved().degree() + 1.0) * (double) Vertex.degreeOf(target));
          List<Draw> draws = earliest.computeIfAbsent(community, unused -> new ArrayList<>());
          draws.add(new Draw(community, target, -StrictMath.log(random.nextDouble()) / rate));
          if (draws.size() > DRAWS) {
            draws.sort(Draw.EARLIEST);
            draws.remove(DRAWS);
          }
        }
      }
    }
    return earliest.values().stream().flatMap(List::stream).iterator();
  }
}
