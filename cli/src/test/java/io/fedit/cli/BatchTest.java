package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class BatchTest extends EditFixture {
  @Test
  void aBadFileDoesNotStopTheRest() throws IOException {
    write("truncated.gr", "p cep 3 2\n1 2\n");
    write("README.md", "About these graphs.");
    Cli run = edit(folder, "--json", "--threads", 3).exitsWith(2);
    List<JsonNode> rows = run.lines().stream().map(Cli::parse).toList();
    assertThat(rows)
        .extracting(
            row -> Path.of(row.get("file").asText()).getFileName() + " " + row.get("status"))
        .containsExactly(
            "path.txt \"optimal\"", "truncated.gr \"error\"", "weighted.txt \"optimal\"");
    assertThat(run.err()).contains("skipped README.md", rows.get(1).get("error").asText());
  }

  @Test
  void printsATableInTheOrderGiven() {
    List<String> lines = edit(weighted, path, "--max-cost", "0.5").exitsWith(1).lines();
    assertThat(lines).hasSize(3);
    assertThat(lines.get(0)).startsWith("file\tvertices\tedges\tstatus\tcost\tlowerBound\t");
    assertThat(lines.get(1)).startsWith(weighted + "\t4\t3\toptimal\t0.25\t0.25\t0\t1\t2\t");
    assertThat(lines.get(2)).startsWith(path + "\t4\t3\tinfeasible\t\t1\t");
  }

  @Test
  void eachInputGetsItsOwnFiles() {
    edit(path, weighted, "--edits", folder.resolve("{name}.edits.csv")).succeeds();
    assertThat(folder.resolve("weighted.edits.csv")).hasContent("source,target,action\nb,c,delete");
    assertThat(folder.resolve("path.edits.csv")).content().hasLineCount(2);
  }

  @Test
  void refusesOutputsThatWouldCollide() throws IOException {
    Path twin = write("path.edges", "a b\n");
    edit(path, weighted, "--edits", folder.resolve("out.tsv")).isRefused("{name}");
    edit(path, twin, "--edits", folder.resolve("{name}.tsv")).isRefused("both write");
    Path other = write("path2.txt", "a b\n");
    edit(path, other, "--graph", folder.resolve("{name}2.txt")).isRefused("also an input");
    edit(Files.createDirectory(folder.resolve("empty"))).isRefused("no graph file");
    edit("-", "-").isRefused("only once");
  }
}
