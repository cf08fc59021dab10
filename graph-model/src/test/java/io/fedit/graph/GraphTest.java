package io.fedit.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.fedit.graph.internal.Renumbering;
import io.fedit.graph.testing.TestGraphs;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class GraphTest {
  @Example
  void loopsAndRepeatsAreDroppedAndRowsSorted() {
    Graph graph = TestGraphs.of(4, 2, 0, 0, 2, 1, 1, 0, 1);
    assertThat(graph.edgeCount()).isEqualTo(2);
    assertThat(graph.neighbors(0)).containsExactly(1, 2);
    assertThat(graph.neighbors(3)).isEmpty();
  }

  @Example
  void labelsAreDistinctText() {
    assertThat(Labels.of(List.of("007", "7")).indexOf("7")).isEqualTo(1);
    assertThat(Labels.numbered(9, 1).indexOf("007")).isEqualTo(-1);
    assertThatIllegalArgumentException().isThrownBy(() -> Labels.of(List.of("a", "a")));
  }

  @Property(seed = "1", tries = 100)
  void subgraphsAndRenumberingsKeepEdgesAndLabels(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = TestGraphs.random(random, 200, 0.1);
    int[] order = IntArrays.shuffle(Renumbering.identity(200), random);
    int[] some = Arrays.copyOf(order, random.nextBoolean() ? 2 : 40);
    Graph part = graph.induced(some);
    for (int u = 0; u < some.length; u++) {
      assertThat(part.label(u)).isEqualTo(graph.label(some[u]));
      for (int v = 0; v < some.length; v++) {
        assertThat(part.hasEdge(u, v)).isEqualTo(graph.hasEdge(some[u], some[v]));
      }
    }
    assertThat(Renumbering.apply(graph, order)).isEqualTo(graph.induced(order));
  }

  @Property(seed = "2", tries = 200)
  void theEditsBetweenTwoGraphsTurnOneIntoTheOther(@ForAll long seed) {
    Random random = new Random(seed);
    Graph from = TestGraphs.random(random, 70);
    Graph to = TestGraphs.random(random, from.vertexCount(), random.nextDouble());
    Edits edits = Edits.between(from, to);
    assertThat(edits.apply()).isEqualTo(to);
    assertThat(edits.insertions() - edits.deletions()).isEqualTo(to.edgeCount() - from.edgeCount());
    BitGraph matrix = BitGraph.of(from);
    edits.forEach(matrix::toggle);
    assertThat(matrix.toGraph()).isEqualTo(to);
  }

  @Property(seed = "3", tries = 200)
  void theComponentsOfAClosureAreItsTrees(@ForAll long seed) {
    Forest forest = TestGraphs.forest(new Random(seed), 30);
    Graph closure = forest.closure(Labels.numbered(30, 0));
    Partition components = Partition.components(closure);
    int ancestors = 0;
    for (int v = 0; v < 30; v++) {
      assertThat(components.partOf(v)).isEqualTo(forest.trees().partOf(v));
      assertThat(components.members(components.partOf(v))).contains(v, forest.root(v));
      ancestors += forest.depth(v);
    }
    assertThat(closure.edgeCount()).isEqualTo(ancestors);
  }

  @Example
  void aForestHasNoCycle() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Forest.of(new int[] {1, 2, 1}))
        .withMessageContaining("its own ancestor");
  }
}
