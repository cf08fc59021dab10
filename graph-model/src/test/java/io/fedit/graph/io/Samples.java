package io.fedit.graph.io;

import java.util.ArrayList;
import java.util.List;

/** Small files in every format and its dialects. */
final class Samples {
  /** The expected graph is a {@link Reading#summary}. */
  record Sample(String ending, String text, String expected) {}

  private static final String PATH = "1~2 2~3 4";
  private static final String NUMBERED = "1!3=2 1~2=1.5 2~3=3";
  private static final String NAMED = "a!c=2 a~b=1.5 b~c=3";

  private Samples() {}

  static List<Sample> all() {
    List<Sample> all = new ArrayList<>();
    add(all, "edges", PATH, "# numbers\n1 2\n4\n2 3\n");
    add(all, "csv", NAMED, "Title\nSource,Target,Weight\n\"a\",b,1.5\na,c,-2\nb,c,3\n");
    add(all, "csv", "Zoë~Émile", "Émile;Zoë\n");
    add(
        all,
        "graph",
        PATH,
        "% comment\n4 2\n2\n% comment\n3 1 \n2\n\n\n",
        "4 2 0\n2\n1\t3\n2\n",
        "4 2\n2 2 1\n1 1 3\n2\n\n",
        "4 2 10\n7 2\n7 1 3\n7 2\n7\n",
        "4 2 100\n7 2\n7 1 3\n7 2\n7\n",
        "4 2 110 2\n7 8 9 2\n7 8 9 1 3\n7 8 9 2\n7 8 9\n");
    add(
        all,
        "graph",
        NUMBERED,
        "3 3 1\n2 1.5 3 -2\n1 1.5 3 3\n2 3 1 -2\n",
        "3 3 011\n9 2 1.5 3 -2\n9 1 1.5 3 3\n9 2 3 1 -2\n",
        "3 3 101\n9 2 1.5 3 -2\n9 1 1.5 3 3\n9 2 3 1 -2\n",
        "3 3 111 2\n7 8 9 2 1.5 3 -2\n7 8 9 1 1.5 3 3\n7 8 9 2 3 1 -2\n");
    add(all, "gr", PATH, "c it's \"odd\np cep 4 2\n1 2\nc more\n3 2");
    add(
        all,
        "col",
        PATH,
        "p edge 4 2\nn 1 5\ne 1 2\ne 2 3\n",
        "p edge 4 2\ne 1 2\ne 2 1\ne 2 3\ne 3 2\n");
    add(all, "dimacs", NUMBERED, "3\n1 2 1.5\n1 3 -2\n2 3 3\n");
    add(all, "cm", NAMED, "3\na\nb\nc\n1.5\t-2\n3\n\n", "3\na\tb\tc\n1.5 -2\n3\n");
    add(all, "cm", "7~a b=2", "2\na b\n7\n2\n");
    add(
        all,
        "mtx",
        PATH,
        "%%MatrixMarket matrix coordinate pattern symmetric\n% c\n4 4 2\n2 1\n3 2\n");
    add(
        all,
        "mtx",
        NUMBERED,
        "%%MatrixMarket matrix coordinate real general\n3 3 3\n1 2 1.5\n3 1 -2e0\n2 3 3\n",
        "%%MatrixMarket matrix array real symmetric\n3 3\n0\n1.5\n-2\n0\n3\n0\n");
    add(
        all,
        "matrix",
        NAMED,
        ",a,b,c\na,0,1.5,-2\nb,1.5,0,3\nc,-2,3,0\n",
        "Scores of May\nname;a;b;c\na;-;1,5;-2\nc;-2;3;-\nb;1,5;-;3\n",
        "\"a\" \"b\" \"c\"\n\"a\" NA 1.5 -2\n\"b\" 1.5 NA 3\n\"c\" -2 3 NA\n",
        "\ta\tb\tc\na\t\t1.5\t-2\nb\t\t\t3\nc\t\t\t\n",
        "\ta\tb\tc\na\t1\nb\t1.5\t1\nc\t-2\t3\t1\n",
        "a,b,c\n0,1.5,-2\n1.5,0,3\n-2,3,0\n");
    add(all, "matrix", NUMBERED, ",1,2,3\n1,0,1.5,-2\n2,1.5,0,3\n3,-2,3,0\n");
    add(all, "matrix", PATH, "0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n");
    add(all, "sif", PATH, "2 pp 1 3\n4\n");
    add(all, "sif", "a b~c d", "source\tinteraction\ttarget\na b\tbinds to\tc d\n");
    add(
        all,
        "net",
        PATH,
        "*Vertices 4\n*Edgeslist\n2 1 3\n",
        "*Network x\n*vertices 4\n*Arcs\n1 2 c Blue\n*Edges\n2 3\n*Partition p\n*Vertices 4\n1\n",
        "*Vertices 4\n*Matrix\n0 1 0 0\n1 0 1 0\n0 1 0 0\n0 0 0 0\n");
    add(
        all,
        "net",
        NAMED,
        "*Vertices 3\n1 \"a\" 0.1 0.2\n2 b\n3 \"c\"\n*Edges\n1 2 1.5\n1 3 -2\n2 3 3\n");
    addDocuments(all);
    return all;
  }

  private static void addDocuments(List<Sample> all) {
    add(
        all,
        "graphml",
        NAMED,
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="urn:y">
          <key id="n" for="node" attr.name="name" attr.type="string"/>
          <key id="g" for="node" yfiles.type="nodegraphics"/>
          <key id="w" attr.name="Weight" attr.type="double"><default>3</default></key>
          <graph edgedefault="directed">
            <edge source="n0" target="n1"><data key="w"> 1.5 </data></edge>
            <node id="n0"><data key="n">a</data></node>
            <node id="n1"><data key="g"><y:Shape><y:NodeLabel>b<y:X/></y:NodeLabel></y:Shape></data>
              <graph><node id="c"/></graph>
            </node>
            <edge source="c" target="n0"><data key="w">-2</data></edge>
            <edge source="n1" target="c"/>
          </graph>
        </graphml>
        """);
    add(
        all,
        "gexf",
        NAMED,
        """
        <gexf xmlns="http://gexf.net/1.3" version="1.3"><graph>
          <attributes class="node"><attribute id="0" title="t" type="listinteger"/></attributes>
          <nodes>
            <node id="0" label="a"><attvalues><attvalue for="0" value="[1]"/></attvalues></node>
            <node id="1" label="b"><nodes><node id="2" label="c"/></nodes></node>
          </nodes>
          <edges>
            <edge source="0" target="1" weight="1.5"/><edge source="0" target="2" weight="-2"/>
            <edge source="1" target="2" weight="3"/>
          </edges>
        </graph></gexf>
        """);
    add(
        all,
        "gml",
        NAMED,
        """
        Creator "x [y"
        graph
        [ directed 0 # comment
          node [ id 10000000000 label "&#97;" graphics [ x 1 id 5 ] ]
          node [ id "b" ] node [ id 007 label "c" ]
          edge [ source 10000000000 target "b" weight 15e-1 ]
          edge [ source 10000000000 target 007 value -2 ]
          edge [ source "b" target 007 value 9 weight 3 ]
        ]
        """);
    add(
        all,
        "gml",
        "1~2",
        "graph [ node [ id 1 label \"x\" ] node [ id 2 label \"x\" ] edge [ source 1 target 2 ] ]");
    add(
        all,
        "dot",
        NAMED,
        """
        // comment
        strict digraph "g" {
          graph [rankdir=LR]; node [label="\\N", shape=box]; edge [weight=3]
          x [label=a]; x:n -> b [weight=1.5, color="#f00"] /* } */
          subgraph s { x -> "c" [weight="-2"] }
          b -> c
        }
        """);
    add(all, "dot", PATH, "graph { 1; 3; 4; 2 -- {1, 3} }", "graph{1--2--3;4}");
  }

  private static void add(List<Sample> all, String ending, String expected, String... texts) {
    for (String text : texts) {
      all.add(new Sample(ending, text, expected));
    }
  }
}
