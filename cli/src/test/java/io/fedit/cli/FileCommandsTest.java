package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.GraphFormat;
import io.fedit.graph.io.SolutionFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileCommandsTest {
  @TempDir Path folder;

  @Test
  void convertsBetweenStandardStreams() {
    assertThat(Cli.runWithInput("a;b;-1,5\nb;c;2\n", "convert", "-", "-").succeeds().lines())
        .containsExactly("source\ttarget\tweight", "a\tb\t-1.5", "b\tc\t2");
    assertThat(Cli.runWithInput("1 2\n", "convert", "-", "-", "--to", "pace").succeeds().lines())
        .containsExactly("p cep 2 1", "1 2");
  }

  @Test
  void convertSaysWhatTheNewFileLacks() {
    assertThat(
            Cli.runWithInput("a b -2\n", "convert", "-", folder.resolve("a.gr")).succeeds().err())
        .contains("PACE has no weights");
    assertThat(Cli.runWithInput("a b 2\n", "convert", "-", "-", "--weighted").succeeds().err())
        .contains("read it with --weighted");
  }

  @Test
  void aFailedConversionWritesNothing() throws IOException {
    Path input = Files.writeString(folder.resolve("a.tsv"), "a\tb\tNaN\n");
    Cli.run("convert", input, input).isRefused("also an input");
    Cli.run("convert", input, folder.resolve("a.gexf")).isRefused("cannot write a graph as gexf");
    Cli.run("convert", input, folder.resolve("a.csv")).isRefused("a.tsv:1:", "NaN");
    assertThat(folder.toFile().list()).containsExactly("a.tsv");
  }

  @Test
  void generatesAGraphWithItsSkeleton() {
    Path file = folder.resolve("a.graph.gz");
    Path skeleton = folder.resolve("skeleton.csv");
    Cli.run("generate", "-n", 200, "--shuffle", "-o", file, "--skeleton", skeleton).succeeds();
    Graph graph = GraphFiles.read(file).graph();
    assertThat(graph.vertexCount()).isEqualTo(200);
    assertThat(SolutionFiles.readSkeleton(skeleton, graph.labels()).closure(graph.labels()))
        .isEqualTo(graph);
    Cli.run("generate", "--vertices", 5, "--edits", 500).isRefused("too many edits");
  }

  @Test
  void listsEveryFormat() {
    assertThat(Cli.run("formats").succeeds().out()).contains("graphml", ".mtx", "read, write");
    assertThat(Cli.run("formats", "--json").succeeds().json().get("formats"))
        .hasSize(GraphFormat.values().length);
  }
}
