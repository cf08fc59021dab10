package io.fedit.qtm.internal.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.editing.EditMode;
import io.fedit.editing.Editors;
import io.fedit.editing.Problem;
import io.fedit.editing.testing.RandomProblems;
import io.fedit.graph.Instance;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.testing.SharedData;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.qtm.QtmPlugin;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlowCoolingTest {
  @Test
  void theTableKnowsItsScoreAndEndsWhereNoMoveGains() {
    for (int seed = 0; seed < 100; seed++) {
      Random random = new Random(seed);
      int n = 2 + random.nextInt(25);
      Instance instance = RandomProblems.instance(random, TestGraphs.random(random, n, 0.5));
      SignedGraph weights = SignedGraph.of(instance, EditMode.INSERT_AND_DELETE);
      Noise noise = new Noise(seed, true);
      int[] clusterOf = random.ints(n, 0, n).toArray();
      ClusterTable table =
          new ClusterTable(ClusterTable.matrix(weights), Skeleton.ofClusters(clusterOf), noise);
      for (int step = 0; step < 60 * n; step++) {
        noise.setTemperature(step < 10 * n ? 2 * weights.typicalCost : 0);
        table.move(step % n);
      }
      table.copyClusters(clusterOf);
      Skeleton reached = Skeleton.ofClusters(clusterOf);
      assertThat(table.score()).isEqualTo(reached.score(weights));
      for (int v = 0; v < n; v++) {
        assertThat(new ClusterMove(weights, reached, noise).move(v)).isZero();
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"CPn45-2, 28095", "corr60-3, 5590", "boe_91, 73"})
  void knownOptimaAreReached(String name, String optimum) {
    Instance instance = GraphFiles.read(SharedData.path("partitioning/" + name + ".cm.gz"));
    assertThat(
            Editors.of(new QtmPlugin())
                .named("cluster-mover")
                .withOption("cluster-mover.anneal-rounds", "2000")
                .edit(Problem.of(instance, Families.cluster()))
                .cost())
        .isEqualByComparingTo(optimum);
  }
}
