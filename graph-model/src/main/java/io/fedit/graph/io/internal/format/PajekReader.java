package io.fedit.graph.io.internal.format;

import io.fedit.graph.Labels;
import io.fedit.graph.io.internal.labels.DeclaredLabels;
import io.fedit.graph.io.internal.pairs.PairList;
import io.fedit.graph.io.internal.pairs.ParsedGraph;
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
  private boolean twoMode;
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

  private void readHead() {
    if (section.equals("*vertices")) {
      vertexCount = fields.size(1, "vertices", Limits.VERTICES);
      twoMode = fields.natural(2) > 0;
    } else if (!section.equals("*network")) {
      throw fields.expected("*Vertices", 0);
    }
  }

  private void endSection() {
    if (section.equals("*matrix") && rows != vertexCount) {
      throw lines.error("the matrix has " + rows + " rows, but needs " + vertexCount);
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
      case "*edges", "*arcs" -> {
        // Drawing parameters, such as "c Blue", may stand where the weight would.
        boolean weighted = fields.count() > 2 && !fields.text(2).matches("[a-zA-Z]{1,2}\\d?");
        add(fields.vertex(0, vertexCount), 1, weighted ? fields.weight(2) : PairList.NO_WEIGHT);
      }
      case "*edgeslist", "*arcslist" -> {
        int u = fields.vertex(0, vertexCount);
        for (int i = 1; i < fields.count(); i++) {
          add(u, i, PairList.NO_WEIGHT);
        }
      }
      case "*matrix" -> readMatrixRow();
      default -> throw fields.expected("*Vertices", 0);
    }
  }

  private void add(int u, int field, double weight) {
    pairs.add(u, fields.vertex(field, vertexCount), weight, lines.number);
  }

  private void readMatrixRow() {
    if (twoMode || rows >= vertexCount || fields.count() != vertexCount) {
      throw lines.error("expected a square matrix of " + vertexCount + " rows and columns");
    }
    for (int v = 0; v < vertexCount; v++) {
      if (fields.weight(v) != 0) {
        pairs.add(rows, v, fields.weight(v), lines.number);
      }
    }
  }
}
