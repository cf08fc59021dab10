package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fedit.graph.VertexAttributes;
import io.fedit.graph.io.GraphFiles;
import io.fedit.graph.io.ReadOptions;
import io.fedit.graph.testing.SharedData;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

/** The flags of {@code edit} that bring in other knowledge, or say what to trust. */
class AnalysisTest extends EditFixture {
  @Test
  void truthGivesAgreementInSummaryJsonAndBatch() throws IOException {
    Path truth = write("truth.csv", "vertex,group\na,0\nb,0\nc,0\nd,NA\n");
    assertThat(edit(weighted, "--truth", truth).succeeds().out())
        .contains("adjusted Rand index 0.000, NMI 0.000, F-measure 0.800, on 3 of 4 vertices");
    JsonNode json = edit(weighted, "--truth", truth, "--json").json();
    assertThat(List.of("ari", "nmi", "fMeasure"))
        .map(key -> json.get(key).asText())
        .containsExactly("0", "0", "0.8");
    assertThat(edit(weighted, path, "--truth", truth).lines().get(0))
        .contains("ari\tnmi\tfMeasure");
    assertThat(edit(path, "--truth", truth, "--json", "--max-cost=0").json().get("ari").isNull())
        .isTrue();
    edit(path, "--truth", write("other.tsv", "x 1\ny 2\n")).isRefused("other.tsv");
    edit(path, "--truth", truth, "--communities", truth).isRefused("also an input");
  }

  @Test
  void sfldHasThePublishedFMeasure() {
    JsonNode json =
        Cli.run(
                "edit",
                SharedData.path("protein/sfld.tsv.gz"),
                "--threshold=52.15",
                "--merge=max",
                "--family=cluster",
                "--json",
                "--truth",
                SharedData.path("protein/sfld.truth.tsv"))
            .json();
    assertThat(json.get("fMeasure").asDouble()).isBetween(0.9855, 0.9865);
  }

  @Test
  void fixedPairsBindEditAndCheck() throws IOException {
    Path fixed = write("weighted.fixed", "source target state\nb c edge\n");
    Path free = write("free.tsv", "b c\n");
    Path edits = folder.resolve("edits.tsv");
    edit(weighted, "--fixed", folder.resolve("{name}.fixed"), "--edits", edits).succeeds();
    assertThat(edits).content().doesNotContain("b\tc");
    assertThat(Cli.run("check", weighted, "--fixed", fixed, "--edits", edits).succeeds().out())
        .contains("all kept");
    assertThat(Cli.run("check", weighted, "--fixed", fixed, "--edits", free).exitsWith(1).out())
        .contains("1 not kept; b c must be an edge");
    assertThat(Cli.run("check", path, "--fixed", fixed, "--edits", free, "--json").out())
        .contains("\"free\":true", "\"keepsFixed\":false,\"brokenPair\":[\"b\",\"c\"]");
    Path both = write("both.tsv", "a b edge\na b no-edge\n");
    assertThat(edit(path, "--fixed", both).exitsWith(1).out())
        .contains("fixed pairs", "infeasible");
  }

  @Test
  void stabilityIsAFurtherColumnThatStartStillReads() {
    Path communities = folder.resolve("communities.csv");
    Path skeleton = folder.resolve("skeleton.csv");
    Cli run = edit(weighted, "--stability=3", "--communities", communities, "--skeleton", skeleton);
    assertThat(run.succeeds().out())
        .contains("communities 1.000, ancestors 1.000 over 3 more runs");
    assertThat(communities).content().startsWith("vertex,community,stability\na,0,1.000\n");
    assertThat(skeleton).content().startsWith("vertex,parent,depth,stability\na,,0,1.000\n");
    edit(weighted, "--start", skeleton).succeeds();
    edit(weighted, "--stability=0").isRefused("at least 1");
  }

  @Test
  void aListingNamesTheEditsThatAllOptimaShare() throws IOException {
    Path input = write("two.txt", "a b 2\nb c 0.25\nc d 3\na c -4\nw x 1\nx y 1\ny z 1\n");
    JsonNode json = edit(input, "--all", "--editor=auto", "--json").succeeds().json();
    assertThat(json.get("solutions").asInt()).isEqualTo(5);
    assertThat(json.get("sharedEdits"))
        .hasToString("[{\"source\":\"b\",\"target\":\"c\",\"action\":\"delete\"}]");
    assertThat(edit(input, "--all", "--editor=auto", "--stability=2").succeeds().out())
        .contains("1 edit in every listed solution: delete b c", "over 2 more runs");
  }

  @Test
  void graphMlKeepsAttributesAsTextAndMarksEdits() throws IOException {
    Path table = write("people.csv", "vertex,room\na,007\nb,<&>\n");
    Path first = folder.resolve("first.graphml");
    Path second = folder.resolve("second.graphml");
    edit(weighted, "--attributes", table, "--graph", first, "--mark-edits").succeeds();
    assertThat(first).content().contains(">deleted<", ">kept<");
    edit(first, "--graph", second).succeeds();
    VertexAttributes kept = GraphFiles.load(second, ReadOptions.defaults()).attributes();
    assertThat(List.of(kept.value("room", 0), kept.value("room", 1), kept.value("room", 2)))
        .containsExactly(Optional.of("007"), Optional.of("<&>"), Optional.empty());
    edit(path, "--mark-edits").isRefused("--graph");
    edit(path, "--mark-edits", "--graph", folder.resolve("out.tsv")).isRefused("GraphML");
  }

  @Test
  void theFigureIsWellFormedAndHasEveryVertexAndLabel() throws Exception {
    Path input = write("odd.tsv", "source\ttarget\n<a>\t&b\n&b\tc\nc\t<a>\n");
    Path table = write("kinds.tsv", "vertex\tkind\n<a>\t]]>\n&b\t]]>\nc\t]]>\n");
    Path figure = folder.resolve("figure.svg");
    edit(input, "--figure", figure, "--attributes", table).succeeds();
    Document svg = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(figure.toFile());
    assertThat(svg.getElementsByTagName("circle").getLength()).isEqualTo(3 + 1);
    assertThat(svg.getDocumentElement().getTextContent()).contains("<a>", "&b", "kind:", "]]>");
    edit(write("none.gr", "p cep 0 0\n"), "--figure", figure).succeeds();
    assertThat(figure).content().doesNotContain("NaN", "<circle");
    edit(input, "--figure", folder.resolve("figure.png")).isRefused(".svg");
  }
}
