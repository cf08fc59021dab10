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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

  @Test
  void theFormulaGuardIsNotedAndCanBeTurnedOff() {
    Cli guarded = Cli.runWithInput("@ann bob\n", "convert", "-", "-").succeeds();
    assertThat(guarded.lines()).contains("'@ann\tbob");
    assertThat(guarded.err()).contains("'@ann'", "--no-formula-guard");
    Cli plain =
        Cli.runWithInput("@ann bob\n", "convert", "-", "-", "--no-formula-guard").succeeds();
    assertThat(plain.lines()).contains("@ann\tbob");
    assertThat(plain.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"edit - --communities -", "sweep - --communities -", "layout -"})
  void everyCommandHeedsTheFormulaGuard(String command) {
    Object[] guarded = command.split(" ", -1);
    assertThat(Cli.runWithInput("@ann bob\n", guarded).succeeds().out()).contains("\n'@ann");
    Object[] plain = (command + " --no-formula-guard").split(" ", -1);
    assertThat(Cli.runWithInput("@ann bob\n", plain).succeeds().out()).contains("\n@ann");
  }

  @Test
  void takesTheFlagsForScores() {
    Cli run =
        Cli.runWithInput(
            "a:b:0\nb:c:1e-100\n",
            "convert",
            "-",
            "-",
            "--separator=:",
            "--scores=evalue",
            "--threshold=1e-180");
    assertThat(run.succeeds().lines())
        .containsExactly("source\ttarget\tweight", "a\tb\t20", "b\tc\t-80");
    assertThat(run.err()).contains("--insert-cost 180");
    Cli.run("convert", "-", "-", "--missing=0", "--insert-cost=2").isRefused("exclude each other");
    Cli.run("convert", "-", "-", "--separator=ab").isRefused("one character");
  }

  @Test
  void theMissingScoreKeepsFamiliesApart() {
    String pairs = "a1 a2 500\nb1 b2 400\na2 b1 60\n";
    Cli run =
        Cli.runWithInput(
            pairs, "edit", "-", "--threshold=50", "--family=cluster", "--missing=0", "--json");
    assertThat(run.succeeds().json().get("cost").asInt()).isEqualTo(10);
  }

  @Test
  void convertKeepsAttributesInGraphMl() {
    String gml = "graph [ node [ id 1 club \"chess\" ] ]";
    assertThat(Cli.runWithInput(gml, "convert", "-", "-", "--to=graphml").succeeds().out())
        .contains("attr.name=\"club\"", ">chess<");
  }
}
