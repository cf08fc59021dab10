package io.fedit.graph.io;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.testing.SharedData;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PublicDataTest {
  @ParameterizedTest
  @CsvSource({
    "tiny_01.graph, 7, 11",
    "tiny_02.graph, 7, 11",
    "tiny_03.graph, 7, 11",
    "tiny_04.graph, 7, 11",
    "example.graph, 4, 2",
    "alphabet.edgelist, 5, 4",
    "comments.edgelist, 10, 10",
    "foodweb-baydry.konect, 128, 2106",
    "jazz2_directed.gml, 5, 2",
    "jazz2_undirected.gml, 5, 2",
    "looptest1.gml, 9, 12",
    "staticTest.gexf, 306, 2148",
    "fusarium.txt, 223, 10909"
  })
  void otherProgramsFilesHaveTheirSizes(String name, int vertices, int edges) {
    Graph graph = GraphFiles.read(SharedData.path("formats/" + name)).graph();
    assertThat(graph.vertexCount()).isEqualTo(vertices);
    assertThat(graph.edgeCount()).isEqualTo(edges);
  }

  @ParameterizedTest
  @ValueSource(strings = {"small", "networks", "cog", "weighted", "pace", "formats"})
  void everyFileReadsTheSameWithoutItsEnding(String folder) throws IOException {
    try (Stream<Path> files = Files.list(SharedData.path(folder))) {
      for (Path file : files.toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          assertThat(GraphFiles.read(in, "input", ReadOptions.defaults()).graph())
              .as(file.toString())
              .isEqualTo(GraphFiles.read(file).graph());
        }
      }
    }
  }
}
