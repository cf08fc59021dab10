package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class EditCommandTest extends EditFixture {
  @Test
  void jsonHasTheDocumentedKeys() {
    ObjectNode json = (ObjectNode) edit(weighted, "--json", "--seed", 5).succeeds().json();
    assertThat(json.remove("seconds").fieldNames()).toIterable().containsExactly("read", "solve");
    assertThat(json)
        .isEqualTo(
            Cli.parse(
                """
                {"vertices":4, "edges":3, "family":"quasi-threshold", "editor":"stub", "seed":5,
                 "status":"optimal", "cost":0.25, "lowerBound":0.25, "insertions":0, "deletions":1,
                 "communities":2, "statistics":{}}
                """));
  }

  @Test
  void writesEveryFileWithTheInputsLabels() {
    edit(
            weighted,
            "--edits",
            folder.resolve("edits.csv"),
            "--communities",
            folder.resolve("communities.csv"),
            "--skeleton",
            folder.resolve("skeleton.csv"),
            "--graph",
            folder.resolve("{name}.graphml"))
        .succeeds();
    assertThat(folder.resolve("edits.csv")).hasContent("source,target,action\nb,c,delete");
    assertThat(folder.resolve("communities.csv"))
        .hasContent("vertex,community\na,0\nb,0\nc,1\nd,1");
    assertThat(folder.resolve("skeleton.csv"))
        .hasContent("vertex,parent,depth\na,,0\nb,a,1\nc,,0\nd,c,1");
    assertThat(folder.resolve("weighted.graphml")).content().contains("community", "depth");
  }

  @Test
  void theFamilyDecidesWhichTreeIsWritten() {
    assertThat(edit(weighted, "--tree=-").succeeds().out()).isEqualTo("((b)a,(d)c);\n");
    assertThat(edit(weighted, "--tree=-", "--family=cograph").succeeds().out())
        .isEqualTo("((a,b)series,(c,d)series)parallel;\n");
    edit(weighted, "--tree=-", "--family=claw").isRefused("--tree", "rules out P4");
    edit(weighted, "--tree", folder.resolve("tree.graphml")).isRefused(".nwk");
  }

  @Test
  void summarySaysHowGoodTheSolutionIs() {
    assertThat(edit(weighted).out())
        .contains("1 edit (0 insertions, 1 deletion) at cost 0.25", "optimal", "2, of sizes 2, 2");
    assertThat(edit(path, "--set", "stub.acts=delete-all").succeeds().out())
        .contains("the fewest possible edits are between 1 and 3 (gap 66.7%)")
        .doesNotContain("optimal");
  }

  @Test
  void summaryGivesWayToAFileOnStandardOutput() {
    Cli run =
        Cli.runWithInput(
            "a b 2\nb c 0.5\na c -4\n", editArguments("-", "--family", "P3", "--edits", "-"));
    assertThat(run.succeeds().lines()).containsExactly("source\ttarget\taction", "b\tc\tdelete");
    assertThat(run.err()).contains("standard input", "optimal");
  }

  @Test
  void noSolutionWritesNoFile() throws IOException {
    Path edits = write("edits.tsv", "earlier");
    JsonNode json = edit(path, "--max-cost", "0.5", "--json", "--edits", edits).exitsWith(1).json();
    assertThat(json.get("status").asText()).isEqualTo("infeasible");
    assertThat(json.get("cost").isNull()).isTrue();
    assertThat(
            edit(path, "--set", "stub.acts=nothing", "--all", "--edits", edits).exitsWith(3).out())
        .contains("one may exist", "stub.tries 3");
    assertThat(edits).hasContent("earlier");
    assertThat(fileNames()).hasSize(3);
  }

  @Test
  void onlyForbidsTheOtherKind() {
    JsonNode json = edit(weighted, "--only", "insert", "--json").succeeds().json();
    assertThat(json.get("insertions").asInt()).isEqualTo(1);
    assertThat(json.get("deletions").asInt()).isZero();
    assertThat(edit(path, "--only", "insert", "--family", "K2").exitsWith(1).out())
        .contains("none with insertions only exists");
  }

  @Test
  void listsSolutionsThatCheckAccepts() throws IOException {
    Path edits = folder.resolve("all.tsv");
    JsonNode json = edit(path, "--all", "--edits", edits, "--json").succeeds().json();
    assertThat(json.get("solutions").asInt()).isEqualTo(5);
    assertThat(json.get("complete").asBoolean()).isTrue();
    assertThat(Files.readAllLines(edits)).hasSize(6).startsWith("source\ttarget\taction\tsolution");
    assertThat(Cli.run("check", path, "--edits", edits).succeeds().out()).contains("5, all free");
    assertThat(edit(weighted, "--within", "3").out())
        .contains("2 solutions within 300%", "complete");
  }

  @Test
  void aListingThatEndsEarlyKeepsTheBestSolution() throws IOException {
    Path edits = folder.resolve("all.tsv");
    Cli run =
        edit(
            path,
            "--all",
            "--edits",
            edits,
            "--set=stub.acts=delete-all-and-wait",
            "--time-limit=5ms");
    assertThat(run.succeeds().out()).contains("there may be more");
    assertThat(Files.readAllLines(edits)).hasSize(4);
  }

  @Test
  void startsFromEditsOrASkeleton() throws IOException {
    List<Path> starts =
        List.of(
            write("edits.csv", "source,target,action\nb,d,insert\n"),
            write("skeleton.csv", "Vertex,Parent\nb,\na,b\nc,b\nd,c\n"));
    for (Path start : starts) {
      assertThat(edit(path, "--start", start, "--set", "stub.acts=nothing", "--edits", "-").lines())
          .containsExactly("source\ttarget\taction", "b\td\tinsert");
    }
    edit(path, "--start", write("bad.txt", "a d\n")).isRefused("leaves an induced C4");
  }

  @Test
  void refusesBadValues() {
    edit(path, "--time-limit", "soon").isRefused("'soon' is not a time");
    edit(path, "--only", "both").isRefused("one of insert, delete, but was 'both'");
    edit(path, "--bogus").isRefused("'--bogus'; see 'fedit edit --help'");
    edit(path, "--threads", "0").isRefused("--threads");
    edit(path, "--max-cost", "-1").isRefused("--max-cost");
    edit(path, "--max-cost", "1e-999999999").isRefused("is not a number");
    edit(path, "--set", "stub.acts").isRefused("KEY=VALUE");
    edit(path, "--set", "stub.act=exact").isRefused("did you mean 'stub.acts'?");
    edit(path, "--family", "clustre").isRefused("did you mean 'cluster'?");
    edit(path, "--weighted", "--unweighted").isRefused("exclude each other");
    edit(folder.resolve("absent.txt")).isRefused("absent.txt", "no such file");
    Cli.run("edit").isRefused("FILE");
  }

  @Test
  void pluginsAreListedAndChecked() throws IOException {
    assertThat(Cli.run("editors", "--plugins", plugin).out()).contains("stub.acts=exact");
    Path rival = StubPlugin.install(folder.resolve("rival"), StubPlugin.Rival.class);
    edit(path, "--plugins", rival).isRefused("two plug-ins", "'stub'");
    edit(path, "--plugins", write("broken.jar", "text")).isRefused("not a readable jar");
    edit(path, "--plugins", "absent.jar").isRefused("no such file");
    edit(path, "--plugins", Files.createDirectory(folder.resolve("empty"))).isRefused("no plug-in");
  }
}
