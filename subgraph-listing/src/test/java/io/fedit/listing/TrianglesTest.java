package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.testing.TestGraphs;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class TrianglesTest {
  @Property(seed = "1", tries = 60)
  void eachArcGetsTheCommonNeighborsOfItsEnds(@ForAll long seed) {
    Random random = new Random(seed);
    // A core of any density, which may go into the bit matrix, and a sparse fringe.
    int n = random.nextBoolean() ? 150 : 12;
    GraphBuilder builder = Graph.builder(n);
    TestGraphs.random(random, 2 * n / 3).forEachEdge(builder::addEdge);
    TestGraphs.random(random, n, 0.05).forEachEdge(builder::addEdge);
    Graph graph = builder.build();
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
