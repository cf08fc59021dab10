package io.fedit.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ConfigFileTest extends EditFixture {
  @Test
  void takesFlagsAndOptions() throws IOException {
    Path config =
        write(
            "run.properties",
            "\ufeff# a run \\\r\nfamily = clus\\\r\n  ter\r\nseed: 9 \r\njson=true\r\nall=false\r\n"
                + "stub.acts=delete-all\r\ndelete-cost=2");
    JsonNode json = edit(path, "--config", config).succeeds().json();
    assertThat(json.get("family").asText()).isEqualTo("cluster");
    assertThat(json.get("seed").asInt()).isEqualTo(9);
    assertThat(json.get("cost").asInt()).isEqualTo(6);
    assertThat(json.has("solutions")).isFalse();
  }

  @Test
  void theCommandLineWins() throws IOException {
    Path config =
        write("run.properties", "editor=none\nseed=9\npattern=a-b\nstub.acts=crash\nweighted=true");
    JsonNode json =
        edit(
                weighted,
                "--config",
                config,
                "--seed=3",
                "--family=cograph",
                "--json",
                "--unweighted",
                "--set=stub.acts=exact")
            .succeeds()
            .json();
    assertThat(json.get("seed").asInt()).isEqualTo(3);
    assertThat(json.get("family").asText()).isEqualTo("cograph");
    assertThat(json.get("cost").asInt()).isEqualTo(1);
  }

  @Test
  void oneFileServesEditAndCheck() throws IOException {
    Path config = folder.resolve("run.properties");
    String edits = folder.resolve("edits.tsv").toString().replace("\\", "/");
    Files.writeString(config, "pattern=a-b b-c\ntime-limit=1m\nedits=" + edits, UTF_16);
    edit(path, "--config", config).succeeds();
    assertThat(Cli.run("check", path, "--config", config).succeeds().out()).contains("1 edit");
  }

  @Test
  void errorsNameTheLine() throws IOException {
    edit(path, "--config", write("a", "\ntime-limt=3s")).isRefused("a:2:", "mean 'time-limit'?");
    edit(path, "--config", write("b", "seed=1\n\nthreads=many")).isRefused("b:3:", "'many'");
    edit(path, "--config", write("c", "stub.acts=exakt")).isRefused("c:1:", "mean 'exact'?");
    edit(path, "--config", write("d", "json")).isRefused("d:1:", "no value");
    edit(path, "--config", write("e", "edits=C:\\users")).isRefused("e:1:", "backslash");
    edit(path, "--config", folder.resolve("f")).isRefused("no such file");
  }

  @Test
  void valuesMayBeQuoted() throws IOException {
    Path config =
        write(
            "run.properties",
            "family=\"cluster\"\nseed = '9'\nseparator=\" \"\nstub.acts=\"exact\"");
    JsonNode json = edit(path, "--config", config, "--json").succeeds().json();
    assertThat(json.get("family").asText()).isEqualTo("cluster");
    assertThat(json.get("seed").asInt()).isEqualTo(9);
  }
}
