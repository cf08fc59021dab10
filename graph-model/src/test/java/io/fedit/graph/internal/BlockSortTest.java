package io.fedit.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlockSortTest {
  /** These graphs are small enough that {@link CsrGraph#fromEdges} sorts them row by row. */
  @ParameterizedTest
  @CsvSource({
    "1, 300",
    "2, 1",
    "9, 30000",
    "300, 30000",
    "4096, 20000",
    "4097, 9000",
    "5000000, 30000"
  })
  void agreesWithSortingEachRow(int n, int edges) {
    Random random = new Random(n);
    int[] ends = new int[2 * edges];
    for (int i = 0; i < ends.length; i++) {
      ends[i] = random.nextInt(4) == 0 ? n - 1 : random.nextInt(n);
    }
    Labels labels = Labels.numbered(n, 0);
    Graph expected = CsrGraph.fromEdges(labels, ends, edges);
    assertThat(BlockSort.build(labels, ends, edges, 1)).isEqualTo(expected);
    assertThat(BlockSort.build(labels, ends, edges, 3)).isEqualTo(expected);

    int[] size = {0};
    expected.forEachEdge(
        (u, v) -> {
          ends[size[0]++] = u;
          ends[size[0]++] = v;
        });
    if (size[0] > 0) {
      assertThat(BlockSort.build(labels, ends, size[0] / 2, 3)).isEqualTo(expected);
      // Each of two slices ascends, but the whole does not.
      IntArrays.swap(ends, 0, size[0] / 4 * 2, size[0] / 4 * 2);
      assertThat(BlockSort.build(labels, ends, size[0] / 2, 2)).isEqualTo(expected);
    }
  }
}
