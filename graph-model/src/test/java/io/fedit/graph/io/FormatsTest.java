package io.fedit.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FormatsTest {
  @ParameterizedTest
  @MethodSource("io.fedit.graph.io.Samples#all")
  void readsByEndingByContentAndByOption(Samples.Sample sample) {
    assertThat(Reading.of("a." + sample.ending(), sample.text()).summary())
        .isEqualTo(sample.expected());
    ReadOptions named = ReadOptions.defaults().withFormat(GraphFormat.named(sample.ending()));
    assertThat(Reading.of("a.gexf", sample.text(), named).summary()).isEqualTo(sample.expected());
    if (!sample.ending().equals("sif")) {
      assertThat(Reading.of("input", sample.text()).summary()).isEqualTo(sample.expected());
    }
  }

  private static String graphMl(String body) {
    return "<graphml>\n<key id='w' for='edge' attr.name='weight'/>\n<graph>\n<node id='a'/><node id='b'/>\n"
        + body
        + "\n</graph></graphml>\n";
  }

  static Stream<Arguments> faults() {
    String edge = "<edge source='a' target='b'><data key='w'>";
    return Stream.of(
        arguments("graph", "3 2\n2\n1 3\n", 3, "truncated"),
        arguments("graph", "3 3\n2\n1 3\n2\n", 4, "declares 3 edges, but the file has 2"),
        arguments("graph", "2 1\n2\n1\n1\n", 4, "more lines"),
        arguments("graph", "3 2\n2 3\n1\n2\n", 2, "vertex 3 on line 4 does not list 1"),
        arguments("graph", "2 1\n3\n1\n", 2, "from 1 to 2"),
        arguments("graph", "2 1\n0\n1\n", 2, "'0'"),
        arguments("graph", "2 1 2\n2\n1\n", 1, "fmt"),
        arguments("graph", "2 1 1\n2\n1 1\n", 2, "weight"),
        arguments("graph", "2 1 1\n2 -1\n1 4\n", 3, "on line 2"),
        arguments("graph", "2000000000 1\n", 1, "limit"),
        arguments("graph", "90000000 400000000\n\n", 2, "truncated"),
        arguments("gr", "p cep 2000000000 1\n", 1, "limit"),
        arguments("gr", "p cep 3 2\n1 2\n", 2, "truncated"),
        arguments("gr", "p cep 3 1\n1 2\n2 3\n", 3, "declares 1 edges"),
        arguments("gr", "p cep 3 2\n1 2\n2 4\n", 3, "from 1 to 3"),
        arguments("gr", "1 2\n", 1, "header"),
        arguments("dimacs", "4\n1 2 1\n1 3 -1\n1 4 1\n2 3 1\n", 5, "truncated"),
        arguments("cm", "3\na\nb\nc\n1 2\n", 5, "truncated"),
        arguments("cm", "3\na\nb\nc\n1\n2\n", 5, "needs 2"),
        arguments("cm", "2\na\na\n1\n", 3, "line 2"),
        arguments("cm", "2\na\nb\nnan\n", 4, "finite"),
        arguments("csv", ",a,b,c\na,0,1,2\nb,1,0,3\n", 3, "truncated"),
        arguments("csv", ",a,b\na,0,1.5\nb,2,0\n", 3, "--merge"),
        arguments("csv", ",a,b,c\na,0,1,2\nz,1,0,3\nc,2,3,0\n", 3, "'z'"),
        arguments("matrix", ",a,b\na,0,1\nz,1,0\n", 3, "'z'"),
        arguments("mtx", "%%MatrixMarket matrix coordinate real general\n2 3 0\n", 2, "square"),
        arguments(
            "mtx",
            "%%MatrixMarket matrix coordinate pattern general\n2 2 2\n1 2\n",
            3,
            "truncated"),
        arguments("sif", "a pp b\nb pp\n", 2, "source type target"),
        arguments("net", "*Vertices 2\n*Edges\n1 3\n", 3, "from 1 to 2"),
        arguments("net", "*Vertices 3\n1 \"a\"\n", 2, "truncated"),
        arguments("graphml", graphMl("<edge source='a' target='z'/>"), 5, "'z'"),
        arguments("graphml", graphMl("<edge source='a'/>"), 5, "target"),
        arguments("graphml", graphMl("<node id='a'/>"), 5, "second node"),
        arguments("graphml", graphMl("<hyperedge/>"), 5, "hyperedge"),
        arguments("graphml", graphMl(edge + "NaN</data></edge>"), 5, "finite"),
        arguments(
            "graphml",
            graphMl(edge + "-1</data></edge>\n" + edge + "1</data></edge>"),
            6,
            "line 5"),
        arguments("graphml", graphMl("<x>".repeat(5000)), 5, "limit"),
        arguments("graphml", "<graphml>\n<graph>", 2, "truncated"),
        arguments(
            "gexf",
            "<gexf><graph><node id='a'/>\n<edge source='a' target='a' weight='x'/>",
            2,
            "'x'"),
        arguments("gml", "graph [\nnode [ id 1 ]\nedge [ source 1 ]\n]", 3, "target"),
        arguments("gml", "graph [\nnode [ id 1 ]\nedge [ source 1 target 2 ]\n]", 3, "'2'"),
        arguments("gml", "graph [\nnode [ id 1 ]\n", 2, "truncated"),
        arguments("gml", "graph [" + " x [".repeat(5000), 1, "limit"),
        arguments("dot", "graph {\na -- b;\nb -- ;\n}", 3, "not valid DOT"),
        arguments("dot", "graph {\na -- b\n", 2, "truncated"),
        arguments("dot", "graph { a }\ngraph { b }", 2, "after the end"),
        arguments("dot", "graph " + "{".repeat(5000), 1, "limit"),
        arguments("txt", "<!DOCTYPE html>\n<html>", 1, "HTML"),
        arguments("json", "{\"nodes\": []}", 1, "JSON"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void faultsNameLineAndCause(String ending, String text, int line, String cause) {
    assertThatThrownBy(() -> Reading.of("a." + ending, text))
        .isInstanceOf(GraphFileException.class)
        .hasMessageStartingWith("a." + ending + ":" + line + ": ")
        .hasMessageContaining(cause);
  }

  @Test
  void xmlLoadsNoOtherFile(@TempDir Path folder) throws IOException {
    String uri = Files.writeString(folder.resolve("other"), "not a DTD").toUri().toString();
    String entity = "<!DOCTYPE graphml [<!ENTITY x SYSTEM '" + uri + "'>]>";
    assertThatThrownBy(() -> Reading.of("a.graphml", entity + graphMl("<desc>&x;</desc>")))
        .hasMessageContaining("a DOCTYPE with entities is not read");
    String named = "<!DOCTYPE graphml SYSTEM '" + uri + "'>";
    assertThat(Reading.of("a.graphml", named + graphMl("")).summary()).isEqualTo("a b");
  }

  @Test
  void aGmlEdgeMayPrecedeItsNode() {
    StringBuilder text = new StringBuilder("graph [ node [ id 0 ]\n");
    for (int v = 1; v <= 3000; v++) {
      text.append("edge [ source 0 target " + v + " ] node [ id " + v + " ]\n");
    }
    assertThat(Reading.of("a.gml", text + "]").instance().graph().degree(0)).isEqualTo(3000);
  }

  @Test
  void aMissingFileOrFolderIsOneLine(@TempDir Path folder) {
    assertThatThrownBy(() -> GraphFiles.read(folder.resolve("none.tsv")))
        .isInstanceOf(GraphFileException.class)
        .hasMessageEndingWith("none.tsv: cannot read: no such file");
    assertThatThrownBy(() -> GraphFiles.read(folder)).hasMessageContaining("cannot read");
  }
}
