package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CheckCommandTest extends EditFixture {
  @Test
  void showsAWitness() {
    JsonNode json = Cli.run("check", path, "--json").exitsWith(1).json();
    assertThat(json.get("free").asBoolean()).isFalse();
    assertThat(json.at("/witness/pattern").asText()).isEqualTo("P4");
    assertThat(json.at("/witness/vertices").toString().replaceAll("\\W", "")).isIn("abcd", "dcba");
    assertThat(Cli.run("check", path, "--pattern", "x-y x-z x-w").succeeds().out()).contains("yes");
  }

  @Test
  void appliesEditsAndGivesTheirCost() {
    JsonNode json =
        Cli.runWithInput("a c\n", "check", weighted, "--edits", "-", "--json").succeeds().json();
    assertThat(json.get("free").asBoolean()).isTrue();
    assertThat(json.get("witness").isNull()).isTrue();
    assertThat(json.get("cost").asInt()).isEqualTo(4);
  }

  @Test
  void findsTheSolutionThatFails() throws IOException {
    Path edits = write("all.csv", "source,target,action,solution\nb,c,delete,1\na,d,insert,2\n");
    assertThat(Cli.run("check", path, "--edits", edits).exitsWith(1).out())
        .contains("the first that fails is number 2", "induced C4");
  }

  @Test
  void refusesEditsOfAnotherGraph() throws IOException {
    Cli.run("check", path, "--edits", write("e.txt", "a b\nq r\n")).isRefused("e.txt:2");
  }

  @Test
  void numbersThatMayBeLabelsAreNeverMisreadInSilence() throws IOException {
    Path graph = folder.resolve("path.gr");
    Cli.run("convert", write("numbers.txt", "0 1\n1 2\n2 3\n"), graph).succeeds();
    // Both delete the middle edge. Read the other way, each deletes an outer one and leaves a P3.
    Cli released = checkClusters(graph, write("released.sol", "1 2\n"));
    assertThat(released.succeeds().err()).contains("read as labels");
    Cli foreign = checkClusters(graph, write("foreign.sol", "2 3\n"));
    assertThat(foreign.succeeds().err()).contains("read as vertex numbers");

    Path own = folder.resolve("own.sol");
    Cli.run("edit", graph, "--family=cluster", "--edits", own).succeeds();
    assertThat(own).hasContent("3 2");
    assertThat(checkClusters(graph, own).succeeds().err()).isEmpty();
    Cli.runWithInput("3 2\n", "check", graph, "--family=cluster", "--edits=-").succeeds();
    Path table = write("table.sol", "source target\n2 3\n");
    assertThat(checkClusters(graph, table).exitsWith(1).err()).isEmpty();
  }

  private static Cli checkClusters(Path graph, Path edits) {
    return Cli.run("check", graph, "--family=cluster", "--edits", edits);
  }
}
