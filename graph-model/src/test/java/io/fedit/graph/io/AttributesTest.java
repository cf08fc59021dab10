package io.fedit.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.Instance;
import io.fedit.graph.Labels;
import io.fedit.graph.Partition;
import io.fedit.graph.VertexAttributes;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AttributesTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();
  private static final Labels LABELS = Labels.of(List.of("a", "b", "c"));

  private final List<String> notes = new ArrayList<>();

  private static InputStream stream(String text) {
    return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
  }

  private VertexAttributes table(String text) {
    return GraphFiles.readAttributes(
        stream(text.replace('/', '\n')), "t", LABELS, DEFAULTS.withNotes(notes::add));
  }

  private static String summary(VertexAttributes attributes) {
    return attributes.names().stream()
        .map(
            name ->
                name
                    + IntStream.range(0, attributes.vertexCount())
                        .mapToObj(v -> attributes.value(name, v).orElse("-"))
                        .toList())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          vertex,dorm/a,007/c,7/b,         | dorm[007, -, 7]
          a x/b x/c y                      | column2[x, x, y]
          z x/a x/b y/c y                  | column2[x, y, y]
          Protein;Kind;Age/a;x, y;1/b;;2   | Kind[x, y, -, -] Age[1, 2, -]
          My groups/gene,group/a,x/b,y/a,x | group[x, y, -]
          "group"/"a" 1/"b" 2/"c" 2        | group[1, 2, 2]
          """)
  void aTableMayHaveAHeader(String text, String expected) {
    assertThat(summary(table(text))).isEqualTo(expected);
  }

  @Test
  void rowsThatDoNotFitAreNotedOrRefused() {
    table("vertex,group/a,x/z,x/y,x");
    assertThat(notes)
        .satisfiesExactly(
            note -> assertThat(note).contains("2 rows", "'z' on line 3"),
            note -> assertThat(note).contains("2 of the 3 vertices", "'b'"));
    assertThatThrownBy(() -> table("vertex,group/1,x/2,x"))
        .hasMessageContaining("no row starts with a vertex");
    assertThatThrownBy(() -> table("a,x/b,x/a,y")).hasMessageContainingAll("t:3:", "line 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "graph [ node [ id 1 label \"a\" Club \"x\" ] node [ id 2 label \"b\" Club \"y\" ] ]",
        """
        <graphml><key id='k' for='node' attr.name='Club'><default>y</default></key>
        <graph><node id='a'><data key='k'>x</data></node><node id='b'/></graph></graphml>
        """,
        """
        <gexf><graph><attributes class='node'><attribute id='0' title='Club'><default>y</default>
        </attribute></attributes><nodes><node id='1' label='a'><attvalues>
        <attvalue for='0' value='x'/></attvalues></node><node id='b'/></nodes></graph></gexf>
        """
      })
  void documentsBringTheirAttributes(String text) {
    assertThat(summary(GraphFiles.load(stream(text), "t", DEFAULTS).attributes()))
        .isEqualTo("Club[x, y]");
  }

  @Test
  void graphMlKeepsAttributesAndMarksEdits() {
    Graph path = Graph.builder(LABELS).addEdge(0, 1).addEdge(1, 2).build();
    Edits edits = Edits.builder(path).add(0, 1).add(0, 2).build();
    WriteOptions options =
        WriteOptions.defaults()
            .withEdits(edits)
            .withCommunities(Partition.components(path))
            .withAttributes(table("id,community,<&>/a,x,1/c,y,"));
    String text =
        new String(
            Reading.written(
                "a.graphml", out -> GraphFiles.write(Instance.of(edits.apply()), out, options)),
            StandardCharsets.UTF_8);
    assertThat(text)
        .contains(
            "source=\"a\" target=\"b\"><data key=\"edit\">deleted<",
            "source=\"a\" target=\"c\"><data key=\"edit\">inserted<",
            "source=\"b\" target=\"c\"><data key=\"edit\">kept<");
    GraphFile back = GraphFiles.load(stream(text), "t", DEFAULTS.withNotes(notes::add));
    assertThat(back.instance().graph()).isEqualTo(edits.apply());
    assertThat(notes).last().asString().contains("left out 1 edge");
    assertThat(summary(back.attributes()))
        .isEqualTo("community[0, 0, 0] input_community[x, -, y] <&>[1, -, -]");
  }
}
