package io.fedit.listing.internal.search;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.BitGraph;
import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Families;
import io.fedit.listing.Family;
import io.fedit.listing.Lister;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PairMatcherTest {
  @ParameterizedTest
  @ValueSource(strings = {"K2", "P3", "threshold", "split-cluster", "claw,K3", "K2+K1", "3K1,P6"})
  void listsWhatTheMatrixListsWhileTheGraphChanges(String name) {
    Family family = Families.parse(name);
    Random random = new Random(1);
    Graph graph = TestGraphs.random(random, 11, 0.2);
    AdjacencyLists lists = new AdjacencyLists(graph);
    BitGraph matrix = BitGraph.of(graph);
    PairMatcher copies = PairMatcher.ofCopies(family, lists);
    PairMatcher conflicts = PairMatcher.ofConflicts(family, lists);
    for (int round = 0; round < 100; round++) {
      int u = random.nextInt(11);
      int v = (u + 1 + random.nextInt(10)) % 11;
      lists.toggle(u, v);
      matrix.toggle(u, v);
      assertThat(lists.hasEdge(u, v)).isEqualTo(matrix.hasEdge(u, v));
      assertThat(found(each -> copies.forEachThrough(u, v, 1 << 30, each)))
          .isEqualTo(found(each -> Lister.of(family, matrix).forEachThrough(u, v, each)));
      assertThat(found(each -> conflicts.forEachThrough(u, v, 1 << 30, each)))
          .isEqualTo(found(each -> Lister.ofConflicts(family, matrix).forEachThrough(u, v, each)));
    }
  }

  @Test
  void saysSoWhenItGivesUp() {
    AdjacencyLists lists = new AdjacencyLists(TestGraphs.random(new Random(2), 40, 0.3));
    PairMatcher matcher = PairMatcher.ofCopies(Families.parse("P5"), lists);
    assertThat(matcher.forEachThrough(0, 1, 500, (pattern, copy) -> true)).isFalse();
    assertThat(matcher.work()).isLessThan(1000);
  }

  private static List<String> found(Predicate<CopyVisitor> search) {
    List<String> copies = new ArrayList<>();
    CopyVisitor visitor =
        (pattern, copy) ->
            copies.add(pattern + Arrays.toString(Arrays.stream(copy).sorted().toArray()));
    assertThat(search.test(visitor)).isTrue();
    return copies.stream().sorted().toList();
  }
}
