package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.testing.TestGraphs;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QuasiThresholdRecognitionTest {
  @Property(seed = "1", tries = 2000)
  void agreesWithBruteForceAndCertifiesItsAnswer(@ForAll long seed) {
    Random random = new Random(seed);
    int n = 2 + random.nextInt(9);
    Edits.Builder noise =
        Edits.builder(TestGraphs.forest(random, n).closure(Labels.numbered(n, 0)));
    TestGraphs.random(random, n, 0.08).forEachEdge(noise::add);
    Graph graph = noise.build().apply();
    boolean obstructed =
        IntStream.range(0, n * n * n * n)
            .anyMatch(i -> isPathOrCycle(graph, i % n, i / n % n, i / n / n % n, i / n / n / n));
    QuasiThresholdRecognition answer = QuasiThresholdRecognition.of(graph);
    assertThat(answer.skeleton().isEmpty()).isEqualTo(obstructed);
    if (obstructed) {
      assertThat(isPathOrCycle(graph, answer.obstruction().orElseThrow())).isTrue();
    } else {
      assertThat(answer.obstruction()).isEmpty();
      assertThat(answer.skeleton().orElseThrow().closure(graph.labels())).isEqualTo(graph);
    }
  }

  private static boolean isPathOrCycle(Graph graph, int... v) {
    return v[0] != v[2]
        && v[1] != v[3]
        && graph.hasEdge(v[0], v[1])
        && graph.hasEdge(v[1], v[2])
        && graph.hasEdge(v[2], v[3])
        && !graph.hasEdge(v[0], v[2])
        && !graph.hasEdge(v[1], v[3]);
  }
}
