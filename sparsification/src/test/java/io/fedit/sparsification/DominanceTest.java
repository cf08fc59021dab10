package io.fedit.sparsification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.BiPredicate;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DominanceTest {
  @Property(tries = 300, seed = "1")
  void preordersAreInclusionsOfNeighborhoods(@ForAll long seed) {
    Graph graph = TestGraphs.random(new Random(seed), 9);
    Sets sets = new Sets(graph);
    check(graph, Dominance.adjacent(graph), (v, w) -> sets.closed(w).containsAll(sets.closed(v)));
    check(graph, Dominance.structural(graph), (v, w) -> sets.open(w).containsAll(sets.open(v)));
    check(graph, Dominance.vicinal(graph), (v, w) -> sets.closed(w).containsAll(sets.open(v)));
  }

  @Property(tries = 300, seed = "2")
  void positionalDominanceIsAMatchingOfNeighbors(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = TestGraphs.random(random, 8);
    double[] vertices = random.ints(graph.vertexCount(), -1, 3).asDoubleStream().toArray();
    double[] arcs = random.ints(2L * graph.edgeCount(), 0, 5).asDoubleStream().toArray();
    check(
        graph,
        Dominance.positional(graph, vertices, arcs),
        (v, w) -> new Matching(graph, vertices, arcs, v, w).extend(graph.firstArc(v), 0));
  }

  @Test
  void refusesWeightsThatDoNotFit() {
    Graph edge = TestGraphs.of(2, 0, 1);
    double[] ones = {1, 1};
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dominance.positional(edge, new double[1], ones));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dominance.positional(edge, ones, new double[] {-1, -1}));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Dominance.positional(edge, new double[] {Double.NaN, 1}, ones));
  }

  private static void check(Graph graph, Dominance actual, BiPredicate<Integer, Integer> below) {
    List<List<Integer>> expected = new ArrayList<>();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int w = 0; w < graph.vertexCount(); w++) {
        boolean holds = below.test(v, w);
        assertThat(actual.dominates(w, v)).isEqualTo(holds);
        if (holds && v != w) {
          expected.add(List.of(v, w));
        }
      }
    }
    List<List<Integer>> listed = new ArrayList<>();
    actual.forEach((v, w) -> listed.add(List.of(v, w)));
    assertThat(listed).isEqualTo(expected);
  }

  /** Tries every way to give the arcs of v distinct arcs of w. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
  private record Matching(Graph graph, double[] vertices, double[] arcs, int v, int w) {
    boolean extend(int arc, int used) {
      if (arc == graph.endArc(v)) {
        return true;
      }
      if (arcs[arc] == 0) {
        return extend(arc + 1, used);
      }
      for (int other = graph.firstArc(w); other < graph.endArc(w); other++) {
        int bit = 1 << graph.target(other);
        if ((used & bit) == 0
            && arcs[other] >= arcs[arc]
            && vertices[graph.target(other)] >= vertices[graph.target(arc)]
            && extend(arc + 1, used | bit)) {
          return true;
        }
      }
      return false;
    }
  }
}
