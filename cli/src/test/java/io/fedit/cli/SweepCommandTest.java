package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class SweepCommandTest extends EditFixture {
  private static final int GROUPS = 4;
  private static final int SIZE = 12;

  /** Gives the third column of a pair, or null to leave the pair out. */
  private interface Scores {
    @Nullable String of(boolean together, Random random);
  }

  private Path planted(String name, String header, Scores scores) throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder(header + "\n");
    StringBuilder truth = new StringBuilder("vertex\tgroup\n");
    for (int u = 0; u < GROUPS * SIZE; u++) {
      truth.append("v" + u + "\tg" + u / SIZE + "\n");
      for (int v = 0; v < u; v++) {
        String score = scores.of(u / SIZE == v / SIZE, random);
        rows.append(score == null ? "" : ("v" + u + "\tv" + v + "\t" + score).strip() + "\n");
      }
    }
    write("truth.tsv", truth.toString());
    return write(name, rows.toString());
  }

  private List<JsonNode> sweep(Path input, Object... flags) {
    Stream<Object> usual =
        Stream.of("sweep", input, "--json", "--family=cluster", "--time-limit=1s", "--threads=1");
    return Cli.run(Stream.concat(usual, Stream.of(flags)).toArray()).succeeds().lines().stream()
        .map(Cli::parse)
        .toList();
  }

  private JsonNode chosenWithTruth(Path input, Object... flags) {
    Stream<Object> truth = Stream.of("--truth", folder.resolve("truth.tsv"));
    List<JsonNode> chosen =
        sweep(input, Stream.concat(truth, Stream.of(flags)).toArray()).stream()
            .filter(row -> row.get("chosen").asBoolean())
            .toList();
    assertThat(chosen).hasSize(1);
    return chosen.get(0);
  }

  @Test
  void findsSparseGroupsThatUnitCostsBreakUpAndWritesThatValue() throws IOException {
    Path input =
        planted(
            "sparse.tsv",
            "source\ttarget",
            (together, random) -> random.nextDouble() < (together ? 0.45 : 0.01) ? "" : null);
    Path communities = folder.resolve("communities.tsv");
    Path edits = folder.resolve("edits.tsv");
    JsonNode chosen =
        chosenWithTruth(
            input, "--insert-costs=1,0.2,0.001", "--communities", communities, "--edits", edits);
    assertThat(chosen.get("value").asText()).isEqualTo("0.2");
    assertThat(chosen.get("ari").asDouble()).isGreaterThan(0.85);
    JsonNode checked =
        Cli.run("check", input, "--family=cluster", "--insert-cost=0.2", "--edits", edits, "--json")
            .succeeds()
            .json();
    assertThat(checked.get("cost")).isEqualTo(chosen.get("cost"));
  }

  @Test
  void picksItsOwnThresholdsForEachKindOfScore() throws IOException {
    Map<String, Scores> kinds =
        Map.of(
            "similarity",
            (together, random) -> "" + ((together ? 700 : 100) + random.nextInt(200)),
            "distance",
            (together, random) -> "0.00" + ((together ? 100 : 700) + random.nextInt(200)),
            "evalue",
            (together, random) -> together ? "1e-" + (5 + random.nextInt(40)) : "0.9");
    for (Map.Entry<String, Scores> kind : kinds.entrySet()) {
      Path input = planted("scores.tsv", "source\ttarget\t" + kind.getKey(), kind.getValue());
      assertThat(chosenWithTruth(input).get("ari").asDouble()).as(kind.getKey()).isEqualTo(1);
    }
  }

  @Test
  void itsOwnThresholdsLieBetweenScoresThatManyPairsShare() throws IOException {
    Path input =
        planted(
            "counts.tsv",
            "source\ttarget\tweight",
            (together, random) -> together ? "3" : random.nextInt(20) == 0 ? "1" : null);
    assertThat(sweep(input, "--missing=0"))
        .extracting(row -> row.get("value").asDouble())
        .contains(2.0, 0.5)
        .doesNotContain(3.0);
  }

  @Test
  void printsARowForEachValueAndItsRule() {
    Cli run = Cli.run("sweep", weighted, "--thresholds=2.5,1,-1", "--family=cluster").succeeds();
    assertThat(run.lines().subList(0, 4))
        .extracting(
            line -> line.strip().replaceAll(" +", " ").replaceAll("(\\.\\d{3}) \\d\\.\\d{3}", "$1"))
        .containsExactly(
            "threshold status cost bound communities modularity code length",
            "2.5 optimal 0 0 3 0.135",
            "1 optimal 0 0 2 0.434 <- chosen",
            "-1 optimal 1.25 1.25 2 0.434");
    assertThat(run.out()).contains("Chosen:      --threshold 1", "shortest code");
  }

  @Test
  void itsOwnRangeEndsAtTheScoreOfUnlistedPairs() throws IOException {
    Path input = write("scores.txt", "a b 90\nb c 80\nc d 30\nd e 25\n");
    assertThat(sweep(input, "--missing=22"))
        .isNotEmpty()
        .allMatch(row -> row.get("value").asDouble() >= 22);
  }

  @Test
  void variesTheThresholdOfScoresAndTheInsertionCostOfANetwork() throws IOException {
    Path list = write("list.txt", "a b 2\nb c 5\n");
    Path metis = write("ties.graph", "3 2 1\n2 2\n1 2 3 5\n2 5\n");
    assertThat(Cli.run("sweep", list).out()).startsWith("threshold");
    assertThat(Cli.run("sweep", metis, "--scores=similarity").out()).startsWith("threshold");
    assertThat(Cli.run("sweep", list, "--weighted").out()).startsWith("insertion cost");
    assertThat(Cli.run("sweep", list, "--threshold=3").out()).startsWith("insertion cost");
    assertThat(Cli.run("sweep", metis).out()).startsWith("insertion cost");
  }

  @Test
  void keepsFixedPairsAtEveryValue() throws IOException {
    Path fixed = write("fixed.tsv", "a d edge\n");
    Path edits = folder.resolve("edits.tsv");
    assertThat(sweep(path, "--insert-costs=2,3", "--fixed", fixed, "--edits", edits))
        .allMatch(row -> row.get("insertions").asInt() == 1);
    assertThat(edits).content().contains("a\td\tinsert");
  }

  @Test
  void refusesWhatCannotBeSwept() {
    Cli.run("sweep", path, "--thresholds=1,2").isRefused("has none");
    Cli.run("sweep", path, "--thresholds=1", "--insert-costs=1").isRefused("one thing");
    Cli.run("sweep", path, "--insert-costs=1,-1").isRefused("negative");
    Cli.run("sweep", path, "--insert-costs=1,x").isRefused("'x' is not a number");
    Cli.run("sweep", path, "--all").isRefused("fedit edit");
  }
}
