package io.fedit.spark;

import static org.apache.spark.sql.functions.lit;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.editing.ConfigurationException;
import io.fedit.editing.Status;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Partition;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.ScoreKind;
import io.fedit.spark.internal.input.PairRows;
import io.fedit.spark.testing.FlakyPlugin;
import io.fedit.spark.testing.Sessions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.Test;

class SparkEditorTest {
  private static final SparkEditor EDITOR = SparkEditor.defaults();
  private static final ReadOptions COSTS = ReadOptions.defaults();

  @Test
  void editsSmallAndLargeComponentsAndCountsRetriedTasksOnce() {
    GraphBuilder builder = Graph.builder(90);
    // 0 to 23: a ring of six K4, each joined to the next by one edge.
    for (int u = 0; u < 24; u++) {
      for (int v = u + 1; v < u / 4 * 4 + 4; v++) {
        builder.addEdge(u, v);
      }
      if (u % 4 == 3) {
        builder.addEdge(u, (u + 1) % 24);
      }
    }
    // 24 to 84: a hub with twice the edges of a block. 85 to 88: a path. 89 is alone.
    for (int leaf = 25; leaf < 85; leaf++) {
      builder.addEdge(24, leaf);
    }
    Graph graph = builder.addEdge(85, 86).addEdge(86, 87).addEdge(87, 88).build();
    List<Row> rows = new ArrayList<>(List.of(row(89, 89), row(86, 85)));
    graph.forEachEdge((u, v) -> rows.add(row(u, v)));

    try (SparkResult result =
        EDITOR.withEditor("flaky").withBlockEdges(30).edit(table("source int, target int", rows))) {
      assertThat(FlakyPlugin.FAILURES).hasPositiveValue();
      Edits.Builder listed = Edits.builder(graph);
      List<Row> editRows = result.edits().collectAsList();
      for (Row row : editRows) {
        listed.add(row.getInt(0), row.getInt(1));
        assertThat(row.getString(2))
            .isEqualTo(graph.hasEdge(row.getInt(0), row.getInt(1)) ? "delete" : "insert");
      }
      Edits edits = listed.build();
      assertThat(editRows).hasSize(edits.size());
      assertThat(result.cost()).isEqualByComparingTo(BigDecimal.valueOf(edits.size()));
      assertThat(result.deletions()).isEqualTo(edits.deletions());
      assertThat(result.vertexCount()).isEqualTo(90);
      assertThat(result.edgeCount()).isEqualTo(graph.edgeCount());
      assertThat(result.status()).isEqualTo(Status.FEASIBLE);

      int[] parents = new int[90];
      for (Row row : result.skeleton().orElseThrow().collectAsList()) {
        parents[row.getInt(0)] = row.isNullAt(1) ? Forest.NO_PARENT : row.getInt(1);
      }
      assertThat(Edits.between(graph, Forest.of(parents).closure(graph.labels()))).isEqualTo(edits);

      int[] communities = new int[90];
      result
          .communities()
          .collectAsList()
          .forEach(row -> communities[row.getInt(0)] = (int) row.getLong(1));
      edits.apply().forEachEdge((u, v) -> assertThat(communities[u]).isEqualTo(communities[v]));
      assertThat(result.communityCount())
          .isEqualTo(Partition.of(communities).count())
          .isEqualTo(Partition.components(edits.apply()).count());

      Map<Long, Row> bySize =
          result.components().collectAsList().stream()
              .collect(Collectors.toMap(row -> row.getLong(1), row -> row));
      assertThat(bySize).containsOnlyKeys(1L, 4L, 24L, 61L);
      assertThat(describe(bySize.get(1L))).isEqualTo("optimal 0 0");
      assertThat(describe(bySize.get(4L))).isEqualTo("optimal 1 1");
      // The star needs no edit, but no block holds it; that must not pass for a proof.
      assertThat(describe(bySize.get(61L))).isEqualTo("feasible 30 0");
      assertThat(describe(bySize.get(24L))).matches("\\w+ 6 [1-6]");
    }
  }

  @Test
  void editsNothing() {
    try (SparkResult result =
        EDITOR.withFamily("cograph").edit(table("source int, target int", List.of()))) {
      assertThat(result).hasToString("OPTIMAL, cost 0, lower bound 0");
      assertThat(result.skeleton()).isEmpty();
      assertThat(result.components().count()).isZero();
    }
  }

  @Test
  void showsTheRowThatItRefuses() {
    assertRefused(row("c", null, "1"), "the row (c, null, 1) lacks a vertex");
    assertRefused(row("c", "d", null), "the row (c, d, null) has no finite number");
    assertRefused(row("c", "d", "NaN"), "the row (c, d, NaN) has no finite number");
    assertRefused(row("b", "a", "3"), "the pair (a, b) has the score 2.0 in one row and 3.0");
  }

  @Test
  void labelsOfTwoNumericTypesAreComparedAsNumbers() {
    Dataset<Row> pairs = table("source int, target double", List.of(row(1, 2.0), row(2, 1.0)));
    assertThat(
            PairRows.of(pairs, COSTS, note -> {}).rows().select("source", "target").collectAsList())
        .containsExactly(row(1.0, 2.0), row(2.0, 1.0));
    assertThatThrownBy(
            () -> EDITOR.edit(table("source int, target double", List.of(row(1, Double.NaN)))))
        .hasMessageContaining("(1.0, NaN) lacks a vertex");
  }

  @Test
  void refusesSettingsBeforeItReads() {
    Dataset<Row> pairs = table("source int, target int", List.of());
    assertThatThrownBy(() -> EDITOR.withFamily("split").edit(pairs))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining("not connected");
    assertThatThrownBy(() -> EDITOR.withOption("qtm.round", "1").edit(pairs))
        .hasMessageContaining("there is no option");
    assertThatThrownBy(
            () ->
                EDITOR
                    .withCosts(COSTS.withScores(ScoreKind.EVALUE))
                    .edit(pairs.withColumn("score", lit(1))))
        .hasMessageContaining("need a --threshold");
    assertThatThrownBy(() -> EDITOR.withCosts(COSTS.withThreshold(BigDecimal.ONE)).edit(pairs))
        .hasMessageContaining("need scores");
    assertThatThrownBy(() -> EDITOR.edit(pairs.toDF("from", "to")))
        .hasMessageContaining("a column 'source', but have from, to");
  }

  private static void assertRefused(Row bad, String message) {
    Dataset<Row> pairs =
        table("source string, target string, score string", List.of(row("a", "b", "2"), bad));
    assertThatThrownBy(() -> EDITOR.withCosts(COSTS.withWeighted()).edit(pairs))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageStartingWith(message);
  }

  private static Row row(Object... cells) {
    return RowFactory.create(cells);
  }

  private static String describe(Row component) {
    return component.getString(3)
        + " "
        + component.getDecimal(4).intValueExact()
        + " "
        + component.getDecimal(5).intValueExact();
  }

  private static Dataset<Row> table(String columns, List<Row> rows) {
    return Sessions.get().createDataFrame(rows, StructType.fromDDL(columns));
  }
}
