package io.fedit.graph.io;

import io.fedit.graph.io.internal.text.FileNames;
import io.fedit.graph.io.internal.text.Messages;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The file formats of graphs. All can be read. Later releases may add more. */
public enum GraphFormat {
  EDGE_LIST("edgelist", true, "an edge on each line, any separator", "edgelist edges el konect"),
  TSV("tsv", true, "edge list with tabs", "tsv tab"),
  CSV("csv", true, "edge list with commas or semicolons", "csv"),
  METIS("metis", true, "METIS adjacency lists, with any fmt and ncon", "graph metis"),
  PACE("pace", true, "PACE: 'p cep n m', then edges", "gr pace"),
  DIMACS("dimacs", false, "'p edge n m' and 'e u v', or n and then 'u v w'", "dimacs col clq"),
  MATRIX_MARKET("mtx", false, "Matrix Market, coordinate or array", "mtx"),
  CM("cm", false, "n, n names, then the upper triangle of similarities", "cm"),
  MATRIX("matrix", false, "square or triangular matrix, PHYLIP", "matrix phy phylip"),
  SIF("sif", false, "Cytoscape's simple interaction format", "sif"),
  PAJEK("pajek", false, "Pajek network", "net paj pajek"),
  GRAPHML("graphml", true, "GraphML", "graphml"),
  GML("gml", false, "Graph Modelling Language", "gml"),
  GEXF("gexf", false, "Gephi's exchange format", "gexf"),
  DOT("dot", true, "Graphviz", "dot gv"),
  BLAST("blast", false, "hit table of BLAST, DIAMOND or MMseqs2", "m8 blast"),
  ADJACENCY_LIST("adjlist", false, "a vertex and its neighbours on each line", "adjlist"),
  LGL("lgl", false, "'# vertex', then a neighbour on each line", "lgl");

  private final String id;
  private final boolean writable;
  private final String description;
  private final String endings;

  GraphFormat(String id, boolean writable, String description, String endings) {
    this.id = id;
    this.writable = writable;
    this.description = description;
    this.endings = endings;
  }

  /**
   * Returns the format with this {@link #id} or ending, in any letter case.
   *
   * @throws IllegalArgumentException if there is none; the message lists the formats
   */
  public static GraphFormat named(String name) {
    String wanted = name.toLowerCase(Locale.ROOT).replace("-", "").replace("_", "");
    for (GraphFormat format : values()) {
      if (format.id.equals(wanted)
          || format.endings().contains(wanted)
          || format.name().replace("_", "").equalsIgnoreCase(wanted)) {
        return format;
      }
    }
    List<String> ids = Arrays.stream(values()).map(GraphFormat::id).toList();
    throw new IllegalArgumentException(
        "unknown format " + Messages.quote(name) + "; the formats are " + String.join(", ", ids));
  }

  /** Returns the format that the ending of a file name stands for; a last .gz is skipped. */
  public static Optional<GraphFormat> ofFileName(String fileName) {
    String ending = FileNames.ending(fileName);
    for (GraphFormat format : values()) {
      if (format.endings().contains(ending)) {
        return Optional.of(format);
      }
    }
    return Optional.empty();
  }

  /** Returns the name that {@code --format} takes. */
  public String id() {
    return id;
  }

  public boolean isWritable() {
    return writable;
  }

  /** Returns one line for a listing. */
  public String description() {
    return description;
  }

  /** Returns the file endings, without dots, the usual one first. */
  public List<String> endings() {
    return List.of(endings.split(" "));
  }
}
