package io.fedit.graph.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.fedit.graph.Partition;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlantedGraphTest {
  @Property(tries = 100, seed = "1")
  void theEditsRestoreThePlantedGraph(
      @ForAll @IntRange(min = 30, max = 400) int n,
      @ForAll @IntRange(max = 100) int k,
      @ForAll long seed,
      @ForAll boolean shuffled) {
    PlantedGraph planted = PlantedGraph.builder(n).edits(k).seed(seed).shuffled(shuffled).build();
    assertThat(planted.edits().size()).isEqualTo(k);
    assertThat(planted.edits().insertions()).isEqualTo(k / 5);
    assertThat(planted.edits().apply())
        .isEqualTo(planted.skeleton().closure(planted.graph().labels()));
  }

  @Test
  void treesHaveTheSizesOfTheModel() {
    PlantedGraph planted = PlantedGraph.builder(10_000).build();
    Partition trees = planted.skeleton().trees();
    for (int tree = 0; tree < trees.count() - 1; tree++) {
      assertThat(trees.size(tree)).isBetween(10, 2000);
    }
    // The paper's graph of this size has 66,081 edges.
    assertThat(planted.graph().edgeCount()).isBetween(55_000, 75_000);
  }

  @Test
  void theSeedDecidesAndShufflingOnlyRenumbers() {
    PlantedGraph.Builder builder = PlantedGraph.builder(500).edits(20).seed(3);
    PlantedGraph plain = builder.build();
    assertThat(builder.build().graph()).isEqualTo(plain.graph());
    PlantedGraph shuffled = builder.shuffled(true).build();
    assertThat(shuffled.graph()).isNotEqualTo(plain.graph());
    assertThat(shuffled.graph().edgeCount()).isEqualTo(plain.graph().edgeCount());
    assertThat(builder.seed(4).build().graph()).isNotEqualTo(shuffled.graph());
  }

  @Test
  void impossibleRequestsAreRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> PlantedGraph.builder(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> PlantedGraph.builder(5).edits(50).build())
        .withMessageContaining("too many edits");
  }
}
