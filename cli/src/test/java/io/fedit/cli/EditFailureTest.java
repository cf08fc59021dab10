package io.fedit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import io.fedit.cli.internal.terminal.Terminal;
import java.io.BufferedReader;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class EditFailureTest extends EditFixture {
  /** The editor would crash, so a refusal shows that the check came before the search. */
  private Cli editChecked(Object... args) {
    List<Object> all = new ArrayList<>(List.of(path, "--set", "stub.acts=crash"));
    all.addAll(List.of(args));
    return edit(all.toArray());
  }

  @Test
  void outputsAreCheckedBeforeTheSearch() throws IOException {
    Path out = folder.resolve("out.tsv");
    editChecked("--edits", folder.resolve("absent/out.tsv")).isRefused("does not exist");
    editChecked("--edits", folder).isRefused("folder");
    editChecked("--graph", folder.resolve("out.xyz")).isRefused(".xyz");
    editChecked("--communities", folder.resolve("out.graphml")).isRefused("writes a table");
    editChecked("--all", "--edits", folder.resolve("out.sol")).isRefused("one solution");
    editChecked("--skeleton", out, "--family", "cograph").isRefused("--skeleton", "cograph");
    editChecked("--edits", out, "--graph", folder.resolve("./out.tsv")).isRefused("both write");
    editChecked("--edits", "-", "--json").isRefused("both write to standard output");
    assertThat(fileNames()).hasSize(2);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void noInputIsOverwritten() throws IOException {
    Path config = write("run.properties", "seed=2");
    Path start = write("start.tsv", "b c");
    editChecked("--graph", path).isRefused("also an input");
    editChecked("--graph", Files.createSymbolicLink(folder.resolve("link.txt"), path))
        .isRefused("also an input");
    editChecked("--config", config, "--edits", config).isRefused("also an input");
    editChecked("--start", start, "--communities", start).isRefused("also an input");
  }

  @Test
  void aFullDiskCostsNeitherTheSummaryNorOtherFiles() {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full));
    Path communities = folder.resolve("communities.tsv");
    Cli run = edit(path, "--edits", full, "--communities", communities).exitsWith(3);
    assertThat(run.err()).hasLineCount(1).contains("/dev/full: cannot write");
    assertThat(run.out()).contains("optimal").doesNotContain("Saved");
    assertThat(communities).isNotEmptyFile();
  }

  @Test
  void aClosedPipeIsQuietButAFullOneIsNot() {
    Path communities = folder.resolve("communities.tsv");
    Cli closed =
        runFailing("Broken pipe", path, "--all", "--edits", "-", "--communities", communities);
    assertThat(closed.succeeds().err()).doesNotContain("fedit:");
    assertThat(communities).isNotEmptyFile();
    runFailing("Broken pipe", path, "--max-cost", 0).exitsWith(1);
    assertThat(runFailing("No space left on device", path).exitsWith(3).err())
        .contains("standard output: cannot write: No space");
  }

  private Cli runFailing(String message, Object... args) {
    OutputStream failing =
        new OutputStream() {
          @Override
          public void write(int value) throws IOException {
            throw new IOException(message);
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), failing, err, false);
    int status = Main.run(terminal, Cli.texts(editArguments(args))).code();
    return new Cli(status, "", err.toString(UTF_8));
  }

  @Test
  void tooLittleMemoryGivesTheRemedy() {
    assertThat(edit(path, "--set", "stub.acts=out-of-memory").exitsWith(3).err())
        .hasLineCount(1)
        .contains("out of memory", "JAVA_OPTS=-Xmx");
  }

  @Test
  void aCrashIsNotMistakenForAnAnswer() {
    assertThat(editChecked().exitsWith(70).err()).contains("fault", "on purpose", "StubPlugin");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  @Timeout(120)
  void sigtermWritesTheBestSoFar() throws IOException, InterruptedException {
    Path edits = folder.resolve("edits.tsv");
    Process process = launch(path, "--set=stub.acts=delete-all-and-wait", "--edits", edits);
    try (BufferedReader err = process.errorReader(UTF_8)) {
      assertThat(err.lines().anyMatch("note: waiting"::equals)).isTrue();
      process.toHandle().destroy();
      assertThat(process.waitFor()).isEqualTo(130);
      assertThat(process.getInputStream()).asString(UTF_8).contains("interrupted", "3 edits");
      assertThat(Files.readAllLines(edits)).hasSize(4);
    } finally {
      process.destroyForcibly();
    }
  }
}
