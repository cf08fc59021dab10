package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Cotree;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.testing.TestGraphs;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CographRecognitionTest {
  @Test
  void exactlyTheGraphsWithoutAP4HaveACotree() {
    for (int seed = 0; seed < 1000; seed++) {
      Graph graph = TestGraphs.random(new Random(seed), 7);
      Optional<Cotree> cotree = CographRecognition.cotree(graph);
      boolean free =
          Subgraphs.count(graph, Families.cograph()).values().stream()
              .allMatch(copies -> copies.signum() == 0);
      assertThat(cotree.isPresent()).as("seed %d", seed).isEqualTo(free);
      cotree.ifPresent(tree -> assertThat(tree.graph(graph.labels())).isEqualTo(graph));
    }
  }

  @Test
  void aRandomCotreeIsFoundAgain() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      int n = 1 + random.nextInt(80);
      Cotree.Builder builder = Cotree.builder(n);
      IntArrayList tops = IntArrayList.toList(IntStream.range(0, n));
      while (tops.size() > 1) {
        int one = tops.removeInt(random.nextInt(tops.size()));
        int other = tops.removeInt(random.nextInt(tops.size()));
        tops.add(random.nextBoolean() ? builder.series(one, other) : builder.parallel(one, other));
      }
      Cotree planted = builder.build();
      Graph graph = planted.graph(Labels.numbered(n, 0));
      Cotree found = CographRecognition.cotree(graph).orElseThrow();
      assertThat(found.graph(graph.labels())).isEqualTo(graph);
      assertThat(found.nodeCount()).isEqualTo(planted.nodeCount());
    }
  }
}
