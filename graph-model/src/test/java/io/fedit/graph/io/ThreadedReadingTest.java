package io.fedit.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.graph.Graph;
import java.io.ByteArrayInputStream;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that are long enough for threads to share them. */
class ThreadedReadingTest {
  private static final int LINES = 700_000;

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void threadsReadWhatOneReads(String lineBreak) {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    for (int line = 0; line < LINES; line++) {
      text.append(random.nextInt(50_000)).append(' ').append(random.nextInt(50_000));
      text.append(random.nextInt(150_000) == 0 ? lineBreak + "# a remark" : "").append(lineBreak);
    }
    text.append("50000 50001");

    Graph alone = read(text, "g.txt", 1);
    assertThat(alone.vertexCount()).isEqualTo(50_002);
    assertThat(read(text, "g.txt", 2)).isEqualTo(alone);
  }

  @Test
  void theFirstBadLineIsNamed() {
    StringBuilder text = new StringBuilder("p cep " + (LINES + 1) + " " + LINES + "\n");
    for (int v = 1; v <= LINES; v++) {
      text.append(v).append(' ').append(v == 600_000 || v == 640_000 ? 0 : v + 1).append('\n');
    }

    assertThatThrownBy(() -> read(text, "g.gr", 3))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining("600001");
  }

  private static Graph read(CharSequence text, String name, int threads) {
    ByteArrayInputStream in = new ByteArrayInputStream(text.toString().getBytes(UTF_8));
    return GraphFiles.read(in, name, ReadOptions.defaults().withThreads(threads)).graph();
  }
}
