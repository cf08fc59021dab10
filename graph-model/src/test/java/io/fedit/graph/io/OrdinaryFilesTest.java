package io.fedit.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.fedit.graph.Graph;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as other programs write them, with the graphs that they mean. */
class OrdinaryFilesTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();
  private static final ReadOptions DISTANCES = at("0.05").withScores(ScoreKind.DISTANCE);
  private static final String GENOMES =
      "gA!gC=0.25 gA!gD=0.27 gA~gB=0.04 gB!gC=0.24 gB!gD=0.26 gC~gD=0.03";
  private static final String TREES = "ash~fir fir~oak";

  private static ReadOptions at(String threshold) {
    return DEFAULTS.withThreshold(new BigDecimal(threshold));
  }

  static Stream<Arguments> files() {
    return Stream.of(
        arguments("evalue.tsv", at("1e-20"), "p1~p2=180 p2~p3=160 p3!p4=19.69897"),
        arguments("distance.csv", DISTANCES, GENOMES),
        arguments(
            "absent-pairs.txt",
            at("50").withMissing(BigDecimal.ZERO),
            "a1~a2=450 a2~b1=10 b1~b2=350"),
        arguments("phylip-square.phy", DISTANCES, GENOMES),
        arguments("mash-table.tsv", DISTANCES, GENOMES),
        arguments("corrcoef.txt", at("0.2").withUnweighted(), "1~5 1~6 2 3~4"),
        arguments(
            "blast.m8",
            at("50").withScores(ScoreKind.SIMILARITY),
            "p1~p2=230 p2!p3=19.6 p3~p4=150"),
        arguments(
            "r-rownames.txt", DEFAULTS.withColumns(List.of("from", "to")), TREES + " oak~yew"),
        arguments("r-rownames.txt", DEFAULTS, TREES + " oak~yew"),
        arguments("pandas-header.csv", DEFAULTS, TREES),
        arguments("comma-in-label.txt", DEFAULTS, "Dallas~Paris,_Texas Dallas~Rome,_Georgia"),
        arguments("lists.adjlist", DEFAULTS, "0~1 0~4 1~2 2~3 3~4"),
        arguments("lists.lgl", DEFAULTS.withWeighted(), "ash~fir=1 ash~oak=2 fir~oak=3"),
        arguments("unaligned.m8", at("50").withColumns(List.of("1", "2", "12")), "q1~q2=100 q3"),
        arguments("one-loop.edgelist", DEFAULTS, "0"),
        arguments("na.csv", at("0.9"), "gA!gC=0.29 gA~gB=0.09 gB!gC=0.28 gB!gD=0.3 gC~gD=0.07"),
        arguments(
            "triangle.matrix",
            at("95"),
            "gA!gC=4 gA!gD=4.6 gA~gB=4.7 gB!gC=3.7 gB!gD=4.3 gC~gD=4.4"),
        arguments("text-column.tsv", DEFAULTS, "u~v v~w"),
        arguments("dash-score.tsv", DEFAULTS, "G1~G2 G2~G3"),
        arguments("index-column.csv", DEFAULTS, TREES),
        arguments("npfloat.edgelist", DEFAULTS.withWeighted(), "0~1=1.5 1~2=2"),
        arguments("two-mode.net", DEFAULTS, "a~x a~y"),
        arguments("title.net", DEFAULTS, "1~2 2~3"),
        arguments("size-comment.mtx", DEFAULTS, "1~2 2~3"),
        arguments("weight-as-attribute.gexf", DEFAULTS, "a!b=2 b~c=3"),
        arguments("node-list.dot", DEFAULTS, "a~c b~c"),
        arguments("joined-name.dot", DEFAULTS, "ab~c"),
        arguments("relations.net", DEFAULTS, "a~b b~c"),
        arguments("two-mode-matrix.net", DEFAULTS, "a~x a~z b~y b~z"),
        arguments("attributes.net", DEFAULTS, "a~b b~c"),
        arguments("prefix.graphml", DEFAULTS, "a~b"),
        arguments("late-default.dot", DEFAULTS, "A~Z"));
  }

  @ParameterizedTest
  @MethodSource("files")
  void readsWithAndWithoutTheEnding(String name, ReadOptions options, String expected)
      throws IOException {
    try (InputStream in = OrdinaryFilesTest.class.getResourceAsStream("faults/" + name)) {
      byte[] bytes = in.readAllBytes();
      assertThat(Reading.of(name, bytes, options).summary()).isEqualTo(expected);
      // Rows of three numbers are weighted edges too.
      if (!name.endsWith(".adjlist")) {
        assertThat(Reading.of("input", bytes, options).summary()).isEqualTo(expected);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\t3\na\nb\t0.01\nc\t0.3\t0.2\n",
        "3\na 0\nb 0.01 0\nc 0.3 0.2 0\n",
        "3\na 0.01 0.3\nb 0.2\nc\n",
        "3\na 0 0.01 0.3\nb 0 0.2\nc 0\n",
        "  3\na  0.00 0.01\n 0.30\nb  0.01 0.00\n 0.20\nc  0.30 0.20\n 0.00\n",
        "3\na\t0 0.01 0.3\nb\t0.01 0 0.2\nc\t0.3 0.2 0\n",
        "a 0 0.01 0.3\nb 0.01 0 0.2\nc 0.3 0.2 0\n",
        "#query\tc\ta\tb\na\t0.3\t0\t0.01\nb\t0.2\t0.01\t0\nc\t0\t0.3\t0.2\n",
        ",C,A,B\na,0.3,0,0.01\nb,0.2,0.01,0\nc,0,0.3,0.2\n",
        ",a,b,c\n0,0,0.01,0.3\n1,0.01,0,0.2\n2,0.3,0.2,0\n",
        ",a,b,c\na,nan,0.01,0.3\nb,NaN,nan,0.2\nc,NA,NA,NA\n",
        ",a,b,c\na,0,0.01,0.3\nb,0,0,0.2\nc,0,0,0\n",
        "a,b,c\nNA,0.01,0.3\n0.01,NA,0.2\n0.3,0.2,NA\n",
        "a b c\n0 0.01 0.3\n0.0100000001 0 0.2\n0.3 0.2 0\n"
      })
  void matricesComeInManyShapes(String text) {
    assertThat(Reading.of("input", text, DISTANCES).summary())
        .isEqualTo("a!c=0.25 a~b=0.04 b!c=0.15");
  }

  @Test
  void aMatrixLargerThanTheSampleReadsInEveryShape() {
    int n = 260;
    for (String shape : List.of("square", "lower", "bare")) {
      StringBuilder text = new StringBuilder(shape.equals("bare") ? "" : n + "\n");
      for (int u = 0; u < n; u++) {
        text.append(shape.equals("bare") ? "" : "g" + u);
        for (int v = 0; v < (shape.equals("lower") ? u : n); v++) {
          text.append(u / 2 == v / 2 ? " 0.0100" : " 0.3000");
        }
        text.append('\n');
      }
      Graph graph = Reading.of("input", text.toString(), DISTANCES).instance().graph();
      assertThat(List.of(graph.vertexCount(), graph.edgeCount()))
          .as(shape)
          .containsExactly(n, n / 2);
    }
  }

  static Stream<Arguments> texts() {
    return Stream.of(
        arguments("t", "0,1,2\n1,-0.5,0.2\n-0.5,1,-1\n0.2,-1,1\n", "0!1=0.5 0~2=0.2 1!2=1"),
        arguments("t", "0 1 0 0\n0 0 1 0\n0 0 0 0\n0 0 0 0\n", "1~2 2~3 4"),
        arguments("t", "\"\",\"X1\",\"a.b\"\n\"1\",1,-2\n\"a-b\",-2,1\n", "1!a-b=2"),
        arguments("t", ",a,b\na,1,-0.1234\nb,-0.1235,1\n", "a!b=0.12345"),
        arguments("t", ",0,1\n0,ash,fir\n1,fir,oak\n", TREES),
        arguments("t", ",0,1,2\n0,ash,fir,1\n1,fir,oak,-2\n", "ash~fir=1 fir!oak=2"),
        arguments("t", ",u,v\n0,5,6\n1,6,7\n2,7,8\n", "5~6 6~7 7~8"),
        arguments("t", "Unnamed: 0,u,v\n0,5,6\n3,6,7\n", "5~6 6~7"),
        arguments("t", "index,u,v\n0,5,6\n1,6,7\n2,7,8\n", "5~6 6~7 7~8"),
        arguments("t", "index,contact,days\n7,2,1\n3,7,4\n", "2~7 3~7"),
        arguments("t", "from,to,distance,lanes\na,b,-1,2\n", "a~b"),
        arguments(
            "t",
            "1.5 2.5 1 9\n2.5 3.5 1 9\n3.5 4.5 1 9\n4.5 5.5 1 9\n",
            "1.5~2.5 2.5~3.5 3.5~4.5 4.5~5.5"),
        arguments("t", "2\nE. coli   1 -2\nB. sub    -2 1\n", "B. sub!E. coli=2"),
        arguments("t", "sep=,\n,V1,V2\n1,ash,fir\n2,fir,oak\n", TREES),
        arguments("t", "V1,V2\nash,fir\nfir,oak\n", TREES),
        arguments("t", "V1,V2\nV2,V3\n", "V1~V2 V2~V3"),
        arguments("t", "\"V1\" \"V2\"\n\"1\" 5 6\n\"2\" 6 7\n", "5~6 6~7"),
        arguments(
            "t", "from\tto\tweight\n1\tash\tfir\t1\n2\tfir\toak\t-2\n", "ash~fir=1 fir!oak=2"),
        arguments("t", "a,b c\nc d\nd e;f\n", "a,b~c c~d d~e;f"),
        arguments("t", "New York,Rome\nNew Delhi,Oslo\n", "New Delhi~Oslo New York~Rome"),
        arguments("t", "a,b,NA\nb,c,np.float32(-2.0)\n", "a~b=1 b!c=2"),
        arguments("t.edgelist", "2 0\n\n", "0~2"),
        arguments("t.adjlist", "# by NetworkX\na b c\nb c\nc\nd\n", "a~b a~c b~c d"),
        arguments("t.adjlist", "a: b, c\nd:\n", "a~b a~c d"),
        arguments("t.lgl", "# a\nb\n# c\n", "a~b c"),
        arguments(
            "t", "%%MatrixMarket matrix coordinate real general\n% 3 3 1\n2 1 -4\n", "1!2=4 3"),
        arguments("t", "*Vertices 3\n*Arcslist\n2: 1 2 3\n", "1~2 1~3"),
        arguments(
            "t",
            "graph { a -- b, c -- d; { edge [weight=-1] a -- d } }",
            "a!d=1 a~b=1 a~c=1 b~d=1 c~d=1"),
        arguments("t", "<x:gexf xmlns:x='u'><x:graph><x:node id='a'/></x:graph></x:gexf>", "a"));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void readsTheirKin(String name, String text, String expected) {
    assertThat(Reading.of(name, text).summary()).isEqualTo(expected);
  }

  @Test
  void whereAFileIsAmbiguousTheAdviceGivesTheRightGraph() {
    String commas = "a,b c\nd,e f\n";
    assertThat(Reading.of("t", commas).notes())
        .anyMatch(note -> note.contains("--separator space"));
    assertThat(Reading.of("t", commas, DEFAULTS.withSeparator(' ')).summary())
        .isEqualTo("a,b~c d,e~f");
    assertThatThrownBy(() -> Reading.of("t", "a:b\n")).hasMessageContaining("--separator");
    assertThat(Reading.of("t", "a:b\n", DEFAULTS.withSeparator(':')).summary()).isEqualTo("a~b");
    String lists = "a b\nb c\nc d e f\n";
    assertThatThrownBy(() -> Reading.of("t", lists)).hasMessageContaining("--format adjlist");
    assertThat(Reading.of("t", lists, DEFAULTS.withFormat(GraphFormat.named("adjlist"))).summary())
        .isEqualTo("a~b b~c c~d c~e c~f");
    assertThat(Reading.of("t", ",a,b\na,0,0.3\nb,0.3,0\n", at("0.1")).notes())
        .anyMatch(note -> note.contains("--scores distance"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4/a/b 1/c 1 2/                                       | t:4: the header on line 1 declares 4 rows
          4/a/b 1/c 1 2/d 1 2/                                 | t:5: this row has 2 values, but needs 3
          3/a 0 1 2/b 5 0 3/c 2 3 0/                           | --merge
          %%MatrixMarket matrix coordinate pattern general/2 1 | t:2: the size line is missing
          Ann Lee Bob Ray/Cy Fox Di Moe/                       | cannot tell which
          """)
  void whatIsBrokenIsStillRefused(String text, String message) {
    assertThatThrownBy(() -> Reading.of("t", text.replace('/', '\n')))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({"Ann, ann", "ANN, Ann", "Ann, \uff21nn", "Acme Inc, Acme Inc."})
  void labelsThatLookAlikeGetANote(String one, String other) {
    Reading reading = Reading.of("t", one + "\tx\n" + other + "\tx\n");
    assertThat(reading.instance().graph().vertexCount()).isEqualTo(3);
    assertThat(reading.notes()).singleElement().asString().contains("look alike", other);
  }

  @Test
  void aDotStatementIsCountedBeforeItExpands() {
    String group =
        IntStream.range(0, 17_000)
            .mapToObj(v -> "v" + v)
            .collect(Collectors.joining(" ", "{", "}"));
    String statement = group + " -- " + group + "\n";
    assertThatThrownBy(() -> Reading.of("t", "graph {\n" + statement + statement + "}"))
        .hasMessageContainingAll("t:3:", "limit of 500000000");
  }

  /** The properties set the limits that newer JDKs have by default. */
  @Test
  void xmlMayHoldAnyNumberOfEscapes() {
    List<String> limits =
        List.of("jdk.xml.totalEntitySizeLimit", "jdk.xml.maxGeneralEntitySizeLimit");
    String nodes =
        IntStream.range(0, 2000)
            .mapToObj(v -> "<node id='" + "&amp;".repeat(60) + v + "'/>")
            .collect(Collectors.joining());
    limits.forEach(limit -> System.setProperty(limit, "100000"));
    try {
      for (String root : List.of("graphml", "gexf")) {
        String text = "<" + root + "><graph>" + nodes + "</graph></" + root + ">";
        assertThat(Reading.of("t", text).instance().graph().vertexCount()).isEqualTo(2000);
        String bomb = "<!DOCTYPE x [<!ENTITY a 'aa'><!ENTITY b '&a;&a;'>]>";
        assertThatThrownBy(() -> Reading.of("t." + root, bomb + text))
            .hasMessageContaining("entities");
      }
    } finally {
      limits.forEach(System::clearProperty);
    }
  }
}
