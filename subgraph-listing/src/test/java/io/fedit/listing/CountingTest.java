package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.testing.SharedData;
import io.fedit.graph.testing.TestGraphs;
import io.fedit.listing.internal.census.ExactSum;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class CountingTest {
  @Property(tries = 400, seed = "1")
  void matchesEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Graph graph = TestGraphs.random(random, 9);
    Family family = Oracle.randomFamily(random, 5);
    assertThat(Subgraphs.count(graph, family).values().stream().map(BigInteger::intValueExact))
        .containsExactlyElementsOf(
            family.patterns().stream()
                .map(pattern -> Oracle.copies(graph, Family.of("one", pattern)).size())
                .toList());
  }

  @Test
  void countingAndListingGiveThePublishedCounts() throws IOException {
    Family family = Families.parse("K3,P3,P4,C4,P5,C5");
    List<String> lines = Files.readAllLines(SharedData.path("counts.tsv"));
    assertThat(lines).hasSizeGreaterThan(1).startsWith("graph\ttriangles\tP3\tP4\tC4\tP5\tC5");
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split("\t", -1);
      long[] expected = Arrays.stream(cells).skip(1).mapToLong(Long::parseLong).toArray();
      Graph graph = GraphFiles.read(SharedData.path("small/" + cells[0] + ".graph")).graph();
      assertThat(
              Subgraphs.count(graph, family).values().stream()
                  .mapToLong(BigInteger::longValueExact)
                  .toArray())
          .isEqualTo(expected);
      // Isolated vertices make the same graph too sparse for a matrix.
      GraphBuilder padded = Graph.builder(10_000);
      graph.forEachEdge(padded::addEdge);
      for (Graph variant : List.of(graph, padded.build())) {
        long[] listed = new long[expected.length];
        Subgraphs.forEach(variant, family, (pattern, copy) -> ++listed[pattern] > 0);
        assertThat(listed).as(cells[0]).isEqualTo(expected);
      }
    }
  }

  @Test
  void countsPastTheRangeOfLong() {
    assertThat(Subgraphs.count(Graph.builder(300_000).build(), Families.parse("4K1")).values())
        .containsExactly(new BigInteger("337493250041249925000"));
    ExactSum sum = new ExactSum();
    for (int i = 0; i < 5; i++) {
      sum.add(Long.MAX_VALUE);
    }
    assertThat(sum.dividedBy(5)).isEqualTo(Long.MAX_VALUE);
  }
}
