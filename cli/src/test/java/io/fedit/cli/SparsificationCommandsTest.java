package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.generator.PlantedGraph;
import io.fedit.graph.io.GraphFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class SparsificationCommandsTest {
  private static final Path SAMPLE = Cli.ROOT.resolve("docs/examples/observatory.tsv");
  private static final String PATH = "a b\nb c\n";

  @TempDir Path folder;

  @Test
  void listsEachPreorder() {
    assertThat(Cli.runWithInput(PATH, "dominance", "-").succeeds().lines())
        .containsExactly("vertex\tdominator", "a\tb", "c\tb");
    assertThat(Cli.runWithInput(PATH, "dominance", "-", "--preorder=structural").lines())
        .containsExactly("vertex\tdominator", "a\tc", "c\ta");
    assertThat(Cli.runWithInput(PATH, "dominance", "-", "--preorder=vicinal").lines())
        .containsExactly("vertex\tdominator", "a\tb", "a\tc", "c\ta", "c\tb");
  }

  @Test
  void positionalDominanceHeedsBothKindsOfWeight() throws IOException {
    Path weights = Files.writeString(folder.resolve("w.csv"), "vertex,weight\nc,1\nb,2.5\na,1\n");
    assertThat(
            Cli.runWithInput(
                    "a b 1\nb c 2\n",
                    "dominance",
                    "-",
                    "--preorder=positional",
                    "--weighted",
                    "--vertex-weights",
                    weights)
                .succeeds()
                .lines())
        .containsExactly("vertex\tdominator", "a\tc");
  }

  @Test
  void refusesBadVertexWeights() throws IOException {
    Path weights = Files.writeString(folder.resolve("w.csv"), "vertex,weight\na,1\nb,heavy\nc,1\n");
    Cli.runWithInput(PATH, "dominance", "-", "--preorder=positional", "--vertex-weights", weights)
        .isRefused("w.csv", "3", "heavy");
    Cli.runWithInput(PATH, "dominance", "-", "--vertex-weights", weights).isRefused("positional");
  }

  @Test
  void theSpineOfASquareWithATailIsTheSquare() {
    String graph = "a b\nb c\nc d\nd a\nd e\ne f\n";
    assertThat(Cli.runWithInput(graph, "spine", "-").succeeds().lines())
        .containsExactly("source\ttarget", "a\tb", "a\td", "b\tc", "c\td");
    assertThat(Cli.runWithInput(graph, "spine", "-", "--table").succeeds().lines())
        .containsExactly("vertex\trepresentative", "a\ta", "b\tb", "c\tc", "d\td", "e\td", "f\td");
  }

  @ParameterizedTest
  @ValueSource(strings = {"quadrilateral", "triadic"})
  void theRatioInTheNoteGivesTheSameBackbone(String method) {
    Path file = folder.resolve("planted.graph");
    GraphFiles.write(PlantedGraph.builder(200).edits(600).seed(1).build().graph(), file);
    Cli chosen = Cli.run("backbone", file, "--method", method).succeeds();
    String ratio =
        Pattern.compile("--ratio ([0-9.]+)")
            .matcher(chosen.err())
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    assertThat(Cli.run("backbone", file, "--method", method, "--ratio", ratio)).isEqualTo(chosen);
    assertThat(Cli.run("backbone", file, "--ratio", 0).lines())
        .hasSizeGreaterThan(chosen.lines().size())
        .containsAll(chosen.lines());
    assertThat(Cli.run("backbone", file, "--method", method, "--table").lines())
        .filteredOn(row -> row.endsWith("\ttrue"))
        .hasSize(chosen.lines().size() - 1);
  }

  @Test
  void writesCoordinates() {
    assertThat(Cli.runWithInput("a b\n", "layout", "-").succeeds().lines())
        .containsExactly("vertex\tx\ty", "a\t0.0000\t0.0000", "b\t1.0000\t0.0000");
  }

  @Test
  void writesWellFormedSvgWithLabelsAsText() throws Exception {
    Path svg = folder.resolve("picture.svg");
    Cli.runWithInput("a <b>&\n<b>& c\n", "layout", "-", "--backbone", "-o", svg).succeeds();
    Document picture =
        DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg.toFile());
    assertThat(picture.getElementsByTagName("line").getLength()).isEqualTo(2);
    assertThat(picture.getElementsByTagName("text").item(1).getTextContent()).isEqualTo("<b>&");
    Cli.runWithInput("p cep 0 0\n", "layout", "-", "--format=pace", "-o", svg).succeeds();
    assertThat(svg).content().doesNotContain("circle", "NaN");
  }

  @Test
  void refusesBadFlagsAndEndings() {
    Cli.run("backbone", SAMPLE, "--ratio", "1.5").isRefused("--ratio", "1.5");
    Cli.run("backbone", SAMPLE, "-o", folder.resolve("b.png")).isRefused(".png");
    Cli.run("dominance", SAMPLE, "-o", folder.resolve("d.graphml")).isRefused(".tsv");
    Cli.run("layout", SAMPLE, "-o", folder.resolve("l.png")).isRefused(".svg");
    Cli.run("layout", SAMPLE, "--pivots", 2).isRefused("3 pivots");
    assertThat(folder).isEmptyDirectory();
  }
}
