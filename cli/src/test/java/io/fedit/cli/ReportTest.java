package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.fedit.graph.testing.SharedData;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReportTest {
  private static final Path SAMPLE = Cli.ROOT.resolve("docs/examples/observatory.tsv");
  private static final Pattern DATA = Pattern.compile("application/json\">(.*)</script>");

  @Test
  void refersToNothingOutsideAndHoldsEveryEdgeAndEdit() {
    String page = page(SAMPLE, "");
    assertThat(page).doesNotContain("http:", "https:", "src=", "{{");
    JsonNode data = data(page);
    JsonNode network = data.get("network");
    int deletions = data.get("deletions").asInt();
    assertThat(data.get("title").asText()).isEqualTo("observatory.tsv");
    assertThat(network.get("labels")).hasSize(data.get("vertices").asInt());
    assertThat(network.get("inserted")).hasSize(2 * data.get("insertions").asInt());
    assertThat(network.get("deleted")).hasSize(2 * deletions);
    assertThat(network.get("kept")).hasSize(2 * (data.get("edges").asInt() - deletions));
  }

  @ParameterizedTest
  @ValueSource(strings = {"small/karate.graph", "small/football.graph", "networks/Caltech36.edges"})
  void drawsCommunitiesApart(String name) {
    JsonNode network = data(page(SharedData.path(name), "")).get("network");
    double within = Double.POSITIVE_INFINITY;
    double between = Double.POSITIVE_INFINITY;
    for (JsonNode community : network.get("communities")) {
      int first = community.get("first").asInt();
      for (int u = first; u < community.get("end").asInt(); u++) {
        for (int v = 0; v < u; v++) {
          double distance = distance(network, u, v);
          if (v >= first) {
            within = Math.min(within, distance);
          } else if (community.get("size").asInt() > 1) {
            between = Math.min(between, distance);
          }
        }
      }
    }
    assertThat(within).isBetween(0.8, 1.5);
    assertThat(between).isBetween(1.9, 5.0);
  }

  @Test
  void cutsADenseCommunityShortAtTheLimitOfEdges() {
    StringBuilder clique = new StringBuilder();
    for (int u = 0; u < 460; u++) {
      for (int v = 0; v < u; v++) {
        clique.append(u).append(' ').append(v).append('\n');
      }
    }
    JsonNode network = data(page("-", clique.toString())).get("network");
    assertThat(network.at("/communities/0/size").asInt()).isEqualTo(460);
    assertThat(network.get("labels").size()).isEqualTo(447);
    assertThat(network.get("kept").size()).isEqualTo(447 * 446);
  }

  @Test
  void aGiantCommunityLeavesRoomForTheNextOnes() {
    StringBuilder stars = new StringBuilder("x y\n");
    for (int leaf = 0; leaf < 6000; leaf++) {
      stars.append("a a").append(leaf).append("\nb b").append(leaf).append('\n');
    }
    JsonNode network = data(page("-", stars.toString())).get("network");
    assertThat(network.get("communities").findValuesAsText("end"))
        .containsExactly("2499", "4998", "5000");
    assertThat(network.at("/labels/2499").asText()).isEqualTo("b");
    assertThat(network.at("/parents/4997").asInt()).isEqualTo(2499);
  }

  @Test
  void aCommunityThatIsCutShortStillLooksAsLargeAsItIs() {
    StringBuilder stars = new StringBuilder();
    for (int leaf = 0; leaf < 12_000; leaf++) {
      stars.append("a a" + leaf + (leaf < 3000 ? "\nb b" + leaf : "") + "\n");
    }
    JsonNode network = data(page("-", stars.toString())).get("network");
    assertThat(network.get("communities").findValuesAsText("end")).containsExactly("2500", "5000");
    double[] spreads = new double[2];
    for (int v = 0; v < 5000; v++) {
      spreads[v / 2500] += distance(network, v, v / 2500 * 2500);
    }
    assertThat(spreads[0] / spreads[1]).isBetween(1.7, 2.3);
  }

  @Test
  void communitiesSideBySideDifferInColour() {
    StringBuilder triangles = new StringBuilder();
    for (int i = 0; i < 120; i += 3) {
      triangles.append("%d %d\n%2$d %d\n%3$d %1$d\n".formatted(i, i + 1, i + 2));
    }
    JsonNode network = data(page("-", triangles.toString())).get("network");
    JsonNode colors = network.get("colors");
    for (int u = 0; u < 120; u++) {
      for (int v = 0; v < u / 3 * 3; v++) {
        if (colors.get(u / 3).equals(colors.get(v / 3))) {
          assertThat(distance(network, u, v)).isGreaterThan(5);
        }
      }
    }
  }

  private static double distance(JsonNode network, int u, int v) {
    JsonNode x = network.at("/grouped/x");
    JsonNode y = network.at("/grouped/y");
    return Math.hypot(
        x.get(u).asDouble() - x.get(v).asDouble(), y.get(u).asDouble() - y.get(v).asDouble());
  }

  private static String page(Object file, String input) {
    return Cli.runWithInput(input, "edit", file, "--editor=qtm", "--set=qtm.rounds=4", "--report=-")
        .succeeds()
        .out();
  }

  private static JsonNode data(String page) {
    return Cli.parse(DATA.matcher(page).results().findFirst().orElseThrow().group(1));
  }
}
