package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubgraphCommandsTest {
  /** The cycle a-b-c-d with the tail a-e. */
  private static final String BANNER = "a b\nb c\nc d\nd a\na e\n";

  @Test
  void countsByPattern() {
    assertThat(Cli.runWithInput(BANNER, "count", "-").succeeds().lines())
        .containsExactly("C4     1", "P4     2", "total  3");
    for (String lister : List.of("auto", "edge-expansion", "matcher")) {
      JsonNode json =
          Cli.runWithInput(
                  BANNER,
                  "count",
                  "-",
                  "--json",
                  "--family=P3",
                  "--pattern=x-y x-z x-w",
                  "--lister",
                  lister)
              .succeeds()
              .json();
      assertThat(json.get("total").asInt()).isEqualTo(7);
      assertThat(json.get("counts")).isEqualTo(Cli.parse("{\"P3\":6,\"x-y x-z x-w\":1}"));
    }
  }

  @Test
  void listsWithLabelsUpToTheLimit() {
    assertThat(Cli.runWithInput(BANNER, "list", "-", "--family=claw,banner").succeeds().lines())
        .containsExactly(
            "pattern\tv1\tv2\tv3\tv4\tv5", "claw\ta\tb\td\te\t", "banner\ta\tb\tc\td\te");
    for (int limit = 0; limit <= 4; limit++) {
      assertThat(Cli.runWithInput(BANNER, "list", "-", "--limit", limit).succeeds().lines())
          .hasSize(1 + Math.min(3, limit));
    }
  }

  @Test
  void showsFamilies() {
    assertThat(Cli.run("families").succeeds().out())
        .contains("split-cluster", "2K2,C4,P4", "necktie");
    assertThat(Cli.run("families", "claw,2K2").succeeds().out())
        .contains("2K2: a-b c-d", "components are independent: no");
    assertThat(
            Cli.run("families", "cluster", "--json")
                .succeeds()
                .json()
                .at("/families/0/patterns/0/edges")
                .asText())
        .isEqualTo("a-b b-c");
  }

  @Test
  void takesTheQuadCensus(@TempDir Path folder) {
    assertThat(Cli.runWithInput(BANNER, "census", "-").succeeds().lines())
        .hasSize(12)
        .contains("quad\tcount", "P3+K1\t1", "P4\t2", "claw\t1", "C4\t1", "K4\t0");
    assertThat(
            Cli.runWithInput(BANNER, "census", "-", "--json")
                .succeeds()
                .json()
                .at("/counts/P4")
                .asInt())
        .isEqualTo(2);
    assertThat(Cli.runWithInput(BANNER, "census", "-", "--per=vertex").succeeds().lines())
        .contains("e\t0\t0\t0\t0\t0\t0\t1\t0\t0\t0\t2\t0\t1\t0\t0\t0\t0\t0\t0\t0");
    Path table = folder.resolve("edges.csv");
    Cli.runWithInput(BANNER, "census", "-", "--per=edge", "-o", table).succeeds();
    assertThat(table)
        .content()
        .startsWith("source,target,K2+2K1,2K2,")
        .contains("\na,e,0,0,0,0,2,0,1,0,0,0,0,0,0,0\n");
  }

  @Test
  void takesTheTriadCensus() {
    assertThat(Cli.runWithInput("a b\nb a\nb c\n", "census", "-", "--directed").succeeds().lines())
        .hasSize(17)
        .contains("111U\t1", "111D\t0");
    List<String> lines =
        Cli.runWithInput("a b\na c\n", "census", "-", "--directed", "--per=vertex")
            .succeeds()
            .lines();
    assertThat(List.of(lines.get(1).split("\t", -1)).indexOf("1"))
        .isEqualTo(List.of(lines.get(0).split("\t", -1)).indexOf("021D.out+out"));
  }

  @Test
  void refusesWhatDoesNotFit() {
    Cli.runWithInput(BANNER, "list", "-", "--limit=-1").isRefused("--limit");
    Cli.runWithInput(BANNER, "list", "-", "--lister=outer-vertices")
        .isRefused("takes none of [C4, P4]");
    Cli.runWithInput(BANNER, "count", "-", "--family=P13").isRefused("more than 12 vertices");
    Cli.runWithInput(BANNER, "census", "-", "--directed", "--per=edge").isRefused("not per edge");
    Cli.runWithInput(BANNER, "census", "-", "--json", "--per=edge").isRefused("totals only");
    Cli.run("families", "quasi-treshold").isRefused("quasi-threshold");
  }
}
