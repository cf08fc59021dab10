package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.labels.DeclaredLabels;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
import io.fedit.graph.io.internal.table.Row;
import io.fedit.graph.io.internal.text.Fields;
import io.fedit.graph.io.internal.text.Limits;
import io.fedit.graph.io.internal.text.Lines;
import io.fedit.graph.io.internal.text.Messages;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Locale;

/** Reads the first network of a Pajek file: vertices, and edges or arcs in any of their forms. */
public final class PajekReader {
  private final Lines lines;
  private final Fields fields;
  private final PairList pairs;
  private final Int2ObjectMap<String> names = new Int2ObjectOpenHashMap<>();
  private int vertexCount = -1;

  /** The number of vertices on the first side of a two-mode network, or 0. */
  private int firstMode;

  private String section = "";
  private int rows;

  private PajekReader(Lines lines) {
    this.lines = lines;
    this.fields = new Fields(lines, Fields.BLANKS);
    this.pairs = new PairList(lines.source);
  }

  public static ParsedGraph read(Lines lines) {
    return new PajekReader(lines).readSections();
  }

  private ParsedGraph readSections() {
    boolean linked = false;
    skipTitle();
    while (fields.nextRow()) {
      if (!fields.startsWith(0, '*')) {
        readRow();
        rows++;
        continue;
      }
      endSection();
      section = fields.text(0).toLowerCase(Locale.ROOT);
      if (vertexCount < 0) {
        readHead();
      } else if (section.matches("\\*((edges|arcs)(list)?|matrix)")) {
        linked = true;
      } else if (linked) {
        lines.source.note(
            "ignored all from " + Messages.quote(section) + " on line " + lines.number);
        break;
      } else {
        throw fields.expected("*Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix", 0);
      }
    }
    endSection();
    if (vertexCount < 0 || (!linked && names.size() < vertexCount)) {
      throw lines.error("expected *Vertices and *Edges or *Arcs; is the file truncated?");
    }
    Labels numbers = Labels.numbered(vertexCount, 1);
    return ParsedGraph.of(DeclaredLabels.preferring(names, numbers, lines.source), pairs);
  }

  private void skipTitle() {
    Lines sample = lines.sample();
    long last = 0;
    while (sample.nextContent()) {
      if (sample.text().toLowerCase(Locale.ROOT).matches("\\*(vertices|network).*")) {
        if (last > 0) {
          lines.source.note("skipped the text above line " + sample.number + " as a title");
          lines.skipThrough(last);
        }
        return;
      }
      last = sample.number;
    }
  }

  private void readHead() {
    if (section.equals("*vertices")) {
      vertexCount = fields.size(1, "vertices", Limits.VERTICES);
      firstMode =
          fields.natural(2) > 0 ? fields.size(2, "vertices of the first mode", vertexCount) : 0;
    } else if (!section.equals("*network")) {
      throw fields.expected("*Vertices", 0);
    }
  }

  private void endSection() {
    if (section.equals("*matrix") && rows != matrixRows()) {
      throw lines.error("the matrix has " + rows + " rows, but needs " + matrixRows());
    }
    rows = 0;
  }

  private void readRow() {
    switch (section) {
      case "*vertices" -> {
        int vertex = fields.vertex(0, vertexCount);
        if (names.put(vertex, fields.text(1)) != null) {
          throw lines.error("vertex " + (vertex + 1) + " is listed twice; is *Edges missing?");
        }
      }
      case "*edges", "*arcs" -> readEdge();
      case "*edgeslist", "*arcslist" -> {
        int first = firstEnd();
        int u = fields.vertex(first, vertexCount);
        for (int i = first + 1; i < fields.count(); i++) {
          add(u, i, PairList.NO_WEIGHT);
        }
      }
      case "*matrix" -> readMatrixRow();
      default -> throw fields.expected("*Vertices", 0);
    }
  }

  /** Passes over the number of a relation, as in "2: 1 3". */
  private int firstEnd() {
    String text = fields.text(0);
    boolean relation = text.endsWith(":") && Row.isDigits(text.substring(0, text.length() - 1));
    return relation ? 1 : 0;
  }

  private void readEdge() {
    int first = firstEnd();
    // A drawing parameter, such as "c Blue" or "font Arial", may stand where the weight would.
    int third = first + 2;
    boolean weighted =
        fields.isNumber(third)
            || (fields.count() > third
                && !fields.text(third).matches("(?i)(?!nan$|inf$|infinity$)[a-z]+\\d?"));
    add(
        fields.vertex(first, vertexCount),
        first + 1,
        weighted ? fields.weight(third) : PairList.NO_WEIGHT);
  }

  private void add(int u, int field, double weight) {
    pairs.add(u, fields.vertex(field, vertexCount), weight, lines.number);
  }

  private int matrixRows() {
    return firstMode > 0 ? firstMode : vertexCount;
  }

  /** A two-mode matrix has a row for each vertex of the first mode and a column for each other. */
  private void readMatrixRow() {
    int columns = vertexCount - firstMode;
    if (rows >= matrixRows() || fields.count() != columns) {
      throw lines.error(
          "expected a matrix of " + matrixRows() + " rows and " + columns + " columns");
    }
    for (int column = 0; column < columns; column++) {
      if (fields.weight(column) != 0) {
        pairs.add(rows, firstMode + column, fields.weight(column), lines.number);
      }
    }
  }
}
