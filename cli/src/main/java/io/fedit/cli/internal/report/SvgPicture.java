package io.fedit.cli.internal.report;

import com.google.common.xml.XmlEscapers;
import io.fedit.graph.Graph;
import io.fedit.graph.io.Output;
import io.fedit.sparsification.Layout;
import java.math.BigDecimal;
import java.math.MathContext;

/** A layout as SVG. Every vertex has its label as a tooltip, and in a small graph also as text. */
public final class SvgPicture {
  private static final int MAX_LABELLED = 150;
  private static final double SIZE = 1000;
  private static final double MAX_EDGE_LENGTH = 160;
  private static final double MARGIN = 50;

  private final Graph graph;
  private final Layout layout;
  private final double scale;

  public SvgPicture(Graph graph, Layout layout) {
    this.graph = graph;
    this.layout = layout;
    this.scale = Math.min(MAX_EDGE_LENGTH, SIZE / Math.max(layout.width(), layout.height()));
  }

  public void write(Output out) {
    double radius = Math.min(6, 100 / Math.sqrt(graph.vertexCount()));
    double opacity = Math.min(0.7, 30 / Math.sqrt(graph.edgeCount()));
    out.append(
        """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %s %s">
        <rect width="100%%" height="100%%" fill="white"/>
        <g stroke="#616b7c" stroke-width="%s" stroke-opacity="%s">
        """
            .formatted(
                pixels(layout.width() + MARGIN / scale),
                pixels(layout.height() + MARGIN / scale),
                brief(Math.min(1, radius / 2)),
                brief(opacity)));
    graph.forEachEdge(
        (u, v) -> out.append("<line" + at(u, "x1", "y1") + at(v, "x2", "y2") + "/>\n"));
    out.append("</g>\n<g fill=\"#3572e0\">\n");
    String size = " r=\"" + brief(radius) + "\"";
    for (int v = 0; v < graph.vertexCount(); v++) {
      out.append(
          "<circle" + at(v, "cx", "cy") + size + "><title>" + label(v) + "</title></circle>\n");
    }
    out.append("</g>\n");
    if (graph.vertexCount() <= MAX_LABELLED) {
      out.append("<g font-family=\"sans-serif\" font-size=\"13\" text-anchor=\"middle\">\n");
      for (int v = 0; v < graph.vertexCount(); v++) {
        out.append("<text" + at(v, "x", "y") + " dy=\"20\">" + label(v) + "</text>\n");
      }
      out.append("</g>\n");
    }
    out.append("</svg>\n");
  }

  private String at(int vertex, String x, String y) {
    return " "
        + x
        + "=\""
        + pixels(layout.x(vertex))
        + "\" "
        + y
        + "=\""
        + pixels(layout.y(vertex))
        + "\"";
  }

  private BigDecimal pixels(double coordinate) {
    return BigDecimal.valueOf(Math.round(100 * (MARGIN + scale * coordinate)), 2);
  }

  private static String brief(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(2)).toPlainString();
  }

  private String label(int vertex) {
    return XmlEscapers.xmlContentEscaper().escape(graph.label(vertex));
  }
}
