package io.fedit.listing.internal.recognition;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Partition;
import io.fedit.graph.generator.PlantedGraph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.Families;
import io.fedit.listing.QuasiThresholdRecognition;
import io.fedit.listing.Subgraphs;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class EditedSkeletonTest {
  @Example
  void judgesEveryGraphOnSixVerticesAsTheListerDoes() {
    Random random = new Random(1);
    for (int pairs = 0; pairs < 1 << 15; pairs++) {
      Edits.Builder edges = Edits.builder(TestGraphs.of(6));
      for (int u = 0, bit = 0; u < 6; u++) {
        for (int v = 0; v < u; v++) {
          if ((pairs >> bit++ & 1) != 0) {
            edges.add(u, v);
          }
        }
      }
      Graph edited = edges.build().apply();
      Optional<EditedSkeleton> found =
          EditedSkeleton.of(Edits.between(TestGraphs.random(random, 6, 0.5), edited), 1);

      assertThat(found.isPresent())
          .isEqualTo(
              Subgraphs.forEach(edited, Families.quasiThreshold(), (pattern, copy) -> false));
      assertThat(found.filter(EditedSkeleton::isCliques).isPresent())
          .isEqualTo(Subgraphs.find(edited, Families.cluster()).isEmpty());
    }
  }

  @Property(seed = "1", tries = 6)
  void threadsFindTheSkeletonOfTheEditedGraphAndMissNoEditThatIsLeftOut(@ForAll long seed) {
    Edits edits =
        PlantedGraph.builder(15_000).edits(2000).seed(seed).shuffled(true).build().edits();
    EditedSkeleton found = EditedSkeleton.of(edits, 3).orElseThrow();
    Forest expected = QuasiThresholdRecognition.of(edits.apply()).skeleton().orElseThrow();
    Partition components = Partition.components(edits.apply());

    assertThat(found.parents())
        .isEqualTo(IntStream.range(0, 15_000).map(expected::parent).toArray());
    assertThat(IntStream.range(0, 15_000).map(found.trees()::partOf).toArray())
        .isEqualTo(IntStream.range(0, 15_000).map(components::partOf).toArray());

    Edits.Builder fewer = Edits.builder(edits.graph());
    int left = new Random(seed).nextInt(edits.size());
    IntStream.range(0, edits.size())
        .filter(i -> i != left)
        .forEach(i -> fewer.add(edits.source(i), edits.target(i)));
    assertThat(EditedSkeleton.of(fewer.build(), 3).isPresent())
        .isEqualTo(QuasiThresholdRecognition.of(fewer.build().apply()).skeleton().isPresent());
  }
}
