package io.fedit.spark.internal.input;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.arrays_zip;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.collect_list;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.explode;
import static org.apache.spark.sql.functions.greatest;
import static org.apache.spark.sql.functions.least;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.max;
import static org.apache.spark.sql.functions.min;
import static org.apache.spark.sql.functions.sum;
import static org.apache.spark.sql.functions.when;
import static org.apache.spark.sql.types.DataTypes.BooleanType;
import static org.apache.spark.sql.types.DataTypes.DoubleType;
import static org.apache.spark.sql.types.DataTypes.LongType;

import com.google.common.collect.Range;
import io.fedit.spark.internal.Cluster;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Refusal;
import io.fedit.spark.internal.Scratch;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Vertex;
import io.fedit.spark.internal.input.OwnedPairs.Contradiction;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.MapPartitionsFunction;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/**
 * The input as the editing needs it, saved in checkpoints.
 *
 * @param labels a row for each vertex, with the columns label and id
 */
public record StoredGraph(Dataset<Row> labels, CostModel costs, JavaRDD<Shard> shards) {
  /** What a row takes in a join or sort, with room to spare. */
  private static final int ROW_BYTES = 300;

  private static final int UNION_FIND_BYTES = 150;
  private static final int MAX_UNION_FIND = 1 << 24;

  /** Reads the pairs twice: once to number the vertices, and once to store the pairs. */
  public static StoredGraph of(PairRows pairs, Cluster cluster, Scratch scratch) {
    Dataset<Row> rows = pairs.rows();
    Dataset<Row> vertices = scratch.save("vertices", numbered(rows));
    Dataset<Row> labels = vertices.select("label", "id");
    Row whole =
        vertices
            .agg(
                sum("degree"), min("lowest"), max("highest"), min(when(col("stray"), col("label"))))
            .first();
    if (!whole.isNullAt(3)) {
      throw new Refusal(
          "a row has only the vertex '"
              + whole.get(3)
              + "', which is not isolated; complete or remove the row");
    }
    long rowCount = whole.isNullAt(0) ? 0 : whole.getLong(0) / 2;
    Range<Double> scores =
        whole.isNullAt(1) ? null : Range.closed(whole.getDouble(1), whole.getDouble(2));
    CostModel costs = CostModel.of(pairs.policy(), pairs.options(), scores);

    int partitions = cluster.waves(cluster.partitions(rowCount, ROW_BYTES)) * cluster.slots();
    Dataset<Row> owned;
    try {
      owned = scratch.save("pairs", ownedPairs(rows, labels, costs, partitions));
    } catch (Exception e) { // Scala throws checked exceptions without declaring them.
      Refusal.behind(e, Contradiction.class).ifPresent(found -> refuse(found, labels));
      throw e;
    }

    long room = Math.min(MAX_UNION_FIND, cluster.taskMemory() / UNION_FIND_BYTES);
    Dataset<Row> links =
        Components.links(owned, cluster.slots(), (int) Math.min(room, 2 * rowCount));
    Dataset<Row> components = Components.of(labels, scratch.save("links", links));
    try {
      Dataset<Row> joined =
          components
              .select("id", "component")
              .repartition(partitions, col("id"))
              .join(owned.repartition(partitions, col("id")), new String[] {"id"}, "left");
      if (costs.weighted()) {
        joined = joined.join(foreignTargets(owned, components), new String[] {"id"}, "left");
      }
      JavaRDD<Shard> shards =
          joined.javaRDD().map(StoredGraph::toVertex).mapPartitions(Shard::pack);
      return new StoredGraph(labels, costs, scratch.save(shards));
    } finally {
      components.unpersist();
    }
  }

  /**
   * Returns for each vertex {@code label}, {@code id}, {@code degree}, the {@code lowest} and
   * {@code highest} score, and whether it is a {@code stray}: alone in one row, but paired in
   * another.
   */
  private static Dataset<Row> numbered(Dataset<Row> rows) {
    Dataset<Row> degrees =
        rows.select(
                explode(array(col("source"), col("target"))).as("label"),
                col("score"),
                col("alone"),
                col("source").notEqual(col("target")).as("paired"))
            .groupBy("label")
            .agg(count(lit(1)), min("score"), max("score"), max("alone").and(max("paired")))
            .sortWithinPartitions("label");
    JavaRDD<Row> numbered =
        degrees
            .javaRDD()
            .zipWithIndex()
            .map(
                entry -> {
                  Row row = entry._1();
                  long id = Vertex.idOf(entry._2(), row.getLong(1));
                  return RowFactory.create(
                      row.get(0), id, row.get(1), row.get(2), row.get(3), row.get(4));
                });
    StructType schema =
        new StructType()
            .add(degrees.schema().apply("label"))
            .add("id", LongType)
            .add("degree", LongType)
            .add("lowest", DoubleType)
            .add("highest", DoubleType)
            .add("stray", BooleanType);
    return rows.sparkSession().createDataFrame(numbered, schema);
  }

  private static Dataset<Row> ownedPairs(
      Dataset<Row> rows, Dataset<Row> labels, CostModel costs, int partitions) {
    Dataset<Row> pairs = rows.where(col("source").notEqual(col("target"))).drop("alone");
    for (String end : List.of("source", "target")) {
      Dataset<Row> ids = labels.toDF(end, end + "Id").repartition(partitions, col(end));
      pairs = pairs.repartition(partitions, col(end)).join(ids.hint("shuffle_hash"), end).drop(end);
    }
    return pairs
        .select(
            least("sourceId", "targetId").as("owner"),
            greatest("sourceId", "targetId").as("target"),
            col("score"))
        .repartition(partitions, col("owner"))
        .sortWithinPartitions("owner", "target", "score")
        .mapPartitions(
            (MapPartitionsFunction<Row, Row>) sorted -> new OwnedPairs(sorted, costs),
            Encoders.row(OwnedPairs.SCHEMA));
  }

  private static void refuse(Contradiction found, Dataset<Row> labels) {
    List<Row> ends =
        labels.where(col("id").isin(found.owner, found.target)).sort("label").collectAsList();
    throw new Refusal(
        "the pair (%s, %s) %s"
            .formatted(ends.get(0).get(0), ends.get(1).get(0), found.getMessage()));
  }

  /**
   * Returns, for each {@code id}, the targets that lie in other components. Such a non-edge is
   * never inserted, and would only make its component look larger than it is.
   */
  private static Dataset<Row> foreignTargets(Dataset<Row> owned, Dataset<Row> components) {
    Dataset<Row> members = components.select("id", "component");
    return owned
        .select(col("id"), explode(arrays_zip(col("targets"), col("weights"))).as("pair"))
        .where(col("pair.weights").lt(0))
        .select(col("id"), col("pair.targets").as("target"))
        .join(members, "id")
        .join(members.toDF("target", "other"), "target")
        .where(col("component").notEqual(col("other")))
        .groupBy("id")
        .agg(collect_list("target").as("foreign"));
  }

  /** Reads {@code id, component, targets, weights} and, if there are weights, {@code foreign}. */
  private static Vertex toVertex(Row row) {
    long[] targets = longs(row, 2);
    long[] weights = longs(row, 3);
    if (row.size() == 4 || row.isNullAt(4)) {
      return Vertex.unedited(row.getLong(0), row.getLong(1), targets, weights);
    }
    LongSet foreign = new LongOpenHashSet(longs(row, 4));
    int[] kept =
        IntStream.range(0, targets.length).filter(i -> !foreign.contains(targets[i])).toArray();
    return Vertex.unedited(
        row.getLong(0),
        row.getLong(1),
        Arrays.stream(kept).mapToLong(i -> targets[i]).toArray(),
        Arrays.stream(kept).mapToLong(i -> weights[i]).toArray());
  }

  /** Reads an array, which is null for a vertex that owns no pair. */
  static long[] longs(Row row, int column) {
    List<Long> values = row.isNullAt(column) ? List.of() : row.getList(column);
    return values.stream().mapToLong(Long::longValue).toArray();
  }
}
