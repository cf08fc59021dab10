package io.fedit.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.graph.Instance;
import io.fedit.graph.io.internal.scores.ScoreRule;
import io.fedit.graph.io.internal.text.Decimals;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ScoresTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();
  private static final String HITS =
      hit("a", "a", "100", "0.0", "700")
          + hit("a", "b", "45", "1e-30", "280")
          + hit("b", "a", "46", "1e-28", "276")
          + hit("b", "c", "92", "0.01", "30")
          + hit("d", "*", "-1", "-1", "-1");
  private static final String BY_EVALUE = "a~b=25 b!c=3 d";

  private static String hit(
      String query, String subject, String identity, String evalue, String bits) {
    return String.join("\t", query, subject, identity, "99\t4\t0\t1\t99\t1\t99", evalue, bits)
        + "\n";
  }

  private static ReadOptions at(String threshold) {
    return DEFAULTS.withThreshold(new BigDecimal(threshold));
  }

  private static BigDecimal insertion(Instance instance) {
    return instance.costs().toDecimal(instance.costs().insertion());
  }

  private static GraphFile load(String text, ReadOptions options) {
    return GraphFiles.load(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "t", options);
  }

  @ParameterizedTest
  @CsvSource({
    "1e-5, a~b=25 b!c=3 d, 5, e-value",
    "0.1, a~b=29 b~c=1 d, 1, e-value",
    "0, a!b=170 b!c=198 d, 200, e-value",
    "50, a!b=4 b~c=42 d, 1, identity",
    "100, a!b=54 b!c=8 d, 1, identity",
    "101, a~b=179 b!c=71 d, 101, bit score"
  })
  void theThresholdChoosesTheScoreOfAHitTable(
      String threshold, String graph, String insertion, String score) {
    Reading reading = Reading.of("t", HITS, at(threshold));
    assertThat(reading.summary()).isEqualTo(graph);
    assertThat(insertion(reading.instance())).isEqualByComparingTo(insertion);
    assertThat(reading.notes().get(0)).contains(score, "--scores");
  }

  static Stream<String> dialects() {
    String names =
        "query\ttarget\tfident\talnlen\tmismatch\tgapopen\tqstart\tqend\ttstart\ttend\tevalue\tbits\n";
    return Stream.of(
        HITS.replace('\t', ','),
        HITS.replace('\t', ' '),
        HITS.replace('\t', ';').replace('.', ','),
        HITS.replace("\n", "\t120\tsome title\r\n"),
        HITS + "\nSearch has CONVERGED!\n",
        names + HITS + names + HITS,
        "Search of May\n\n" + HITS,
        HITS.replace("\t99", "\t99.0"),
        """
        # BLASTP 2.15.0+
        # Query: a first protein
        # Fields: query acc.ver, subject acc.ver, bit score, evalue
        # 2 hits found
        a\tb\t280\t1e-30
        b\tc\t30\t0.01
        # Query: d lonely
        # 0 hits found
        """,
        "qseqid\tsseqid\tbitscore\tevalue\na\tb\t9\t1e-30\nb\ta\t9\t1e-28\nb\tc\t9\t0.01\nd\td\t9\t0\n");
  }

  @ParameterizedTest
  @MethodSource("dialects")
  void hitsComeInDialects(String text) {
    assertThat(Reading.of("t", text, at("1e-5")).summary()).isEqualTo(BY_EVALUE);
  }

  @Test
  void optionsOverruleTheChoiceOfScore() {
    assertThat(Reading.of("t", HITS).summary()).isEqualTo("a~b b~c d");
    assertThat(Reading.of("t", HITS, at("50").withScores(ScoreKind.SIMILARITY)).summary())
        .isEqualTo("a~b=230 b!c=20 d");
    assertThat(Reading.of("t", HITS, at("1e-5").withColumns(List.of("1", "2", "11"))).summary())
        .isEqualTo(BY_EVALUE);
    assertThat(Reading.of("t", HITS, at("40").withMerge(MergeRule.MEAN)).summary())
        .isEqualTo("a~b=5.5 b~c=52 d");
    assertThatThrownBy(() -> Reading.of("t", HITS, at("1").withScores(ScoreKind.DISTANCE)))
        .hasMessageContaining("no distances");
  }

  @Test
  void aDamagedHitNamesItsLine() {
    assertThatThrownBy(() -> Reading.of("t", HITS + "e\tf\t45\t9", at("0.1")))
        .hasMessageContainingAll("t:6:", "truncated");
    assertThatThrownBy(() -> Reading.of("t", HITS + hit("e", "f", "9", "-3", "9"), at("0.1")))
        .hasMessageContainingAll("t:6:", "never negative");
  }

  @Test
  void streamedHitsAgreeWithTheSameRowsAsAnEdgeList() {
    Random random = new Random(1);
    for (MergeRule rule : MergeRule.values()) {
      StringBuilder text = new StringBuilder();
      for (int row = 0; row < 400; row++) {
        String query = (row % 3 == 0 ? "" : "p") + random.nextInt(12);
        text.append(
            hit(query, "p" + random.nextInt(12), random.nextInt(1000) / 10.0 + "", "0.1", "5"));
      }
      ReadOptions options = at("50").withMerge(rule);
      Reading hits = Reading.of("t", text.toString(), options);
      Reading edges = Reading.of("t", text.toString(), options.withFormat(GraphFormat.TSV));
      assertThat(hits.instance().graph()).isEqualTo(edges.instance().graph());
      assertThat(hits.summary()).isEqualTo(edges.summary());
    }
  }

  @Test
  void theNameOfAColumnTellsItsKind() {
    String distances = "from,to,Distance\na,b,0.01\nb,c,0.3\n";
    assertThat(Reading.of("t", distances, at("0.05")).summary()).isEqualTo("a~b=0.04 b!c=0.25");
    assertThat(Reading.of("t", distances, at("0.05").withScores(ScoreKind.SIMILARITY)).summary())
        .isEqualTo("a!b=0.04 b~c=0.25");
    assertThat(Reading.of("t", distances).summary()).isEqualTo("a~b b~c");
    assertThat(Reading.of("t", "from,to,E-value\na,b,0\nb,c,1e-250\n", at("1e-20")).summary())
        .isEqualTo("a~b=180 b~c=180");
    assertThatThrownBy(() -> Reading.of("t", distances, DEFAULTS.withScores(ScoreKind.DISTANCE)))
        .hasMessageContaining("need a --threshold");
  }

  @Test
  void theMissingScoreGivesTheCostOfInserting() {
    String text = "a b 500\nb c 60\n";
    Reading plain = Reading.of("t", text, at("50"));
    assertThat(insertion(plain.instance())).isEqualByComparingTo("1");
    assertThat(plain.notes())
        .anyMatch(note -> note.contains("far too cheap") && note.endsWith("--missing 0"));
    Reading advised = Reading.of("t", text, at("50").withMissing(BigDecimal.ZERO));
    assertThat(insertion(advised.instance())).isEqualByComparingTo("50");
    assertThat(advised.notes()).noneMatch(note -> note.contains("--missing"));
    assertThat(
            insertion(Reading.of("t", HITS, at("1e-5").withInsertCost(BigDecimal.TEN)).instance()))
        .isEqualByComparingTo("10");
    assertThatThrownBy(() -> Reading.of("t", text, at("50").withMissing(new BigDecimal("51"))))
        .hasMessageContaining("would make an edge");
  }

  @Test
  void costsThatRoundToNothingGetAWarning() {
    assertThat(Reading.of("t", "a b 1e-30\nb c 1e-9\n", at("1e-20")).notes())
        .anyMatch(note -> note.contains("warning: the costs of 2 of 2 pairs round to 0"));
    assertThat(
            Reading.of("t", "a b\nb c\n", DEFAULTS.withInsertCost(new BigDecimal("1e-9"))).notes())
        .singleElement()
        .asString()
        .contains("warning", "--insert-cost");
    assertThat(Reading.of("t", "a b 0\nb c -2\n").notes()).isEmpty();
  }

  @Test
  void oneLoadServesEveryThreshold() {
    GraphFile file = load(HITS, DEFAULTS);
    assertThat(file.scoreKind()).contains(ScoreKind.EVALUE);
    assertThat(file.scores()).containsExactly(1e-30, 0.01);
    for (String threshold : List.of("1e-5", "0.1", "1e-40")) {
      assertThat(Reading.summary(file.instanceAt(new BigDecimal(threshold))))
          .isEqualTo(Reading.of("t", HITS, at(threshold)).summary());
    }
    assertThat(Reading.summary(file.instance())).isEqualTo("a~b b~c d");
    GraphFile plain = load("a b\nb c\n", DEFAULTS);
    assertThat(plain.isScored()).isFalse();
    assertThat(insertion(plain.instanceWithInsertCost(BigDecimal.TEN))).isEqualByComparingTo("10");
  }

  @Test
  void aRuleSurvivesSerialization() throws IOException, ClassNotFoundException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(new ScoreRule(ScoreKind.EVALUE, new BigDecimal("3e-5"), BigDecimal.ONE, 100));
    }
    ScoreRule rule =
        (ScoreRule)
            new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    assertThat(rule.units(3e-12)).isEqualTo(700);
    assertThat(rule.insertionUnits()).isEqualTo(453);
  }

  @Test
  void numbersWithExponentsAreRoundedAsTheJdkRoundsThem() {
    Random random = new Random(1);
    for (int round = 0; round < 20_000; round++) {
      String text =
          random.nextInt(1000)
              + "."
              + random.nextLong(1L << random.nextInt(50))
              + "e"
              + (random.nextInt(70) - 35);
      assertThat(Decimals.value(text)).as(text).isEqualTo(Double.parseDouble(text));
    }
  }
}
