package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TrianglesTest {
  @Property(seed = "1", tries = 60)
  void eachArcGetsTheCommonNeighborsOfItsEnds(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = TestGraphs.random(random, random.nextInt(5) == 0 ? 120 : 12);
    int[] expected = new int[2 * graph.edgeCount()];
    graph.forEachEdge(
        (u, v) -> {
          int common =
              (int) Arrays.stream(graph.neighbors(u)).filter(w -> graph.hasEdge(v, w)).count();
          expected[graph.arc(u, v)] = common;
          expected[graph.arc(v, u)] = common;
        });
    assertThat(Triangles.perArc(graph)).isEqualTo(expected);
  }
}
