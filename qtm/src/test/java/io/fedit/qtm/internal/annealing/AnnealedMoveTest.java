package io.fedit.qtm.internal.annealing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fedit.editing.EditMode;
import io.fedit.graph.Costs;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.qtm.internal.cluster.ClusterMove;
import io.fedit.qtm.internal.skeleton.LocalMove;
import java.util.Arrays;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** At a temperature T, a place should be chosen in proportion to exp(score / T). */
class AnnealedMoveTest {
  private static final int DRAWS = 20_000;

  /** Over four standard deviations of a share among so many draws. */
  private static final double TOLERANCE = 0.015;

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 2})
  void aStepIsTakenWithTheLogisticProbability(double temperature) {
    Noise noise = new Noise(1, true);
    noise.setTemperature(temperature);
    for (double gain : new double[] {-2, 0, 1}) {
      double taken = 0;
      for (int i = 0; i < DRAWS; i++) {
        taken += gain + noise.forStep() > 0 ? 1 : 0;
      }
      assertThat(taken / DRAWS)
          .isCloseTo(1 / (1 + Math.exp(-gain / temperature)), within(TOLERANCE));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 2})
  void aVertexChoosesAmongClusters(double temperature) {
    // Vertex 0 has edges that weigh 1, 2 and 3 to three vertices that are alone.
    Graph star = TestGraphs.of(4, 0, 1, 0, 2, 0, 3);
    Costs costs = Costs.builder(4, 1).set(0, 2, 2).set(0, 3, 3).build();
    assertChoices(
        Instance.of(star, costs), new int[] {-1, -1, -1, -1}, ClusterMove::new, temperature);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.7, 2})
  void aVertexChoosesAmongParents(double temperature) {
    // Now the three are roots of trees, each of which costs too much to adopt.
    Graph trees = TestGraphs.of(10, 0, 1, 0, 2, 0, 3, 1, 4, 1, 5, 2, 6, 2, 7, 3, 8, 3, 9);
    Costs.Builder costs = Costs.builder(10, 1).set(0, 2, 2).set(0, 3, 3);
    for (int leaf = 4; leaf < 10; leaf++) {
      costs.set(0, leaf, 100);
    }
    int[] parents = {-1, -1, -1, -1, 1, 1, 2, 2, 3, 3};
    assertChoices(Instance.of(trees, costs.build()), parents, LocalMove::start, temperature);
  }

  /** Vertex 0 scores v next to vertex v, for v from 1 to 3, and 0 alone. */
  private static void assertChoices(
      Instance instance, int[] parents, Mover.Factory movers, double temperature) {
    SignedGraph weights = SignedGraph.of(instance, EditMode.INSERT_AND_DELETE);
    Noise noise = new Noise(2, true);
    noise.setTemperature(temperature);
    Graph empty = TestGraphs.of(parents.length);
    int[] same = Renumbering.identity(parents.length);
    double[] shares = new double[4];
    for (int i = 0; i < DRAWS; i++) {
      Mover mover = movers.start(weights, new Skeleton(parents), noise);
      mover.move(0);
      int[] neighbors = mover.solution().edits(empty, same).apply().neighbors(0);
      assertThat(neighbors.length).isLessThan(2);
      shares[neighbors.length == 0 ? 0 : neighbors[0]] += 1.0 / DRAWS;
    }
    double[] odds = new double[4];
    Arrays.setAll(odds, score -> Math.exp(score / temperature));
    double total = Arrays.stream(odds).sum();
    assertThat(shares)
        .containsExactly(Arrays.stream(odds).map(odd -> odd / total).toArray(), within(TOLERANCE));
  }
}
