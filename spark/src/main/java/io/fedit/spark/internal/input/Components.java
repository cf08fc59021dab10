package io.fedit.spark.internal.input;

import static org.apache.spark.sql.functions.col;

import com.google.common.collect.AbstractIterator;
import com.google.common.collect.Iterators;
import io.fedit.graph.internal.UnionFind;
import io.fedit.spark.internal.Vertex;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Iterator;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.graphframes.GraphFrame;
import org.graphframes.lib.ConnectedComponents;
import org.jspecify.annotations.Nullable;

/**
 * Finds the components with GraphFrames. Each of its rounds shuffles every edge several times, so
 * each task first replaces its edges by stars that connect the same vertices.
 */
final class Components {
  private static final StructType LINKS = StructType.fromDDL("src bigint, dst bigint");

  /** With this, GraphFrames leaves hubs to Spark, and does not collect them on the driver. */
  private static final int NO_BROADCAST = -1;

  private Components() {}

  /** Returns few edges that make the same components, holding so many vertices at a time. */
  static Dataset<Row> links(Dataset<Row> ownedPairs, int tasks, int room) {
    JavaRDD<Row> links =
        ownedPairs
            .javaRDD()
            .coalesce(tasks)
            .flatMap(Components::edges)
            .mapPartitions(edges -> Iterators.concat(new Stars(edges, room)));
    return ownedPairs.sparkSession().createDataFrame(links, LINKS);
  }

  /** Returns {@code id} and {@code component}, the least id in it. The caller unpersists them. */
  static Dataset<Row> of(Dataset<Row> vertices, Dataset<Row> links) {
    ConnectedComponents search =
        GraphFrame.apply(vertices.select(col("id")), links).connectedComponents();
    search.setAlgorithm(ConnectedComponents.ALGO_TWO_PHASE());
    search.setBroadcastThreshold(NO_BROADCAST);
    return search.run();
  }

  private static Iterator<long[]> edges(Row row) {
    Vertex owner =
        Vertex.unedited(
            row.getLong(0), Vertex.NONE, StoredGraph.longs(row, 1), StoredGraph.longs(row, 2));
    return IntStream.range(0, owner.targets().length)
        .filter(owner::isEdge)
        .mapToObj(place -> new long[] {owner.id(), owner.targets()[place]})
        .iterator();
  }

  /** Takes in edges until its room is full, then links each vertex to the least in its set. */
  private static final class Stars extends AbstractIterator<Iterator<Row>> {
    private final Iterator<long[]> edges;
    private final int room;
    private final Long2IntOpenHashMap places = new Long2IntOpenHashMap();
    private final LongArrayList ids = new LongArrayList();

    Stars(Iterator<long[]> edges, int room) {
      this.edges = edges;
      this.room = room;
    }

    @Override
    protected @Nullable Iterator<Row> computeNext() {
      if (!edges.hasNext()) {
        return endOfData();
      }
      UnionFind sets = new UnionFind(room + 1);
      places.clear();
      ids.clear();
      while (ids.size() < room && edges.hasNext()) {
        long[] edge = edges.next();
        int one = sets.find(placeOf(edge[0]));
        int other = sets.find(placeOf(edge[1]));
        boolean ascending = ids.getLong(one) < ids.getLong(other);
        sets.union(ascending ? one : other, ascending ? other : one);
      }
      long[] members = ids.toLongArray();
      return IntStream.range(0, members.length)
          .filter(place -> sets.find(place) != place)
          .mapToObj(place -> RowFactory.create(members[sets.find(place)], members[place]))
          .iterator();
    }

    private int placeOf(long id) {
      int place = places.getOrDefault(id, ids.size());
      if (place == ids.size()) {
        places.put(id, place);
        ids.add(id);
      }
      return place;
    }
  }
}
