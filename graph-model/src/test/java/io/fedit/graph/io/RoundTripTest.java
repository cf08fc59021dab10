package io.fedit.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.graph.Costs;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.testing.TestGraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class RoundTripTest {
  private static final int ROUNDS = Integer.getInteger("fedit.mutations", 80);
  private static final List<String> AWKWARD =
      List.of(
          "source",
          "target",
          "weight",
          "vertex",
          "from",
          "to",
          "c",
          "p",
          "cep",
          "graph",
          "node",
          "7",
          "007",
          "1",
          "2",
          "-5",
          "1,5",
          "=1+1",
          "'=1+1",
          "+a",
          "-a",
          "@a",
          "'",
          " a",
          "a ",
          " ",
          "a b",
          "a,b",
          "a;b",
          "a|b",
          "a\tb",
          "\ta",
          "a\nb",
          "a\r\nb",
          "\"",
          "\"a\"",
          "a\\",
          "\\\"",
          "\\n",
          "\\N",
          "#a",
          "%a",
          "%0A",
          "<a&b>",
          "{",
          "[",
          "*Vertices",
          "graph {",
          "é😀",
          "\uFEFFa");

  static Stream<GraphFormat> writable() {
    return Arrays.stream(GraphFormat.values()).filter(GraphFormat::isWritable);
  }

  /** Returns a small graph whose labels are numbers, or else as awkward as can be. */
  static Graph awkwardGraph(Random random) {
    Graph shape = TestGraphs.random(random, random.nextInt(7), random.nextDouble());
    List<String> names = new ArrayList<>(AWKWARD);
    Collections.shuffle(names, random);
    int n = shape.vertexCount();
    GraphBuilder graph =
        Graph.builder(
            random.nextInt(4) == 0
                ? Labels.numbered(n, random.nextInt(2))
                : Labels.of(names.subList(0, n)));
    shape.forEachEdge(graph::addEdge);
    return graph.build();
  }

  static Instance withCosts(Graph graph, Random random) {
    Costs.Builder costs = Costs.builder(graph.vertexCount(), 1000);
    TestGraphs.random(random, graph.vertexCount(), 0.7)
        .forEachEdge((u, v) -> costs.set(u, v, random.nextInt(3) * random.nextLong(5000)));
    return Instance.of(graph, costs.build());
  }

  @ParameterizedTest
  @MethodSource("writable")
  void everyWrittenFormatReadsBackEqual(GraphFormat format) {
    Random random = new Random(format.id().hashCode());
    for (int round = 0; round < ROUNDS; round++) {
      Graph graph = awkwardGraph(random);
      boolean weighted = format != GraphFormat.PACE && random.nextBoolean();
      Instance instance = weighted ? withCosts(graph, random) : Instance.of(graph);
      String name = "a." + format.endings().get(0) + (round % 10 == 0 ? ".gz" : "");
      byte[] bytes =
          Reading.written(name, out -> GraphFiles.write(instance, out, WriteOptions.defaults()));
      // Some METIS files are edge lists too, so METIS needs its ending.
      for (String readAs : List.of(name, format == GraphFormat.METIS ? name : "input")) {
        String text = new String(bytes, UTF_8);
        try {
          Reading back = Reading.of(readAs, bytes, ReadOptions.defaults().withWeighted());
          assertThat(back.summary()).as(text).isEqualTo(Reading.summary(instance));
        } catch (GraphFileException e) {
          throw new AssertionError(text, e);
        }
      }
    }
  }

  @Test
  void graphMlAndDotCarryTheHierarchy() {
    Forest forest = Forest.of(new int[] {-1, 0, -1});
    Instance instance = Instance.of(forest.closure(Labels.of(List.of("a&", "b", "c"))));
    WriteOptions options =
        WriteOptions.defaults().withCommunities(forest.trees()).withSkeleton(forest);
    assertThat(Reading.written("a.graphml", out -> GraphFiles.write(instance, out, options)))
        .asString(UTF_8)
        .contains(
            "<data key=\"community\">0</data><data key=\"parent\">a&amp;</data><data key=\"depth\">1<",
            "<data key=\"community\">1</data><data key=\"depth\">0<");
    assertThat(Reading.written("a.dot", out -> GraphFiles.write(instance, out, options)))
        .asString(UTF_8)
        .contains("\"b\" [community=\"0\", parent=\"a&\", depth=\"1\"];");
  }

  @Test
  void anEndingThatCannotBeWrittenIsRefused() {
    for (String name : List.of("a.gexf", "a.xlsx")) {
      assertThatThrownBy(() -> WriteOptions.defaults().formatOf(name))
          .hasMessageContainingAll(name, ".graphml");
    }
  }

  @Test
  void jGraphTKeepsLabelsAndCosts() {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      Graph graph = awkwardGraph(random);
      assertThat(JGraphTBridge.fromJGraphT(JGraphTBridge.toJGraphT(graph)).graph())
          .isEqualTo(graph);
      Instance instance = withCosts(graph, random);
      Instance back =
          JGraphTBridge.fromJGraphT(
              JGraphTBridge.toJGraphT(instance),
              name -> name,
              ReadOptions.defaults().withWeighted());
      assertThat(back.graph()).isEqualTo(graph);
      TestGraphs.random(random, graph.vertexCount(), 1)
          .forEachEdge(
              (u, v) ->
                  assertThat(back.costs().toDecimal(back.cost(u, v)))
                      .isEqualTo(instance.costs().toDecimal(instance.cost(u, v))));
    }
  }
}
