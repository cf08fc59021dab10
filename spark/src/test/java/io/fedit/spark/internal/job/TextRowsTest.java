package io.fedit.spark.internal.job;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.common.collect.Iterators;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.ReadSettings;
import java.io.ByteArrayInputStream;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.io.Text;
import org.junit.jupiter.api.Test;

class TextRowsTest {
  private static final String HIT = "\t80\t50\t1\t0\t1\t50\t1\t50\t1e-9\t120\n";

  @Test
  void readsTitlesQuotesGuardsAndLoneVertices() {
    String header = "Weight;Target;Source\n";
    assertThat(read("\uFEFFSurvey\n" + header + "1,5;\"B; b\";'=A\n# no\n\n" + header + ";;C\n"))
        .containsExactly("[=A,B; b,1.5,false]", "[C,C,null,true]");
    assertThat(read("c\na b\nb  c\n"))
        .containsExactly("[c,c,null,false]", "[a,b,null,false]", "[b,c,null,false]");
  }

  @Test
  void readsHits() {
    assertThat(
            read("Title\na\tb" + HIT + "# Query: d x\n# 0 hits found\nb\tb" + HIT + "c\t*" + HIT))
        .containsExactly(
            "[a,b,1.0E-9,false]", "[d,d,null,false]", "[b,b,null,false]", "[c,c,null,false]");
  }

  @Test
  void showsTheRowThatItRefuses() {
    String good = "source,target,score\na,b,1\nb,c,2\n";
    for (String bad : List.of("c,d,NaN", "c,d,", "c,,3", ",d,3", "c,d,3,4", "c\td\t3")) {
      assertThatThrownBy(() -> read(good + bad + "\n"))
          .hasMessageContainingAll("in.txt", "in the row '" + bad.substring(0, 1));
    }
    assertThatThrownBy(() -> read("a\tb" + HIT + "b\tc" + HIT + "c\td\t80\n"))
        .hasMessageContaining("3 fields");
    assertThatThrownBy(() -> read("a\tb" + HIT + "b\tc" + HIT.replace("1e-9", "-1")))
        .hasMessageContaining("never negative");
    assertThatThrownBy(() -> read("p cep 2 1\n1 2\n")).hasMessageContaining("fedit convert");
  }

  @Test
  void anotherFileMayRepeatTheHeaderButNotChangeIt() {
    String first = "source,target\na,b\n";
    assertThat(read(first, first)).isEqualTo(read(first, "a,b\n")).hasSize(1);
    assertThatThrownBy(() -> read(first, "from,to\na,b\n")).hasMessageContaining("header differs");
  }

  private static List<String> read(String text) {
    return read(text, text);
  }

  /** Reads a text in the layout of the first file. */
  private static List<String> read(String first, String text) {
    ReadSettings settings = new ReadSettings();
    settings.threshold = new BigDecimal("0.001");
    Layout layout =
        Lines.read(new ByteArrayInputStream(first.getBytes(UTF_8)), "in.txt", settings, Layout::of);
    List<String> rows = new ArrayList<>();
    Iterators.concat(
            new TextRows(
                "in.txt",
                !text.equals(first),
                text.lines().map(Text::new).iterator(),
                layout.syntax()))
        .forEachRemaining(row -> rows.add(row.toString()));
    return rows;
  }
}
