package io.fedit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class SetCommandTest {
  @TempDir Path folder;
  private final StringWriter output = new StringWriter();

  @BeforeEach
  void writeSet() throws IOException {
    Files.writeString(folder.resolve("it's a path.edges"), "a b\nb c\nc d\n");
    Files.writeString(folder.resolve("cycle.edges"), "a b\nb c\nc d\nd a\n");
    Files.writeString(
        folder.resolve("expected.tsv"),
        """
        file\tfamily\tcost\tkind
        it's a path.edges\tquasi-threshold\t1\toptimum
        cycle.edges\tquasi-threshold\t2\tupper-bound
        cycle.edges\tcluster\t2\toptimum
        """);
  }

  @Test
  void comparesTimesWhereBothProve() throws Exception {
    String slow = "test -f {file} && " + says("optimal", "1", "1", "{seed}");
    int status =
        run(
            "--seeds=2",
            "--command=a<b=" + says("optimal", "1", "1", "0.5"),
            "--command=slow=" + slow);
    assertThat(status).isZero();
    // The ratios are 0.5 with the first seed and 0.25 with the second.
    assertThat(Files.readString(folder.resolve("out/summary.md")))
        .contains(
            "| a<b | 4 | 4 | 4 | 2.00 | 0.354 | 4 |",
            "| cycle.edges | 2 | **1** | 0.500 | **1** | 1.500 |");
    assertThat(Files.readAllLines(folder.resolve("out/runs.tsv"))).hasSize(9);
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/solved.svg").toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("a<b (4)", "slow (4)");
  }

  @ParameterizedTest
  @CsvSource({
    "it*, optimal, 2, null, rules out the known cost 1",
    "it*, feasible, 0, 0, below the optimum 1",
    "cycle*, feasible, 5, 3, rules out the known cost 2",
    "cycle*, infeasible, null, 0, rules out the known cost 2",
    "cycle*, feasible, 1, 2, rules out its own cost 1",
    "cycle*, optimal, 2, 2, rules out the cost that right found"
  })
  void flagsContradictions(String glob, String status, String cost, String bound, String cause) {
    assertThat(
            run(
                "--glob=" + glob,
                "--command=wrong=" + says(status, cost, bound, "1"),
                "--command=right=" + says("feasible", "1", "0", "1")))
        .isEqualTo(1);
    assertThat(output.toString()).contains("- wrong on", cause).doesNotContain("- right on");
  }

  @Test
  void killsAtTheLimitAndReportsFailures() throws IOException {
    assertThat(
            run(
                "--glob=cycle*",
                "--limit=0.5",
                "--command=hangs=sleep 600; true",
                "--command=fails=echo oops >&2; exit 7"))
        .isEqualTo(1);
    assertThat(Files.readString(folder.resolve("out/runs.tsv")))
        .contains("hangs\tkilled", "exit status 7 oops");
  }

  @Test
  void resumesOnlyWhenAskedAndUnderTheSameConditions() throws IOException {
    String command = "--command=c=" + says("feasible", "1", "0", "1");
    assertThat(run(command, "--stop-after=0")).isEqualTo(3);
    assertThat(run(command, "--resume", "--glob=cycle*")).isZero();
    assertThat(run(command)).isEqualTo(2);
    assertThat(run(command, "--resume", "--limit=1")).isEqualTo(2);
    assertThat(run(command, "--resume")).isZero();
    assertThat(Files.readAllLines(folder.resolve("out/runs.tsv"))).hasSize(3);
  }

  @Test
  void runsAnEditorInProcess() {
    assertThat(run("--fedit=f=auto no.such=1")).isEqualTo(2);
    assertThat(run("--fedit=f=auto best-of=2 untimed", "--warm-up=0.01")).isZero();
    assertThat(output.toString()).contains("no option 'no.such'", "| f | 2 | 2 | 2 |");
  }

  @Test
  void certifiesAndChecksASet() throws IOException {
    assertThat(run("--fedit=c=qtm certify")).isEqualTo(2);
    String[] contestants = {
      "--fedit=c=auto certify", "--fedit=plain=auto", "--warm-up=0.01", "--resume"
    };
    assertThat(run(contestants)).isZero();
    String summary = Files.readString(folder.resolve("out/summary.md"));
    assertThat(summary).containsPattern("checking s.*\n.*\n\\| c \\| 2 \\|.*\n\nSizes");
    assertThat(Files.readAllLines(folder.resolve("out/runs.tsv")))
        .filteredOn(row -> row.matches(".*\tc\toptimal\t.*\t[1-9]\\d+\t[\\d.]+"))
        .hasSize(2);
    assertThat(run(contestants)).isZero();
    assertThat(folder.resolve("out/summary.md")).content().contains("| c | 2 | 0.000 |");
  }

  private static String says(String status, String cost, String bound, String seconds) {
    return "echo chatter; echo '{\"status\":\"%s\",\"cost\":%s,\"lowerBound\":%s,\"seconds\":{\"solve\":%s}}'"
        .formatted(status, cost, bound, seconds);
  }

  private int run(String... arguments) {
    List<String> all = new ArrayList<>(List.of(arguments));
    all.add("--expected=" + folder.resolve("expected.tsv"));
    all.add("--out=" + folder.resolve("out"));
    PrintWriter writer = new PrintWriter(output, true);
    return new CommandLine(new SetCommand())
        .setOut(writer)
        .setErr(writer)
        .execute(all.toArray(String[]::new));
  }
}
