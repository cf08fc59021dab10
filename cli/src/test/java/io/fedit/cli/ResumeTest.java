package io.fedit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.fedit.cli.internal.checkpoint.CheckpointFile;
import io.fedit.cli.internal.terminal.CommandException;
import io.fedit.editing.Problem;
import io.fedit.graph.io.GraphFiles;
import io.fedit.listing.Families;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class ResumeTest extends EditFixture {
  private static final String IDLE = "--set=stub.acts=nothing";
  private static final String POOR = "--set=stub.acts=delete-all";
  private static final String WAITING = "--set=stub.acts=delete-all-and-wait";

  private Path checkpoint;

  @BeforeEach
  void nameCheckpoint() {
    checkpoint = folder.resolve("run.checkpoint");
  }

  private Cli editSaving(Object... args) {
    return edit(Stream.concat(Stream.of("--checkpoint", checkpoint), Stream.of(args)).toArray());
  }

  /** An editor that does nothing ends with what the checkpoint held. */
  private String savedState(Path input) {
    JsonNode json = editSaving(input, IDLE, "--json").succeeds().json();
    return json.get("status").asText() + " " + json.get("cost") + " " + json.get("lowerBound");
  }

  @Test
  void theSameCommandGoesOnFromSolutionAndBound() {
    editSaving(weighted, POOR).succeeds();
    assertThat(savedState(weighted)).isEqualTo("feasible 5.25 0.25");
    assertThat(editSaving(weighted).succeeds().err()).contains("going on from", "cost 5.25");
    assertThat(savedState(weighted)).isEqualTo("optimal 0.25 0.25");
  }

  @Test
  void theCheaperOfStartAndCheckpointCounts() throws IOException {
    editSaving(path, POOR).succeeds();
    editSaving(path, IDLE, "--start", write("start.txt", "b c\n")).succeeds();
    editSaving(path, IDLE, "--start", write("start.txt", "a b\nb c\n")).succeeds();
    assertThat(savedState(path)).isEqualTo("optimal 1 1");
  }

  @Test
  void aBoundThatLeansOnTheMaximumCostIsNotKept() throws IOException {
    Path paths = write("paths.txt", "a b\nb c\nd e\ne f\n");
    editSaving(paths, "--family=cluster", POOR).succeeds();
    editSaving(paths, "--family=cluster", "--max-cost=1", "--set=stub.acts=overshoot").exitsWith(1);
    JsonNode json = editSaving(paths, "--family=cluster", IDLE, "--json").succeeds().json();
    assertThat(json.get("lowerBound").asInt()).isEqualTo(2);
  }

  @Test
  void aCheckpointOfAnotherProblemIsRefusedAndKept() throws IOException {
    editSaving(path).succeeds();
    byte[] before = Files.readAllBytes(checkpoint);
    editSaving(write("star.txt", "a b\nb c\nb d\n")).isRefused("another graph");
    editSaving(write("renamed.txt", "a b\nb c\nc e\n")).isRefused("another graph");
    editSaving(path, "--insert-cost=2").isRefused("other costs");
    editSaving(path, "--insert-cost=2", "--delete-cost=2").isRefused("other costs");
    editSaving(path, "--family=cluster").isRefused("another family");
    editSaving(path, "--only=insert").isRefused("another --only");
    editSaving(path, "--fixed", write("fixed.tsv", "a b edge\n")).isRefused("other fixed pairs");
    assertThat(checkpoint).hasBinaryContent(before);
    editSaving(path, "--family=P4,C4", "--seed=7").succeeds();
  }

  @Test
  void everyDamageIsRefused() throws IOException {
    editSaving(path, POOR).succeeds();
    byte[] sound = Files.readAllBytes(checkpoint);
    CheckpointFile file =
        new CheckpointFile(
            checkpoint, Problem.of(GraphFiles.read(path), Families.quasiThreshold()));
    assertThat(file.read()).isPresent();
    for (int i = 0; i < sound.length; i++) {
      byte[] flipped = sound.clone();
      flipped[i] ^= (byte) (1 << i % Byte.SIZE);
      byte[] resized = Arrays.copyOf(sound, i == 0 ? sound.length + 1 : i);
      for (byte[] damaged : List.of(flipped, resized)) {
        Files.write(checkpoint, damaged);
        assertThatThrownBy(file::read).isInstanceOf(CommandException.class);
      }
    }
    editSaving(path).isRefused("run.checkpoint", "damaged");
  }

  @Test
  void otherFilesAreNotOverwritten() throws IOException {
    edit(path, "--checkpoint", weighted).isRefused("no checkpoint");
    edit(path, "--checkpoint", path).isRefused("also an input");
    edit(path, "--checkpoint", "-").isRefused("needs a file");
    edit(path, "--checkpoint", write("later", "fedit checkpoint 2\n")).isRefused("this version");
    editSaving(path, "--edits", checkpoint).isRefused("both write");
    editSaving(path, weighted).isRefused("--checkpoint needs {name}");
  }

  @Test
  @Timeout(120)
  void aKilledRunGoesOnFromItsLastCheckpoint() throws IOException, InterruptedException {
    Process process = launch(path, WAITING, "--checkpoint", checkpoint);
    try {
      while (process.isAlive() && !savesBound()) {
        Thread.sleep(20);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(savedState(path)).isEqualTo("feasible 3 1");
  }

  private boolean savesBound() {
    Problem problem = Problem.of(GraphFiles.read(path), Families.quasiThreshold());
    return new CheckpointFile(checkpoint, problem)
        .read()
        .filter(saved -> saved.bound().signum() > 0)
        .isPresent();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(120)
  void anInterruptedInputIsSavedButNotDone() throws IOException, InterruptedException {
    Path edits = folder.resolve("{name}.edits.tsv");
    Process process = launch(path, weighted, WAITING, "--threads=1", "--edits", edits);
    try (BufferedReader err = process.errorReader(UTF_8)) {
      assertThat(err.lines().anyMatch(line -> line.endsWith("waiting"))).isTrue();
      new ProcessBuilder("sh", "-c", "kill -HUP " + process.pid()).start().waitFor();
      // Under nohup the signal is ignored, as it should be, and only SIGTERM ends the run.
      if (!process.waitFor(5, TimeUnit.SECONDS)) {
        process.toHandle().destroy();
      }
      assertThat(process.waitFor()).isEqualTo(130);
    } finally {
      process.destroyForcibly();
    }
    assertThat(folder.resolve("path.edits.tsv")).content().hasLineCount(4);
    assertThat(statuses("--edits", edits, "--resume")).containsExactly("optimal", "optimal");
    assertThat(fileNames()).hasSize(4);
  }

  @Test
  void resumeSkipsWhatIsDoneAndCurrent() throws IOException {
    Path edits = folder.resolve("{name}.edits.tsv");
    edit(path, "--edits", edits).succeeds();
    assertThat(statuses("--edits", edits, "--resume")).containsExactly("skipped", "optimal");
    Files.setLastModifiedTime(folder.resolve("path.edits.tsv"), FileTime.fromMillis(0));
    assertThat(statuses("--edits", edits, "--resume")).containsExactly("optimal", "skipped");
    assertThat(statuses("--edits", edits)).containsExactly("optimal", "optimal");
    edit(path, weighted, "--resume").isRefused("--resume", "name one");
  }

  @Test
  void startMayNameTheEditsThatAreWritten() {
    Path edits = folder.resolve("{name}.edits.tsv");
    assertThat(edit(path, POOR, "--start", edits, "--edits", edits).succeeds().err())
        .contains("does not exist yet");
    assertThat(statuses("--start", edits, "--edits", edits)).containsExactly("optimal", "optimal");
    assertThat(statuses(IDLE, "--start", edits)).containsExactly("feasible", "feasible");
    assertThat(folder.resolve("path.edits.tsv")).content().hasLineCount(2);
    edit(path, "--start", folder.resolve("absent.tsv")).isRefused("no such file");
    edit(path, weighted, "--start", folder.resolve("one.tsv")).isRefused("--start needs {name}");
  }

  private List<String> statuses(Object... flags) {
    Cli run = edit(Stream.concat(Stream.of(path, weighted, "--json"), Stream.of(flags)).toArray());
    return run.succeeds().lines().stream()
        .map(line -> Cli.parse(line).get("status").asText())
        .toList();
  }
}
