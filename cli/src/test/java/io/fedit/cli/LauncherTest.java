package io.fedit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs both shell scripts in a toy checkout, with stand-ins for Maven and Java. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class LauncherTest {
  @TempDir Path folder;
  private Path checkout;
  private Path source;

  @BeforeEach
  void makeCheckout() throws IOException {
    checkout = folder.resolve("a checkout");
    script(checkout.resolve("fedit"), Files.readString(Cli.ROOT.resolve("fedit")));
    script(
        checkout.resolve("packaged"),
        Files.readString(Cli.ROOT.resolve("cli/src/main/dist/bin/fedit")));
    script(checkout.resolve("pom.xml"), "");
    script(checkout.resolve("cli/pom.xml"), "");
    source = script(checkout.resolve("cli/src/main/Source"), "one");
    Files.createSymbolicLink(folder.resolve("link"), Path.of("a checkout/fedit"));
    script(folder.resolve("bin/java"), "#!/bin/sh\nprintf '%s\\n' \"$@\"\n");
    script(
        folder.resolve("bin/mvn"),
        """
        #!/bin/sh
        echo build | tee -a builds
        grep -q broken cli/src/main/Source && exit 1
        sleep 0.2
        home=cli/target/unpacked/any/fedit-1
        mkdir -p $home/bin $home/lib && cp packaged $home/bin/fedit && touch $home/lib/fedit.jar
        """);
  }

  @Test
  void buildsOnceWhenStartedTwiceAndAgainAfterAChange() throws Exception {
    Process one = start("");
    Process other = start("");
    finish(one).succeeds();
    finish(other).succeeds();
    assertThat(finish(start("")).succeeds().err()).isEmpty();
    assertThat(checkout.resolve("builds")).content().hasLineCount(1);

    Files.setLastModifiedTime(Files.writeString(source, "two"), FileTime.fromMillis(0));
    assertThat(finish(start("")).succeeds().lines()).doesNotContain("build");
    assertThat(checkout.resolve("builds")).content().hasLineCount(2);
  }

  @Test
  void neverRunsAnOldBuildAfterAFailure() throws Exception {
    finish(start("")).succeeds();
    Files.writeString(source, "broken");
    Cli run = finish(start("")).exitsWith(3);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("the build failed");
  }

  @Test
  void passesOnArgumentsAndJavaOptions() throws Exception {
    assertThat(finish(start("")).lines()).contains("-XX:+UseParallelGC").endsWith("edit", "a *");
    assertThat(finish(start("-Xmx1g -XX:+UseG1GC")).lines())
        .containsSubsequence("-Xmx1g", "-XX:+UseG1GC", "-jar")
        .doesNotContain("-XX:+UseParallelGC");
  }

  private Process start(String javaOptions) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(folder.resolve("link").toString(), "edit", "a *");
    builder.environment().clear();
    builder.environment().put("PATH", folder.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_OPTS", javaOptions);
    return builder.start();
  }

  private static Cli finish(Process process) throws IOException, InterruptedException {
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    return new Cli(process.waitFor(), out, err);
  }

  private static Path script(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    return file;
  }
}
