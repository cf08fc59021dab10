package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.BitGraph;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.testing.TestGraphs;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class WitnessSearchTest {
  @Property(tries = 1500, seed = "1")
  void agreesWithEnumeration(@ForAll long seed) {
    Random random = new Random(seed);
    Family family = Oracle.randomFamily(random, 5);
    Graph graph = random.nextBoolean() ? TestGraphs.random(random, 7) : fullOfTwins(random, 9);
    check(graph, family, Oracle.isFree(graph, family));
  }

  @Property(tries = 200, seed = "2")
  void findsTheFewCopiesOfANearlyFreeGraph(@ForAll long seed) {
    Random random = new Random(seed);
    Family family = Oracle.randomFamily(random, 5);
    int n = 30 + random.nextInt(10);
    BitGraph graph = BitGraph.empty(n);
    Lister lister = Lister.of(family, graph);
    for (int attempt = 0; attempt <= 300; attempt++) {
      int u = random.nextInt(n);
      int v = (u + 1 + random.nextInt(n - 1)) % n;
      graph.toggle(u, v);
      if (!lister.forEachThrough(u, v, (pattern, copy) -> false) && attempt < 300) {
        graph.toggle(u, v);
      }
    }
    check(graph.toGraph(), family, lister.forEach((pattern, copy) -> false));
  }

  @Example
  void checksHubsAndCliquesWithoutEnumeratingTheirPaths() {
    int n = 200_000;
    GraphBuilder builder = Graph.builder(n);
    for (int v = 1; v < n; v++) {
      for (int u = 0; u < Math.min(v, 3); u++) {
        builder.addEdge(u, v);
      }
    }
    Graph graph = builder.build();
    for (String name : new String[] {"cograph", "split", "threshold", "C5,P5", "2K2", "K5,paw"}) {
      check(graph, Families.parse(name), true);
    }
    check(builder.addEdge(10, 11).addEdge(150_000, 150_001).build(), Families.split(), false);
  }

  @Example
  void findsTheOnlyCopyInTheLastOfSeveralLargeComponents() {
    GraphBuilder paths = Graph.builder(1000);
    for (int v = 1; v < 1000; v++) {
      paths.addEdge(v, v % 300 == 1 && v < 900 ? v : v - 1);
    }
    check(paths.build(), Families.parse("C7"), true);
    check(paths.addEdge(990, 996).build(), Families.parse("C7"), false);
  }

  private static void check(Graph graph, Family family, boolean free) {
    Optional<Witness> found = Subgraphs.find(graph, family);
    assertThat(found.isEmpty()).as("%s", family).isEqualTo(free);
    family.recognizer().ifPresent(test -> assertThat(test.isFree(graph)).isEqualTo(free));
    found.ifPresent(
        witness -> {
          assertThat(family.patterns()).contains(witness.pattern());
          assertThat(Oracle.isEmbedding(graph, witness.pattern(), witness.vertices())).isTrue();
        });
  }

  private static Graph fullOfTwins(Random random, int n) {
    BitGraph graph = BitGraph.empty(n);
    for (int v = 1; v < n; v++) {
      int twin = random.nextInt(6) == 0 ? -1 : random.nextInt(v);
      for (int u = 0; u < v; u++) {
        graph.set(u, v, (twin < 0 || u == twin) ? random.nextBoolean() : graph.hasEdge(u, twin));
      }
    }
    return graph.toGraph();
  }
}
