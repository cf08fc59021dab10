package io.fedit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.cli.internal.terminal.Json;
import java.math.BigDecimal;
import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Property(seed = "1", tries = 300)
  void anyTextReadsBack(@ForAll String text) {
    String json = new Json().put(text, text + "\"\\</script>\n").toString();
    assertThat(json).doesNotContain("<", "\n");
    assertThat(Cli.parse(json).get(text).asText()).isEqualTo(text + "\"\\</script>\n");
  }

  @Test
  void escapesWhatWouldEndAScriptOrALine() {
    assertThat(new Json().put("x", "<\u2028\u2029\u0085é"))
        .hasToString("{\"x\":\"\\u003C\\u2028\\u2029\\u0085é\"}");
  }

  @Test
  void numbersAreLegalAndPlain() {
    assertThat(new Json().put("x", Arrays.asList(new BigDecimal("1E+3"), Double.NaN, null, 2L)))
        .hasToString("{\"x\":[1000,null,null,2]}");
  }
}
