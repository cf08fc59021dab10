package io.fedit.sparsification;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class SpineTest {
  @Property(tries = 400, seed = "1")
  void isIsomorphicToWhatPlainRemovalLeaves(@ForAll long seed) {
    Graph graph = TestGraphs.random(new Random(seed), 11);
    Graph expected = reduce(graph);
    Graph spine = Spine.of(graph).graph();
    assertThat(spine.vertexCount()).isEqualTo(expected.vertexCount());
    assertThat(embeds(spine, expected, new int[spine.vertexCount()], 0)).isTrue();
  }

  @Property(tries = 200, seed = "2")
  void representativesFoldTheGraphOntoTheSpine(@ForAll long seed) {
    Graph graph = TestGraphs.random(new Random(seed), 14);
    Spine spine = Spine.of(graph);
    assertThat(spine.graph()).isEqualTo(graph.induced(spine.vertices()));
    for (int v = 0; v < graph.vertexCount(); v++) {
      assertThat(spine.vertices()).contains(spine.representative(v));
    }
    graph.forEachEdge(
        (u, v) ->
            assertThat(new Sets(graph).closed(spine.representative(u)))
                .contains(spine.representative(v)));
  }

  private static Graph reduce(Graph graph) {
    Sets sets = new Sets(graph);
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int w : graph.neighbors(v)) {
        if (sets.closed(w).containsAll(sets.closed(v))) {
          int gone = v;
          return reduce(
              graph.induced(
                  IntStream.range(0, graph.vertexCount()).filter(u -> u != gone).toArray()));
        }
      }
    }
    return graph;
  }

  private static boolean embeds(Graph from, Graph to, int[] image, int next) {
    if (next == image.length) {
      return true;
    }
    for (image[next] = 0; image[next] < to.vertexCount(); image[next]++) {
      if (IntStream.range(0, next)
              .allMatch(
                  u ->
                      image[u] != image[next]
                          && from.hasEdge(u, next) == to.hasEdge(image[u], image[next]))
          && embeds(from, to, image, next + 1)) {
        return true;
      }
    }
    return false;
  }
}
