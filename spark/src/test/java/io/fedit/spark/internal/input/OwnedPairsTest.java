package io.fedit.spark.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.Range;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.MergeRule;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.io.ScoreKind;
import io.fedit.graph.io.internal.pairs.CostPolicy;
import io.fedit.graph.io.internal.text.ReadSettings;
import io.fedit.graph.io.internal.text.Source;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Vertex;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.junit.jupiter.api.Test;

class OwnedPairsTest {
  private static final int TARGETS = 6;

  @Test
  void scoresCostWhatTheyCostInAFile() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      ReadOptions options = randomRules(random);
      ReadSettings settings = ReadSettings.of(options);
      int offset = settings.scores != ScoreKind.EVALUE && random.nextBoolean() ? -30 : 0;
      List<Row> rows = new ArrayList<>();
      StringBuilder file = new StringBuilder("source,target,score\n0,,\n" + TARGETS + ",,\n");
      for (long target = 1; target < TARGETS; target++) {
        int repeats = settings.merge == null ? 1 : 1 + random.nextInt(3);
        for (int hundredths : random.ints(repeats, 0, 100).sorted().toArray()) {
          double score = (hundredths + offset) / 100.0;
          rows.add(RowFactory.create(0L, target, score));
          file.append("0," + target + "," + score + "\n");
        }
      }
      Instance expected =
          GraphFiles.read(
              new ByteArrayInputStream(file.toString().getBytes(UTF_8)), "a.csv", options);
      Range<Double> scores = Range.encloseAll(rows.stream().map(row -> row.getDouble(2)).toList());
      CostModel costs =
          CostModel.of(new CostPolicy(new Source("", settings), null), settings, scores);
      Row owned = new OwnedPairs(rows.iterator(), costs).next();
      Vertex vertex = Vertex.unedited(0, 0, (long[]) owned.get(1), (long[]) owned.get(2));

      // The last target is not listed.
      for (int target = 1; target <= TARGETS; target++) {
        assertThat(vertex.hasEdgeTo(target)).isEqualTo(expected.graph().hasEdge(0, target));
        assertThat(costs.toDecimal(costs.cost(vertex, target)))
            .as("trial %s, target %s", trial, target)
            .isEqualByComparingTo(expected.costs().toDecimal(expected.cost(0, target)));
      }
    }
  }

  private static <T> T any(Random random, T[] values) {
    return values[random.nextInt(values.length)];
  }

  private static ReadOptions randomRules(Random random) {
    ReadOptions options = ReadOptions.defaults();
    if (random.nextInt(3) == 0) {
      options = options.withInsertCost(new BigDecimal("0.25"));
    }
    if (random.nextInt(4) > 0) {
      ScoreKind kind = any(random, ScoreKind.values());
      options =
          options.withScores(kind).withThreshold(BigDecimal.valueOf(1 + random.nextInt(12), 1));
      if (random.nextInt(3) == 0) {
        options = options.withMissing(BigDecimal.valueOf(kind == ScoreKind.SIMILARITY ? 0 : 10));
      }
    }
    if (random.nextBoolean()) {
      options = options.withDeleteCost(new BigDecimal("2.5")).withCostScale(7);
    }
    if (random.nextBoolean()) {
      options = options.withMerge(any(random, MergeRule.values()));
    }
    return any(
        random, new ReadOptions[] {options, options.withWeighted(), options.withUnweighted()});
  }
}
