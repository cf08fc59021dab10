package io.fedit.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.graph.Edits;
import io.fedit.graph.FixedPairs;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.Labels;
import io.fedit.graph.Partition;
import io.fedit.graph.testing.TestGraphs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolutionFilesTest {
  private static final int ROUNDS = Integer.getInteger("fedit.mutations", 50);
  private static final Graph PATH = TestGraphs.of(3, 0, 1, 1, 2);

  @TempDir Path folder;

  private static Edits randomEdits(Graph graph, Random random) {
    return Edits.between(graph, TestGraphs.random(random, graph.vertexCount(), 0.5));
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("t"), text.replace('/', '\n'));
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tsv", "a.csv", "a.csv.gz", "a.sol"})
  void editsReadBackEqual(String name) {
    Random random = new Random(1);
    Path file = folder.resolve(name);
    for (int round = 0; round < ROUNDS; round++) {
      Edits edits = randomEdits(RoundTripTest.awkwardGraph(random), random);
      Output.write(file, out -> SolutionFiles.writeEdits(edits, out));
      assertThat(SolutionFiles.readEdits(file, edits.graph())).isEqualTo(edits);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.tsv", "a.csv"})
  void manySolutionsCommunitiesAndSkeletonsReadBackEqual(String name) {
    Random random = new Random(2);
    Path file = folder.resolve(name);
    for (int round = 0; round < ROUNDS; round++) {
      Graph graph = RoundTripTest.awkwardGraph(random);
      List<Edits> all =
          Stream.generate(() -> randomEdits(graph, random)).limit(1 + round % 3).toList();
      Output.write(file, out -> all.forEach(EditsWriter.start(out)));
      assertThat(SolutionFiles.readSolutions(file, graph)).isEqualTo(all);

      Labels labels = graph.labels();
      Forest forest = TestGraphs.forest(random, labels.size());
      Output.write(file, out -> SolutionFiles.writeSkeleton(forest, labels, out));
      assertThat(SolutionFiles.readSkeleton(file, labels))
          .usingRecursiveComparison()
          .isEqualTo(forest);
      Partition trees = forest.trees();
      Output.write(file, out -> SolutionFiles.writeCommunities(trees, labels, out));
      assertThat(SolutionFiles.readCommunities(file, labels))
          .usingRecursiveComparison()
          .isEqualTo(trees);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          0 1/0 9/                       | t:2: expected a vertex of the graph, but found '9'
          0 1/1 0/                       | t:2: this pair is edited on line 1 already
          0 0/                           | t:1: expected two different vertices
          source,target,action/0,1,insert | t:2: cannot insert
          Source;Target;Action/0;1;flip  | t:2: expected insert or delete
          0 1 delete 1/0 2 insert 2      | expected one solution, but found 2
          """)
  void faultyEditsAreRefused(String text, String message) {
    assertThatThrownBy(() -> SolutionFiles.readEdits(file(text), PATH))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vertex,parent/0,/1,0/       | '2' has no row
          vertex,parent/0,/1,0/1,0/   | t:4: the vertex '1' is on line 3
          vertex,parent/0,/1,2/2,1/   | t:3: the vertex '1' is its own ancestor
          """)
  void faultySkeletonsAreRefused(String text, String message) {
    assertThatThrownBy(() -> SolutionFiles.readSkeleton(file(text), PATH.labels()))
        .hasMessageContaining(message);
  }

  @Test
  void aTableHoldsNoFormula() {
    byte[] bytes =
        Reading.written(
            "a.csv",
            out ->
                TableWriter.start(out, "a", "b", "c", "d", "e")
                    .cell("=SUM(A1,A2)")
                    .cell("@x")
                    .cell("-x")
                    .cell("-5")
                    .cell(-0.5)
                    .endRow());
    assertThat(bytes).asString(UTF_8).isEqualTo("a,b,c,d,e\n\"'=SUM(A1,A2)\",'@x,'-x,-5,-0.5\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0 2 edge/1 0 no-edge",
        "State,Source,Target/Edge,2,0/no_edge,0,1",
        "u;v;state/0;2;edge/0;1;no-edge"
      })
  void readsFixedPairs(String text) throws IOException {
    FixedPairs fixed = SolutionFiles.readFixedPairs(file(text), PATH.labels());
    assertThat(fixed.edges()).isEqualTo(TestGraphs.of(3, 0, 2));
    assertThat(fixed.nonEdges()).isEqualTo(TestGraphs.of(3, 0, 1));
  }

  @ParameterizedTest
  @CsvSource({
    "0 1 edge/0 9 edge, t:2: expected a vertex",
    "0 1 maybe, t:1: expected the state",
    "1 1 edge, two different"
  })
  void faultyFixedPairsAreRefused(String text, String message) {
    assertThatThrownBy(() -> SolutionFiles.readFixedPairs(file(text), PATH.labels()))
        .hasMessageContaining(message);
  }

  @Test
  void aPaceSolutionHoldsNumbersWhereTheLabelsAreComments() throws IOException {
    String labels = "c fedit-label 1 \"a\"\nc fedit-label 2 \"b\"\nc fedit-label 3 \"c\"\n";
    Graph graph = Reading.of("a.gr", "p cep 3 1\n1 2\n" + labels).instance().graph();
    Edits edits = Edits.builder(graph).add(1, 2).build();
    Path file = folder.resolve("a.sol");
    Output.write(file, out -> SolutionFiles.writeEdits(edits, out));
    assertThat(file).hasContent("2 3");
    assertThat(SolutionFiles.readEdits(file, graph)).isEqualTo(edits);
    assertThat(SolutionFiles.readEdits(Files.writeString(file, "b c\n"), graph)).isEqualTo(edits);
  }

  @Test
  void labelsThatAreNumbersAreToldFromThoseOfPace() throws IOException {
    Random random = new Random(1);
    Path file = folder.resolve("a.sol");
    for (int round = 0; round < 200; round++) {
      List<String> names = new ArrayList<>(List.of("0", "1", "2", "3", "4", "5", "6"));
      if (round % 2 == 0) {
        Collections.shuffle(names, random);
      }
      Graph graph = Graph.builder(Labels.of(names.subList(0, 6)).asNumberedInFile()).build();
      int u = random.nextInt(4);
      Edits edits = Edits.builder(graph).add(u, u + 1).add(random.nextInt(5), 5).build();
      Output.write(file, out -> SolutionFiles.writeEdits(edits, out));
      assertThat(SolutionFiles.readEdits(file, graph)).isEqualTo(edits);

      StringBuilder released = new StringBuilder();
      edits.forEach((a, b) -> released.append(names.get(a) + " " + names.get(b) + "\n"));
      assertThat(SolutionFiles.readEdits(Files.writeString(file, released), graph))
          .isEqualTo(edits);
    }
  }
}
