package io.fedit.sparsification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Partition;
import io.fedit.graph.testing.TestGraphs;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SparseStressTest {
  static Stream<Named<Graph>> aboutAThousandVertices() {
    return Stream.of(
        Named.of("grid", grid(32)), Named.of("tree", binaryTree(1023)), Named.of("mesh", mesh(36)));
  }

  @ParameterizedTest
  @MethodSource("aboutAThousandVertices")
  void comesWithinFivePercentOfFullStress(Graph graph) {
    FullStress stress = new FullStress(graph);
    Layout sparse = SparseStress.defaults().layout(graph);
    Random random = new Random(1);
    Layout classical = PivotMds.layout(graph, Pivots.maxMin(graph, 200, random), random);
    double full =
        Math.min(
            stress.of(stress.minimize(classical, 500)), stress.of(stress.minimize(sparse, 100)));
    assertThat(stress.of(sparse)).isLessThan(1.05 * full);
    for (int seed = 2; seed <= 4; seed++) {
      Layout other = SparseStress.defaults().withSeed(seed).layout(graph);
      assertThat(stress.of(other)).as("seed %d", seed).isLessThan(1.05 * full);
    }
    assertThat(stress.of(classical)).as("the start alone").isGreaterThan(1.05 * full);
  }

  @Property(tries = 200, seed = "1")
  void keepsComponentsApartAndInsideTheBounds(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = TestGraphs.random(random, random.nextInt(30), Math.pow(random.nextDouble(), 4));
    SparseStress settings = SparseStress.defaults().withPivots(3 + random.nextInt(30));
    Layout layout = settings.layout(graph);
    Layout again = settings.layout(graph);
    Partition components = Partition.components(graph);
    for (int u = 0; u < graph.vertexCount(); u++) {
      assertThat(layout.x(u)).isBetween(0.0, layout.width()).isFinite().isEqualTo(again.x(u));
      assertThat(layout.y(u)).isBetween(0.0, layout.height()).isFinite().isEqualTo(again.y(u));
      for (int v = 0; v < u; v++) {
        if (components.partOf(u) != components.partOf(v)) {
          assertThat(distance(layout, u, v)).isGreaterThan(0.99);
        }
      }
    }
  }

  @Test
  void drawsAPathStraightWithEdgesOfLengthOne() {
    GraphBuilder path = Graph.builder(500);
    IntStream.range(1, 500).forEach(v -> path.addEdge(v - 1, v));
    Layout layout = SparseStress.defaults().layout(path.build());
    assertThat(distance(layout, 0, 499)).isCloseTo(499, within(1.0));
  }

  @Test
  void refusesTooFewPivots() {
    assertThatIllegalArgumentException().isThrownBy(() -> SparseStress.defaults().withPivots(2));
  }

  private static double distance(Layout layout, int u, int v) {
    return Math.hypot(layout.x(u) - layout.x(v), layout.y(u) - layout.y(v));
  }

  private static Graph grid(int side) {
    GraphBuilder grid = Graph.builder(side * side);
    for (int line = 0; line < side; line++) {
      for (int i = 1; i < side; i++) {
        grid.addEdge(line * side + i - 1, line * side + i);
        grid.addEdge((i - 1) * side + line, i * side + line);
      }
    }
    return grid.build();
  }

  private static Graph binaryTree(int size) {
    GraphBuilder tree = Graph.builder(size);
    IntStream.range(1, size).forEach(v -> tree.addEdge(v, (v - 1) / 2));
    return tree.build();
  }

  /** A square cut into triangles by random diagonals, with a round hole off its centre. */
  private static Graph mesh(int side) {
    Random random = new Random(1);
    GraphBuilder mesh = Graph.builder(side * side);
    grid(side).forEachEdge(mesh::addEdge);
    for (int v = 0; v < side * (side - 1); v++) {
      if (v % side < side - 1) {
        int flip = random.nextInt(2);
        mesh.addEdge(v + flip, v + side + 1 - flip);
      }
    }
    return mesh.build()
        .induced(
            IntStream.range(0, side * side)
                .filter(v -> Math.hypot(v % side - 14, Math.floorDiv(v, side) - 16) > 9)
                .toArray());
  }
}
