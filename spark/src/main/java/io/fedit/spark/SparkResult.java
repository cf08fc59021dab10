package io.fedit.spark;

import io.fedit.editing.Status;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Scratch;
import io.fedit.spark.internal.Shard;
import io.fedit.spark.internal.Tally;
import io.fedit.spark.internal.Vertex;
import io.fedit.spark.internal.input.StoredGraph;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Optional;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/**
 * A solution on Spark: its totals, and DataFrames that are computed from its checkpoints whenever
 * they are used. Vertices have the input's labels. Closing it deletes the checkpoints, so write or
 * collect the DataFrames first.
 */
public final class SparkResult implements AutoCloseable {
  private final JavaRDD<Shard> solved;
  private final Dataset<Row> labels;
  private final CostModel costs;
  private final boolean hasSkeleton;
  private final Duration elapsed;
  private final Scratch scratch;
  private final Tally total;

  SparkResult(
      JavaRDD<Shard> solved,
      StoredGraph graph,
      boolean hasSkeleton,
      Duration elapsed,
      Scratch scratch) {
    this.solved = solved;
    this.labels = graph.labels();
    this.costs = graph.costs();
    this.hasSkeleton = hasSkeleton;
    this.elapsed = elapsed;
    this.scratch = scratch;
    total = solved.map(shard -> Tally.of(shard.vertices())).fold(new Tally(), Tally::plus);
  }

  /** Returns {@link Status#OPTIMAL} if every component is proved, else {@link Status#FEASIBLE}. */
  public Status status() {
    return total.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE;
  }

  public BigDecimal cost() {
    return costs.toDecimal(total.cost);
  }

  /** Returns a cost that no solution is below. */
  public BigDecimal lowerBound() {
    return costs.toDecimal(total.bound);
  }

  public long vertexCount() {
    return total.vertices;
  }

  /** Returns the number of edges of the input. */
  public long edgeCount() {
    return total.edges;
  }

  public long insertions() {
    return total.insertions;
  }

  public long deletions() {
    return total.deletions;
  }

  public long communityCount() {
    return total.communities;
  }

  /** Returns the time that the search took, without reading and finding the components. */
  public Duration elapsed() {
    return elapsed;
  }

  /** Returns {@code source}, {@code target} and the {@code action}, insert or delete. */
  public Dataset<Row> edits() {
    Dataset<Row> edits =
        table(
            vertices().flatMap(SparkResult::editRows),
            "source bigint, target bigint, action string");
    return labelled(labelled(edits, "source"), "target").select("source", "target", "action");
  }

  /**
   * Returns each {@code vertex} with the number of its {@code community}, and that of its {@code
   * component} in the input. The numbers have gaps.
   */
  public Dataset<Row> communities() {
    JavaRDD<Row> rows =
        vertices()
            .map(
                v ->
                    RowFactory.create(
                        v.id(),
                        Vertex.numberOf(v.solved().community()),
                        Vertex.numberOf(v.component())));
    return labelled(table(rows, "vertex bigint, community bigint, component bigint"), "vertex")
        .select("vertex", "community", "component");
  }

  /**
   * Returns {@code vertex}, {@code parent} (null for a root) and {@code depth}, if the family rules
   * out C4 and P4.
   */
  public Optional<Dataset<Row>> skeleton() {
    if (!hasSkeleton) {
      return Optional.empty();
    }
    JavaRDD<Row> rows =
        vertices().map(v -> RowFactory.create(v.id(), v.solved().parent(), v.solved().depth()));
    Dataset<Row> ids = table(rows, "vertex bigint, parent bigint, depth int");
    return Optional.of(
        labelled(labelled(ids, "vertex"), "parent").select("vertex", "parent", "depth"));
  }

  /**
   * Returns a row for each {@code component} of the input, with {@code vertices}, {@code edges},
   * {@code status} (optimal or feasible), {@code cost} and {@code lowerBound}.
   */
  public Dataset<Row> components() {
    CostModel model = costs; // A task cannot take this result along.
    JavaRDD<Row> rows =
        Tally.byComponent(solved)
            .map(
                entry ->
                    RowFactory.create(
                        Vertex.numberOf(entry._1()),
                        entry._2().vertices,
                        entry._2().edges,
                        entry._2().isOptimal() ? "optimal" : "feasible",
                        model.toDecimal(entry._2().cost),
                        model.toDecimal(entry._2().bound)));
    return table(
        rows,
        "component bigint, vertices bigint, edges bigint, status string, cost decimal(38, 12),"
            + " lowerBound decimal(38, 12)");
  }

  @Override
  public void close() {
    scratch.close();
  }

  @Override
  public String toString() {
    return status() + ", cost " + cost() + ", lower bound " + lowerBound();
  }

  private static Iterator<Row> editRows(Vertex vertex) {
    return Arrays.stream(vertex.solved().edits())
        .mapToObj(
            other ->
                RowFactory.create(
                    vertex.id(), other, vertex.hasEdgeTo(other) ? "delete" : "insert"))
        .iterator();
  }

  private JavaRDD<Vertex> vertices() {
    return solved.flatMap(Shard::vertices);
  }

  private Dataset<Row> table(JavaRDD<Row> rows, String columns) {
    return labels.sparkSession().createDataFrame(rows, StructType.fromDDL(columns));
  }

  /** Replaces the ids in a column by their labels. */
  private Dataset<Row> labelled(Dataset<Row> table, String column) {
    return table
        .withColumnRenamed(column, "id")
        .join(labels.toDF(column, "id"), new String[] {"id"}, "left")
        .drop("id");
  }
}
