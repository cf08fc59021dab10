package io.fedit.graph.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Labels;
import java.io.ByteArrayInputStream;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EdgeListTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b\nb c\n",
        "a\tb\r\nb\tc\r\n",
        "a,b\rb,c\r",
        "a;b\nb;c",
        "a|b\nb|c\n",
        "a | b\nb | c\n",
        "\n\n  a   b  \n \t \nb c\n\n",
        "a, b\n,\nb, c\n,,\n",
        "a,b,\nb,c,\n",
        "a\t\tb\nb\t\tc\n",
        "a\tb\nb c\n",
        "# one\n% two\n// and more\na b # three\n# four\nb c\n",
        "\"a\",\"b\"\n\"b\" , \"c\"\n",
        "source,target\na,b\nb,c\n",
        "SOURCE\tTARGET\na\tb\nb\tc\n",
        "From To\na b\nb c\n",
        "source,target\na,b\nsource,target\nb,c\n",
        "Friends, 2024\n\nSource;Target\na;b\nb;c\n",
        "My network\nsource target\na b\nb c\n",
        "My network\na,b\nb,c\n",
        "```csv\na,b\nb,c\n```\n",
        "# source target\na,b\nb,c\n",
        "sep=;\na;b\nb;c\n",
        "Person,Friend\na,b\nb,c\n",
        "protein1 protein2 combined_score\na b 900\nb c 150\n",
        "#node1\tnode2\tkind\tscore\na\tb\tx\t1\nb\tc\ty\t2\n",
        "Id,Target,Type,Source,Label,Weight\n0,b,Undirected,a,,1\n1,c,Undirected,b,,1\n",
        "source,interaction,target\na,pp,b\nb,pp,c\n",
        "SUID,interaction,name,selected\n7,pp,a (pp) b,false\n8,pp,b (pp) c,false\n",
        ",from,to\n0,a,b\n1,b,c\n",
        "who,whom,strength\na,b,1\nb,c,2\n",
        "a b {}\nb c {'color': 'red', 'weight': 2}\n",
        "a b 1 1700000000\nb c 1 1700000001\n"
      })
  void ordinaryTablesGiveTheSamePath(String text) {
    assertThat(Reading.of("input", text).summary()).isEqualTo("a~b b~c");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a b 1.5\nb c -0.25\n",
        "a;b;1,5\nb;c;-0,25\n",
        "a b 1,5\nb c -0,25\n",
        "a\tb\t+1,5\nb\tc\t−,25\n",
        "a,b,\"1,5\"\nb,c,\"-0,25\"\n",
        "a,b,15e-1\nb,c,-2.5E-01\n",
        "Weight,Source,Target\n1.5,a,b\n-.25,b,c\n",
        "a b {'weight': 1.5}\nb c {'weight': -0.25, 'x': 1}\n"
      })
  void weightsMayBeSpelledInManyWays(String text) {
    assertThat(Reading.of("input", text).summary()).isEqualTo("a~b=1.5 b!c=0.25");
  }

  static Stream<Arguments> labels() {
    return Stream.of(
        arguments("7 8\n007 7\n", "007~7 7~8"),
        arguments("1 2\n2 3\n3 04\n0 1\n", "04~3 0~1 1~2 2~3"),
        arguments(
            "10000000000000000001 10000000000000000002\n",
            "10000000000000000001~10000000000000000002"),
        arguments("1 2\n4294967297 2\n", "1~2 2~4294967297"),
        arguments("5 999999999\n70000000 5\n", "5~70000000 5~999999999"),
        arguments("c p\np q\n", "c~p p~q"),
        arguments("p c 1\nc q 2\n", "c~p c~q"),
        arguments("node1 node2\nnode3 node4\n", "node1~node2 node3~node4"),
        arguments("start end\nend x\n", "end~start end~x"),
        arguments("New York\tSan Jose\nSan Jose\tLa Paz\n", "La Paz~San Jose New York~San Jose"),
        arguments("New York,Rome\nOslo,\"Paris, TX\"\n", "New York~Rome Oslo~Paris, TX"),
        arguments("\"Paris, TX\" Rome\n", "Paris, TX~Rome"),
        arguments("\"a \"\"b\"\"\",\"c\nd\"\n", "a \"b\"~c\nd"),
        arguments("\"Big\" Joe\t5\" disk\n", "\"Big\" Joe~5\" disk"),
        arguments("http://a/#x http://a/#y\n", "http://a/#x~http://a/#y"),
        arguments("sp|P1|A sp|P2|B\n", "sp|P1|A~sp|P2|B"),
        arguments("ann,#java\n#java,#jvm\n", "#java~#jvm #java~ann"),
        arguments("-1 -2\nAB ab\n", "-1~-2 AB~ab"),
        arguments("1 2\n3\n4 5\n", "1~2 3 4~5"),
        arguments("a\nb\nc\na b\n", "a~b c"),
        arguments("source,target\na,b\nc,", "a~b c"),
        arguments("1 2\n3 3\n", "1~2 3"),
        arguments("% sym unweighted\n% 1 3 3\n1 2\n", "1~2 3"),
        arguments("% bip unweighted\n1 1\n1 2\n", "L1~R1 L1~R2"));
  }

  @ParameterizedTest
  @MethodSource("labels")
  void labelsComeBackAsGiven(String text, String expected) {
    assertThat(Reading.of("input", text).summary()).isEqualTo(expected);
  }

  static Stream<Arguments> faults() {
    return Stream.of(
        arguments("", 1, "empty"),
        arguments("a:b\nb:c\n", 1, "expected two vertices"),
        arguments("1 2\n2 3\n3\n3 4\n", 3, "only '3'"),
        arguments("1 2\n2 3\n4", 3, "truncated"),
        arguments("1 2 1\n2 3 1\n3 4", 3, "truncated"),
        arguments("1 2\n2 3\n3 4 5 6\n4 5\n", 3, "4 fields"),
        arguments("a b NaN\nb c 1\n", 1, "'NaN'"),
        arguments("a b 1\nb c 1e999\n", 2, "finite"),
        arguments("a b 1\nb c 1.2.3\n", 2, "'1.2.3'"),
        arguments("a,b,1\nb,,1\n", 2, "second vertex"),
        arguments("a,b\n,c\n", 2, "column 1"),
        arguments("a pp b\nb pp c\n", 1, "--columns"),
        arguments("k,l,m,n\n1,2,3,4\n2,3,4,5\n", 1, "--columns"),
        arguments("a,b\n\"c,d\ne,f\n", 2, "quote"),
        arguments("a b\nc\0d e\n", 2, "not text"),
        arguments("a b\nc " + "x".repeat(70_000) + "\n", 2, "limit"),
        arguments("% sym unweighted\n% 3 3 3\n1 2\n", 3, "declares 3 edges"));
  }

  @ParameterizedTest
  @MethodSource("faults")
  void faultsNameLineAndCause(String text, int line, String cause) {
    assertThatThrownBy(() -> Reading.of("in.txt", text))
        .isInstanceOf(GraphFileException.class)
        .hasMessageStartingWith("in.txt:" + line + ": ")
        .hasMessageContaining(cause);
  }

  static Stream<Arguments> notes() {
    return Stream.of(
        arguments("1 1\n1 2\n2 1\n1 2\n", "dropped 1 loop and merged 2 repeated or reverse edges"),
        arguments("left right\n1 2\n2 3\n", "--no-header"),
        arguments("left right\nx y\ny z\n", "names the columns"),
        arguments("4 3\n1 2\n2 3\n3 1\n", "counts the vertices"),
        arguments("a,b\n#c,d\n", "needs quotes"),
        arguments("1 2\n3\n", "one label"),
        arguments("1 2\n2.0 3\n", "'2' and '2.0' look alike"),
        arguments("Zo\u00eb,a\nZoe\u0308,a\n", "look alike"),
        arguments("1 2\n2 3\n3 NA\n", "'NA' is a vertex too"),
        arguments("source,target\n", "no row"),
        arguments("# Nodes: 3 Edges: 2\n1\t2\n", "declares 2 edges"));
  }

  @ParameterizedTest
  @MethodSource("notes")
  void guessesAreNoted(String text, String note) {
    assertThat(Reading.of("input", text).notes()).singleElement().asString().contains(note);
  }

  @Test
  void aCleanFileGetsNoNote() {
    assertThat(Reading.of("a.csv", "source,target\na,b\n").notes()).isEmpty();
    assertThat(Reading.of("a.txt", "# FromNodeId\tToNodeId\n1\t2\n").notes()).isEmpty();
  }

  @Test
  void optionsChooseColumnsAndHeader() {
    String text = "Row,Left Side,Other,Bits\nx,a,b,-2\ny,b,c,3\n";
    assertThat(
            Reading.of("t", text, DEFAULTS.withColumns(List.of("left side", "OTHER", "4")))
                .summary())
        .isEqualTo("a!b=2 b~c=3");
    assertThat(Reading.of("t", "a pp b\n", DEFAULTS.withColumns(List.of("1", "3"))).summary())
        .isEqualTo("a~b");
    assertThat(Reading.of("t", "x y\na b\n", DEFAULTS.withHeader(true)).summary()).isEqualTo("a~b");
    assertThat(Reading.of("t", "source target\n", DEFAULTS.withHeader(false)).summary())
        .isEqualTo("source~target");
    assertThatThrownBy(() -> Reading.of("t", text, DEFAULTS.withColumns(List.of("Row", "Nope"))))
        .hasMessageContainingAll("t:1:", "no column 'Nope'", "'Bits'");
  }

  @Test
  void numbersAreOrderedByValueAndOtherLabelsByAppearance() {
    Graph numbers = Reading.of("t", "30 4\n100 4\n").instance().graph();
    Graph names = Reading.of("t", "z 4\na 4\n").instance().graph();
    assertThat(Stream.of(0, 1, 2).map(numbers::label)).containsExactly("4", "30", "100");
    assertThat(Stream.of(0, 1, 2).map(names::label)).containsExactly("z", "4", "a");
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void linesAreCountedAcrossBuffers(String end) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 50_000; i++) {
      text.append(i).append(' ').append(i + 1).append(end);
    }
    assertThat(Reading.of("t", text.toString()).instance().graph().edgeCount()).isEqualTo(50_000);
    assertThatThrownBy(() -> Reading.of("t", text + "1 2 3")).hasMessageStartingWith("t:50001:");
  }

  @Test
  void theFastPathReadsNumbersOfEveryLength() {
    Random random = new Random(1);
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < 600; i++) {
      plain.append(random.nextInt(9) == 0 ? "0" : "");
      plain.append(random.nextLong((long) Math.pow(10, 1 + random.nextInt(12))));
      plain.append(i % 2 == 0 ? "," : "\n");
    }
    String quoted = plain.toString().replaceAll("\\d+", "\"$0\"");
    assertThat(Reading.of("t", plain.toString()).instance().graph())
        .isEqualTo(Reading.of("t", quoted).instance().graph());
  }

  @Test
  void manyLongLabelsKeepTheirPlaces() {
    IntFunction<String> label = v -> "v".repeat(v % 700) + v;
    StringBuilder text = new StringBuilder();
    for (int v = 1; v < 3000; v++) {
      text.append(label.apply(v - 1)).append('\t').append(label.apply(v)).append('\n');
    }
    GraphBuilder path = Graph.builder(Labels.computed(3000, label));
    IntStream.range(1, 3000).forEach(v -> path.addEdge(v - 1, v));
    assertThat(Reading.of("t", text.toString()).instance().graph()).isEqualTo(path.build());
  }

  @Test
  void arcsKeepTheirDirection() {
    byte[] text = "b a\na b\nb a\nc c\nb c\n".getBytes(UTF_8);
    Arcs arcs = GraphFiles.readArcs(new ByteArrayInputStream(text), "t", DEFAULTS);
    assertThat(arcs.size()).isEqualTo(3);
    assertThat(
            Stream.of(0, 1, 2)
                .map(i -> arcs.labels().get(arcs.source(i)) + arcs.labels().get(arcs.target(i))))
        .containsExactly("ba", "bc", "ab");
  }
}
