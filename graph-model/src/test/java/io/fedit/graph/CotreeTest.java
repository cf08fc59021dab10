package io.fedit.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.graph.Cotree.Kind;
import io.fedit.graph.testing.TestGraphs;
import org.junit.jupiter.api.Test;

class CotreeTest {
  @Test
  void needlessNodesAreLeftOutAndLooseOnesGetAParallelRoot() {
    Cotree.Builder builder = Cotree.builder(5);
    builder.series(builder.parallel(builder.series(3, 1)), builder.parallel(4, 2));
    Cotree cotree = builder.build();

    assertThat(cotree.nodeCount()).isEqualTo(8);
    assertThat(cotree.kind(cotree.root())).isEqualTo(Kind.PARALLEL);
    assertThat(cotree.parent(cotree.root())).isEqualTo(Cotree.NO_NODE);
    assertThat(cotree.children(cotree.root())).containsExactly(0, cotree.parent(1));
    assertThat(cotree.children(cotree.parent(1))).containsExactly(1, cotree.parent(2), 3);
    assertThat(cotree.graph(Labels.numbered(5, 0)))
        .isEqualTo(TestGraphs.of(5, 1, 3, 1, 2, 1, 4, 3, 2, 3, 4));
  }

  @Test
  void theSmallestTreesHaveNoInnerNode() {
    assertThat(Cotree.builder(0).build().root()).isEqualTo(Cotree.NO_NODE);
    Cotree single = Cotree.builder(1).build();
    assertThat(single.kind(single.root())).isEqualTo(Kind.LEAF);
  }

  @Test
  void whatIsNoTreeIsRefused() {
    Cotree.Builder builder = Cotree.builder(3);
    builder.series(0, 1);
    assertThatThrownBy(() -> builder.parallel(1, 2)).hasMessage("node 1 has a parent already");
    assertThatThrownBy(builder::series).hasMessage("an inner node needs a child");
    assertThatThrownBy(() -> builder.series(4)).isInstanceOf(IndexOutOfBoundsException.class);
  }
}
