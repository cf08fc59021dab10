package io.fedit.graph.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A damaged file ends in a sound graph or a clean error. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("fedit.mutations", 100);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "'",
          "\\",
          "#",
          "%",
          "*",
          "-",
          "--",
          "=",
          "[",
          "]",
          "{",
          "}",
          "<",
          ">",
          "&",
          "/",
          "0",
          "1",
          "9",
          "4294967297",
          "1e400",
          "NaN",
          "\0",
          "\377");

  @ParameterizedTest
  @MethodSource("io.fedit.graph.io.Samples#all")
  void damageNeverCrashes(Samples.Sample sample) {
    Random random = new Random(sample.text().hashCode());
    ReadOptions defaults = ReadOptions.defaults();
    List<ReadOptions> options =
        List.of(
            defaults,
            defaults,
            defaults.withWeighted().withMerge(MergeRule.MEAN),
            defaults.withHeader(true),
            defaults.withColumns(List.of("2", "1")));
    for (int round = 0; round < ROUNDS; round++) {
      String text = mutate(sample.text(), random);
      String name = round % 3 == 0 ? "a" : "a." + sample.ending();
      try {
        ReadOptions chosen = options.get(round % options.size());
        checkSound(Reading.of(name, text.getBytes(ISO_8859_1), chosen).instance().graph());
      } catch (GraphFileException e) {
        assertThat(e.getMessage()).startsWith(name + ":").doesNotContain("\n", "Exception");
      } catch (RuntimeException | AssertionError e) {
        throw new AssertionError("round " + round + " of " + name + " with:\n" + text, e);
      }
    }
  }

  private static String mutate(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int changes = 1 + random.nextInt(3); changes > 0; changes--) {
      int from = random.nextInt(text.length() + 1);
      int to = Math.min(text.length(), from + random.nextInt(random.nextBoolean() ? 3 : 20));
      String piece = PIECES.get(random.nextInt(PIECES.size()));
      switch (random.nextInt(7)) {
        case 0 -> text.setLength(from);
        case 1, 2 -> text.delete(from, to);
        case 3 -> text.insert(random.nextInt(text.length() + 1), text.substring(from, to));
        case 4 -> text.replace(from, to, piece);
        default -> text.insert(from, piece);
      }
    }
    return text.toString();
  }

  private static void checkSound(Graph graph) {
    GraphBuilder copy = Graph.builder(graph.labels());
    graph.forEachEdge(copy::addEdge);
    assertThat(copy.build()).isEqualTo(graph);
    for (int v = 0; v < Math.min(100, graph.vertexCount()); v++) {
      assertThat(graph.label(v)).isNotEmpty();
    }
  }
}
