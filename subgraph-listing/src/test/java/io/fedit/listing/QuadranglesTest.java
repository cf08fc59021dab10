package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QuadranglesTest {
  @Property(tries = 200, seed = "1")
  void countsTheCyclesOfFourThroughEachEdge(@ForAll long seed) {
    Graph graph = TestGraphs.random(new Random(seed), 12);
    long[] expected = new long[2 * graph.edgeCount()];
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v : graph.neighbors(u)) {
        for (int w : graph.neighbors(v)) {
          for (int x : graph.neighbors(w)) {
            expected[graph.arc(u, v)] += w != u && x != v && graph.hasEdge(x, u) ? 1 : 0;
          }
        }
      }
    }
    assertThat(Quadrangles.perArc(graph)).isEqualTo(expected);
  }
}
