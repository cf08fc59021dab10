package io.fedit.listing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** With patterns of up to 4 vertices, a trait that fails does so on a graph that small. */
class FamilyTest {
  private static final List<Graph> SMALL = allGraphs(4);

  @Property(tries = 150, seed = "1")
  void traitsMatchTheirDefinitions(@ForAll long seed) {
    Family family = smallFamily(new Random(seed));
    boolean unions = true;
    boolean trueTwins = true;
    boolean falseTwins = true;
    boolean universal = true;
    List<Graph> free = SMALL.stream().filter(graph -> Oracle.isFree(graph, family)).toList();
    for (Graph graph : free) {
      universal &= Oracle.isFree(withVertex(graph, v -> true), family);
      trueTwins &= Oracle.isFree(withVertex(graph, v -> v == 0 || graph.hasEdge(0, v)), family);
      falseTwins &= Oracle.isFree(withVertex(graph, v -> graph.hasEdge(0, v)), family);
      for (Graph other : free) {
        if (graph.vertexCount() + other.vertexCount() <= 4) {
          unions &= Oracle.isFree(union(graph, other), family);
        }
      }
    }
    assertThat(family.hasIndependentComponents()).as("%s", family).isEqualTo(unions);
    assertThat(family.canMergeTrueTwins()).as("%s", family).isEqualTo(trueTwins);
    assertThat(family.canMergeFalseTwins()).as("%s", family).isEqualTo(falseTwins);
    assertThat(family.canDropUniversalVertices()).as("%s", family).isEqualTo(universal);
  }

  @Property(tries = 200, seed = "2")
  void familiesForbidTheSameIfTheSameGraphsAreFree(@ForAll long seed) {
    Random random = new Random(seed);
    Family one = smallFamily(random);
    List<Pattern> more = new ArrayList<>(one.patterns());
    more.add(0, Oracle.randomPattern(random, 4));
    Family other = Family.of("more", more);
    assertThat(one.forbidsSameAs(other))
        .isEqualTo(SMALL.stream().allMatch(g -> Oracle.isFree(g, one) == Oracle.isFree(g, other)));
  }

  @Property(tries = 200, seed = "3")
  void aPairIsSpareIfEditingItAloneDoesNotHelp(@ForAll long seed) {
    Family family = Oracle.randomFamily(new Random(seed), 5);
    for (Pattern pattern : family.patterns()) {
      List<int[]> useless = new ArrayList<>();
      for (int j = 0; j < pattern.size(); j++) {
        for (int i = 0; i < j; i++) {
          if (!Oracle.isFree(graphOf(pattern.toggled(i, j)), family)) {
            useless.add(new int[] {i, j});
          }
        }
      }
      family
          .sparePair(pattern)
          .ifPresentOrElse(
              pair -> assertThat(useless).contains(pair), () -> assertThat(useless).isEmpty());
    }
  }

  @Example
  void readsNamesAndLists() {
    assertThat(Families.parse("Quasi-Threshold")).isSameAs(Families.quasiThreshold());
    assertThat(Families.parse("c5, p5").name()).isEqualTo("C5,P5");
    assertThat(Families.parse("P4,co-P4").patterns()).hasSize(1);
    assertThat(Families.parse("a-b c-d a-c,K2_2").forbidsSameAs(Families.quasiThreshold()))
        .isTrue();
    assertThat(Families.parse("P3,P4").recognizer()).isPresent();
    assertThat(Families.parse("claw").recognizer()).isEmpty();
    assertThat(Families.parse("claw,2K2").description())
        .isEqualTo("graphs with no induced claw, 2K2");
  }

  @Example
  void readsEveryKindOfPattern() {
    String[][] same = {
      {"co-C4", "2K2"}, {"K1_3", "claw"}, {"co-claw", "K3+K1"}, {"co-P5", "house"},
      {"co-banner", "necktie"}, {"co-diamond", "x-y u v"}, {"W3", "K4"}, {"co-C4+K1", "bowtie"},
      {"co-P4+K1", "gem"}, {"co-paw", "P3 + K1"}, {"co-bull", "bull"}, {"a-b-c-a", "triangle"},
      {"co-paw+K1", "dart"}, {"co-12K1", "K12"}
    };
    for (String[] pair : same) {
      assertThat(Pattern.parse(pair[0]).isIsomorphicTo(Pattern.parse(pair[1])))
          .as(pair[0])
          .isTrue();
      assertThat(
              Pattern.parse(Pattern.parse(pair[0]).edgeList())
                  .isIsomorphicTo(Pattern.parse(pair[1])))
          .isTrue();
    }
    assertThat(Pattern.parse("C6").isIsomorphicTo(Pattern.parse("2K3"))).isFalse();
  }

  @Example
  void refusesWhatIsNoFamily() {
    for (String text :
        List.of(
            "",
            "P4,",
            "P13",
            "7K2",
            "K1",
            "C2",
            "P0",
            "clow",
            "a-a",
            "a- b",
            "quasi-treshold",
            "P4_2",
            "co-",
            "P99999999999",
            "C4-P4",
            "C4 P4",
            "split-clustr,P4")) {
      assertThatIllegalArgumentException().as(text).isThrownBy(() -> Families.parse(text));
    }
  }

  private static Family smallFamily(Random random) {
    Family family = Oracle.randomFamily(random, 4);
    return family.patterns().stream().allMatch(p -> p.size() <= 4) ? family : smallFamily(random);
  }

  private static List<Graph> allGraphs(int maxVertices) {
    List<Graph> graphs = new ArrayList<>(List.of(Graph.builder(1).build()));
    for (int i = 0; graphs.get(i).vertexCount() < maxVertices; i++) {
      for (int set = 0; set < 1 << graphs.get(i).vertexCount(); set++) {
        int neighbors = set;
        graphs.add(withVertex(graphs.get(i), v -> (neighbors >>> v & 1) != 0));
      }
    }
    return graphs;
  }

  private static Graph withVertex(Graph graph, IntPredicate adjacent) {
    int n = graph.vertexCount();
    GraphBuilder larger = Graph.builder(n + 1);
    graph.forEachEdge(larger::addEdge);
    for (int v = 0; v < n; v++) {
      if (adjacent.test(v)) {
        larger.addEdge(v, n);
      }
    }
    return larger.build();
  }

  private static Graph union(Graph one, Graph other) {
    int n = one.vertexCount();
    GraphBuilder union = Graph.builder(n + other.vertexCount());
    one.forEachEdge(union::addEdge);
    other.forEachEdge((u, v) -> union.addEdge(n + u, n + v));
    return union.build();
  }

  private static Graph graphOf(Pattern pattern) {
    Graph graph = Graph.builder(0).build();
    for (int i = 0; i < pattern.size(); i++) {
      int vertex = i;
      graph = withVertex(graph, v -> pattern.hasEdge(vertex, v));
    }
    return graph;
  }
}
