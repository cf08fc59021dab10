package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CertificateCommandsTest extends EditFixture {
  private static final Path SAMPLE = Cli.ROOT.resolve("docs/examples/observatory.tsv");

  private Path proof;
  private Path edits;

  @BeforeEach
  void nameOutputs() {
    proof = folder.resolve("proof.cert");
    edits = folder.resolve("edits.tsv");
  }

  private Cli run(String command, Path input, Object... flags) {
    return Cli.run(
        Stream.concat(Stream.of(command, input, "--certificate", proof), Stream.of(flags))
            .toArray());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"--family=cluster", "--family=cograph", "--only=delete", "--insert-cost=0.25"})
  void checkConfirmsWhatEditProves(String flag) {
    JsonNode edited =
        run("edit", SAMPLE, flag, "--edits", edits, "--json", "--time-limit=5m").succeeds().json();
    JsonNode checked = run("check", SAMPLE, flag, "--edits", edits, "--json").succeeds().json();
    assertThat(checked.get("provedBound")).isEqualTo(edited.get("cost"));
    assertThat(checked.get("optimal").asBoolean()).isTrue();
  }

  @Test
  void saysWhetherTheEditsMeetTheBound() throws IOException {
    assertThat(run("edit", weighted).succeeds().out()).contains("Saved:       " + proof);
    assertThat(run("check", weighted).succeeds().out())
        .contains("less than 0.25")
        .doesNotContain("Free", "Optimal");
    assertThat(run("check", weighted, "--edits", write("dear.txt", "a b\n")).succeeds().out())
        .contains("not proved", "1.75 more");
    JsonNode none =
        run("check", weighted, "--edits", write("none.txt", ""), "--json").exitsWith(1).json();
    assertThat(none.get("optimal").asBoolean()).isFalse();
    Cli.runWithInput(Files.readString(proof), "check", weighted, "--certificate=-").succeeds();
  }

  @Test
  void editsOfTheForbiddenKindAreNotOptimal() throws IOException {
    run("edit", path, "--only=insert").succeeds();
    JsonNode json =
        run("check", path, "--only=insert", "--edits", write("cut.txt", "b c\n"), "--json")
            .exitsWith(1)
            .json();
    assertThat(json.get("provedBound")).isEqualTo(json.get("cost"));
    assertThat(json.get("optimal").asBoolean()).isFalse();
    assertThat(json.get("forbiddenEdits").asInt()).isEqualTo(1);
  }

  @Test
  void isWrittenWithoutASolution() throws IOException {
    Path fixed = write("fixed.txt", "a b edge\nb c edge\na c no-edge\n");
    Cli edited = run("edit", path, "--family=cluster", "--fixed", fixed, "--edits", edits);
    assertThat(edited.exitsWith(1).err()).contains("nothing but " + proof);
    JsonNode json =
        run("check", path, "--family=cluster", "--fixed", fixed, "--json").succeeds().json();
    assertThat(json.get("provedInfeasible").asBoolean()).isTrue();
    assertThat(json.get("provedBound").isNull()).isTrue();

    run("edit", SAMPLE, "--max-cost=8").exitsWith(1);
    assertThat(run("check", SAMPLE, "--json").succeeds().json().get("provedBound").asInt())
        .isBetween(9, 10);
  }

  @Test
  void aCutOffOrForeignCertificateGetsLineAndCause() throws IOException {
    run("edit", weighted).succeeds();
    run("check", SAMPLE).isRefused("proof.cert:2:", "4 vertices");
    run("check", weighted, "--family=claw").isRefused("proof.cert:");
    run("check", write("cheap.txt", "a b 2\nb c 0.125\nc d 3\na c -4\n"))
        .isRefused("proof.cert:", "claims the bound 0.25");
    byte[] whole = Files.readAllBytes(proof);
    Files.write(proof, Arrays.copyOf(whole, whole.length - 1));
    run("check", weighted).isRefused("proof.cert:", "cut off");
    Files.delete(proof);
    run("check", weighted).isRefused("no such file");
  }

  @Test
  void aBatchWritesOneForEachInputAndGzipsByEnding() throws IOException {
    run("edit", path, weighted).isRefused("--certificate needs {name}");
    proof = folder.resolve("{name}.cert.gz");
    run("edit", folder).succeeds();
    assertThat(run("edit", folder, "--resume").succeeds().lines())
        .hasSize(3)
        .filteredOn(row -> row.contains("skipped"))
        .hasSize(2);
    proof = folder.resolve("weighted.cert.gz");
    assertThat(Files.readAllBytes(proof)).startsWith(0x1f, 0x8b);
    assertThat(run("check", weighted).succeeds().out()).contains("less than 0.25");
  }

  @Test
  void theBoundOfACheckpointIsProvedAnew() {
    Path checkpoint = folder.resolve("run.checkpoint");
    Cli.run("edit", SAMPLE, "--checkpoint", checkpoint).succeeds();
    assertThat(run("edit", SAMPLE, "--checkpoint", checkpoint).succeeds().err()).contains("anew");
    assertThat(run("check", SAMPLE).succeeds().out()).contains("less than 10");
  }

  @Test
  void whatCannotBeCertifiedIsLeftOutOrRefusedAtOnce() throws IOException {
    Path absent = folder.resolve("absent.txt");
    run("edit", absent, "--editor=qtm").isRefused("'qtm' writes no certificate");
    run("edit", absent, "--all").isRefused("--all");
    Cli.run("edit", "--certificate", write("a.graph", ""), path).isRefused(".cert");
    assertThat(proof).doesNotExist();
    assertThat(run("edit", SAMPLE, "--editor=ilp", "--set=ilp.backend=scip").succeeds().err())
        .contains("cannot be certified");
    assertThat(run("check", SAMPLE).succeeds().out()).contains("less than 10");
  }

  @Test
  void aFailedRunLeavesTheOldFile() throws IOException {
    Files.writeString(proof, "old");
    run("edit", path, "--start", write("none.txt", "")).isRefused("starting solution");
    assertThat(proof).hasContent("old");
    assertThat(fileNames()).hasSize(4);
  }

  @Test
  void aFullDiskDoesNotCostTheSolution() throws IOException {
    proof = Path.of("/dev/full");
    assumeTrue(Files.exists(proof), "skipped: there is no /dev/full");
    // The labels alone overflow the buffers, so writing fails before the search has begun.
    String pairs =
        IntStream.range(0, 10_000)
            .mapToObj(i -> "u" + i + " v" + i + "\n")
            .collect(Collectors.joining());
    Cli edited = run("edit", write("large.txt", "a b\nb c\nc d\n" + pairs), "--edits", edits);
    assertThat(edited.exitsWith(3).err()).contains("the search goes on");
    assertThat(edits).content().hasLineCount(2);
  }
}
