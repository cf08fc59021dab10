package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.fedit.graph.Graph;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.internal.census.ExactSum;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QuadCensusTest {
  // Each orbit as a pattern whose first vertex, or first edge, is in it.
  private static final List<Pattern> VERTEX_ORBITS =
      Arrays.stream(
              """
              u x y z,u-x y z,u x-y z,u-x y-z,u-x u-y z,u-x-y z,u x-y-z,u-x-y-u z,u x-y-z-x,\
              u-x u-y-z,u-x-y-z,u-x u-y u-z,u-x-y x-z,u-x-y-u-z,u-x-y-u x-z,u-x-y-z-x,u-x-y-z-u,\
              u-x-y-u x-z-y,u-x-y-u-z-x,K4"""
                  .split(",", -1))
          .map(Pattern::parse)
          .toList();
  private static final List<Pattern> EDGE_ORBITS =
      Arrays.stream(
              """
              u-v x y,u-v x-y,u-v-x y,u-v-x-u y,u-v-x-y,u-v-x u-y,u-v-x v-y,u-v-x-y-v,u-v-x-u-y,\
              u-v-x-u x-y,u-v-x-y-u,u-v-x-u-y-x,u-v-x-u-y-v,K4"""
                  .split(",", -1))
          .map(Pattern::parse)
          .toList();

  @Property(tries = 120, seed = "1")
  void matchesEnumeration(@ForAll long seed) {
    Graph graph = TestGraphs.random(new Random(seed), 10);
    QuadCensus census = QuadCensus.of(graph);
    long[][][] vertices = enumerate(graph, VERTEX_ORBITS, 0);
    long[][][] edges = enumerate(graph, EDGE_ORBITS, 1);
    for (int v = 0; v < graph.vertexCount(); v++) {
      assertThat(census.ofVertex(v)).isEqualTo(vertices[v][v]);
    }
    graph.forEachEdge(
        (u, v) ->
            assertThat(census.ofEdge(u, v)).isEqualTo(edges[u][v]).isEqualTo(census.ofEdge(v, u)));
    assertThat(census.totals())
        .hasSize(11)
        .allSatisfy(
            (name, count) ->
                assertThat(count).isEqualTo(Oracle.copies(graph, Families.parse(name)).size()));
  }

  @Example
  void namesEachOrbitAfterItsQuad() {
    assertNamed(QuadCensus.vertexOrbits(), VERTEX_ORBITS);
    assertNamed(QuadCensus.edgeOrbits(), EDGE_ORBITS);
  }

  @Example
  void agreesWithListingWhereNeighborhoodsSpanSeveralWords() {
    Graph graph = TestGraphs.random(new Random(1), 90, 0.9);
    Family family = Families.parse("K4,diamond,paw,C4");
    long[] listed = new long[4];
    Subgraphs.forEach(graph, family, (pattern, copy) -> ++listed[pattern] > 0);
    assertThat(
            Subgraphs.count(graph, family).values().stream()
                .mapToLong(BigInteger::longValueExact)
                .toArray())
        .isEqualTo(listed);
  }

  @Example
  void isExactUpToItsLimitAndRefusesBeyond() {
    int n = QuadCensus.MAX_VERTICES_FOR_VERTEX_ORBITS;
    assertThat(QuadCensus.of(Graph.builder(n).build()).ofVertex(0)[0])
        .isEqualTo(ExactSum.binomial(n - 1, 3).longValueExact());
    QuadCensus tooLarge = QuadCensus.of(Graph.builder(n + 1).build());
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> tooLarge.ofVertex(0));
  }

  private static void assertNamed(List<String> names, List<Pattern> orbits) {
    assertThat(names).doesNotHaveDuplicates().hasSameSizeAs(orbits);
    for (int i = 0; i < names.size(); i++) {
      assertThat(Pattern.parse(names.get(i).replaceAll("\\..*", "")).isIsomorphicTo(orbits.get(i)))
          .isTrue();
    }
  }

  /** Counts by the images of the pattern's vertices 0 and {@code second}, in ascending order. */
  private static long[][][] enumerate(Graph graph, List<Pattern> orbits, int second) {
    long[][][] counts = new long[graph.vertexCount()][graph.vertexCount()][orbits.size()];
    Set<String> seen = new HashSet<>();
    for (Pattern pattern : orbits) {
      int orbit = orbits.indexOf(pattern);
      Oracle.embeddings(
          graph,
          pattern,
          copy -> {
            int u = Math.min(copy[0], copy[second]);
            int v = Math.max(copy[0], copy[second]);
            counts[u][v][orbit] += seen.add(u + " " + v + " " + Oracle.key(orbit, copy)) ? 1 : 0;
          });
    }
    return counts;
  }
}
