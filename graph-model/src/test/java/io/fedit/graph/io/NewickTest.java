package io.fedit.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.graph.Cotree;
import io.fedit.graph.Forest;
import io.fedit.graph.Labels;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NewickTest {
  @Test
  void onlySeveralTreesGetAnExtraRoot() {
    assertThat(skeleton(-1, 0, 0, 1)).isEqualTo("((3)1,2)0;\n");
    assertThat(skeleton(2, -1, -1)).isEqualTo("(1,(0)2);\n");
    assertThat(skeleton(-1)).isEqualTo("0;\n");
    assertThat(skeleton()).isEqualTo(";\n");
  }

  @Test
  void innerNodesAreNamedAndLabelsQuoted() {
    Cotree.Builder builder = Cotree.builder(6);
    builder.series(0, builder.parallel(1, 2));
    Labels labels = Labels.of(List.of("p-5.3", "it's", "a_b", "(x, y):1;", "", "é [1]"));
    assertThat(text(output -> Newick.write(builder.build(), labels, output)))
        .isEqualTo("((p-5.3,('it''s','a_b')parallel)series,'(x, y):1;','','é [1]')parallel;\n");
    assertThat(cotree(Cotree.builder(1).build())).isEqualTo("0;\n");
    assertThat(cotree(Cotree.builder(0).build())).isEqualTo(";\n");
  }

  @Test
  void aDepthOfAMillionNeedsNoStack() {
    int depth = 1_000_000;
    assertThat(skeleton(IntStream.range(-1, depth).toArray()))
        .startsWith("(".repeat(depth) + "1000000)999999)")
        .endsWith(")1)0;\n");
    Cotree.Builder builder = Cotree.builder(depth + 1);
    for (int v = 1, top = 0; v <= depth; v++) {
      top = v % 2 == 0 ? builder.series(top, v) : builder.parallel(top, v);
    }
    assertThat(cotree(builder.build()))
        .startsWith("(".repeat(depth) + "0,1)parallel,2)series,")
        .endsWith(",1000000)series;\n");
  }

  private static String skeleton(int... parents) {
    return text(out -> Newick.write(Forest.of(parents), Labels.numbered(parents.length, 0), out));
  }

  private static String cotree(Cotree cotree) {
    return text(out -> Newick.write(cotree, Labels.numbered(cotree.vertexCount(), 0), out));
  }

  private static String text(Consumer<Output> content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Output output = Output.of(bytes, "tree.nwk")) {
      content.accept(output);
      output.commit();
    }
    return bytes.toString(UTF_8);
  }
}
