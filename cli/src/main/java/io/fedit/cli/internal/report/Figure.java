package io.fedit.cli.internal.report;

import static java.util.stream.Collectors.joining;

import com.google.common.xml.XmlEscapers;
import it.unimi.dsi.fastutil.ints.IntList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.twod.Vector2D;
import org.apache.commons.math3.geometry.euclidean.twod.hull.MonotoneChain;
import org.jspecify.annotations.Nullable;

/**
 * The SVG of {@code edit --figure}: the report's grouped layout on white, with a key. It needs no
 * style sheet or script, so that drawing programs and TeX's converters read it.
 */
public final class Figure {
  private static final double WIDTH = 900;
  private static final double MARGIN = 40;

  /** The most pixels for one unit of the layout, lest a small graph be blown up. */
  private static final double MAX_UNIT = 60;

  /** From this many pixels for a unit, all vertices have room for a label. */
  private static final double LABELLED_UNIT = 22;

  private static final double FONT_SIZE = 12;

  /** A generous guess, since the font is the reader's. */
  private static final double LETTER_WIDTH = 0.6 * FONT_SIZE;

  private static final double LINE_HEIGHT = 20;
  private static final int MAX_LETTERS = 30;
  private static final String INK = "#1b2230";
  private static final String DELETED = "stroke=\"#c23b4b\" stroke-dasharray=\"5 4\"";
  private static final String INSERTED =
      "stroke=\"#14203a\" stroke-dasharray=\"0.1 3.5\" stroke-linecap=\"round\"";

  private record Box(double x, double y, double halfWidth) {
    boolean overlaps(Box other) {
      return Math.abs(y - other.y) < FONT_SIZE
          && Math.abs(x - other.x) < halfWidth + other.halfWidth;
    }
  }

  private final Outcome outcome;
  private final Scene scene;
  private final Excerpt excerpt;
  private final StringBuilder svg = new StringBuilder();
  private final double unit;
  private final double[] x;
  private final double[] y;
  private double keyX = MARGIN;
  private double keyY;

  private Figure(Outcome outcome) {
    this.outcome = outcome;
    scene = outcome.scene();
    excerpt = scene.excerpt();
    DoubleSummaryStatistics xs = Arrays.stream(scene.grouped().x).summaryStatistics();
    DoubleSummaryStatistics ys = Arrays.stream(scene.grouped().y).summaryStatistics();
    double width = xs.getCount() == 0 ? 0 : xs.getMax() - xs.getMin();
    double height = ys.getCount() == 0 ? 0 : ys.getMax() - ys.getMin();
    unit = Math.min(MAX_UNIT, (WIDTH - 2 * MARGIN) / Math.max(width, height));
    double left = (WIDTH - unit * width) / 2;
    x = Arrays.stream(scene.grouped().x).map(at -> left + unit * (at - xs.getMin())).toArray();
    y = Arrays.stream(scene.grouped().y).map(at -> MARGIN + unit * (at - ys.getMin())).toArray();
    keyY = 2 * MARGIN + unit * height + LINE_HEIGHT / 2;
  }

  public static String svg(Outcome outcome) {
    return new Figure(outcome).draw();
  }

  private String draw() {
    // In a crowded picture, the edges between communities would veil them.
    BiPredicate<Integer, Integer> below =
        (u, v) -> unit < LABELLED_UNIT && excerpt.rankOf(u) != excerpt.rankOf(v);
    drawEdges(scene.deleted(), 1, (u, v) -> below.test(u, v) ? DELETED : null);
    for (int rank = 0; rank < excerpt.communityCount() && excerpt.size(rank) > 1; rank++) {
      drawHull(rank);
    }
    drawEdges(scene.deleted(), 1, (u, v) -> below.test(u, v) ? null : DELETED);
    drawEdges(scene.kept(), 1, (u, v) -> "stroke=\"" + communityColor(excerpt.rankOf(u)) + "\"");
    drawEdges(scene.inserted(), 1.6, (u, v) -> INSERTED);
    drawVertices();
    drawTexts(unit >= LABELLED_UNIT ? labels() : captions());
    drawKey();
    String height = number(keyY + LINE_HEIGHT);
    return """
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$s" height="%2$s" viewBox="0 0 %1$s %2$s" \
        font-family="Helvetica, Arial, sans-serif" font-size="%3$s" stroke-linejoin="round">
        <rect width="%1$s" height="%2$s" fill="white"/>
        %4$s</svg>
        """
        .formatted(number(WIDTH), height, number(FONT_SIZE), svg);
  }

  /** Where an attribute has the colours, the communities do without. */
  private String communityColor(int rank) {
    return scene.leading().isPresent() ? Palette.NEUTRAL : scene.colors().get(rank);
  }

  private String vertexColor(int vertex) {
    return scene
        .leading()
        .map(categories -> Palette.ofValue(categories.of(excerpt.wholeVertex(vertex))))
        .orElse(communityColor(excerpt.rankOf(vertex)));
  }

  /** Draws the edges that have a style. They fade as they crowd, so that groups stay visible. */
  private void drawEdges(
      IntList ends, double weight, BiFunction<Integer, Integer, @Nullable String> styles) {
    Map<String, StringBuilder> lines = new LinkedHashMap<>();
    double ink = 1;
    for (int i = 0; i < ends.size(); i += 2) {
      int u = ends.getInt(i);
      int v = ends.getInt(i + 1);
      String style = styles.apply(u, v);
      if (style != null) {
        lines
            .computeIfAbsent(style, unused -> new StringBuilder())
            .append("<path d=\"M" + point(x[u], y[u]) + "L" + point(x[v], y[v]) + "\"/>\n");
        ink += Math.hypot(x[u] - x[v], y[u] - y[v]);
      }
    }
    int vertices = IntStream.range(0, excerpt.communityCount()).map(excerpt::size).sum();
    double opacity = clamp(0.13 * Math.pow(unit * unit * vertices / ink, 0.7), 0.04, 1);
    String width = number(weight * clamp(unit / 28, 0.5, 1.5));
    lines.forEach(
        (style, paths) ->
            svg.append("<g " + style + " stroke-width=\"" + width + "\"")
                .append(" stroke-opacity=\"" + number(opacity) + "\">\n" + paths + "</g>\n"));
  }

  /** A wide stroke rounds the convex hull, and a slightly wider one below it is the outline. */
  private void drawHull(int rank) {
    List<Vector2D> points =
        Arrays.stream(excerpt.members(rank)).mapToObj(v -> new Vector2D(x[v], y[v])).toList();
    String path =
        new MonotoneChain()
            .findHullVertices(points).stream()
                .map(corner -> point(corner.getX(), corner.getY()))
                .collect(joining("L", "M", "Z"));
    for (boolean outline : new boolean[] {true, false}) {
      String color = Palette.tint(communityColor(rank), outline ? 0.5 : 0.12);
      svg.append("<path d=\"" + path + "\" fill=\"" + color + "\" stroke=\"" + color + "\"")
          .append(" stroke-width=\"" + number(1.2 * unit + (outline ? 2 : 0)) + "\"/>\n");
    }
  }

  private double radius() {
    return clamp(0.8 + 0.2 * unit, 1.2, 7);
  }

  private void drawVertices() {
    svg.append("<g stroke=\"white\" stroke-width=\"" + number(radius() / 6) + "\">\n");
    for (int v = 0; v < x.length; v++) {
      drawDot(x[v], y[v], radius(), vertexColor(v));
    }
    svg.append("</g>\n");
  }

  private void drawDot(double centreX, double centreY, double radius, String color) {
    svg.append("<circle cx=\"" + number(centreX) + "\" cy=\"" + number(centreY) + "\"")
        .append(" r=\"" + number(radius) + "\" fill=\"" + color + "\"/>\n");
  }

  /** Puts each label below or above its vertex, unless earlier ones are in the way. */
  private String labels() {
    List<Box> taken = new ArrayList<>();
    StringBuilder texts = new StringBuilder();
    for (int v = 0; v < x.length; v++) {
      String label = shortened(excerpt.input().label(v));
      double offset = radius() + FONT_SIZE / 2 + 2;
      for (double line : new double[] {y[v] + offset, y[v] - offset}) {
        double halfWidth = LETTER_WIDTH * label.length() / 2;
        Box box = new Box(clamp(x[v], halfWidth, WIDTH - halfWidth), line, halfWidth);
        if (taken.stream().noneMatch(box::overlaps)) {
          taken.add(box);
          texts.append(text(box.x, line, label));
          break;
        }
      }
    }
    return texts.toString();
  }

  /** Names the communities that have room for it, as {@code --communities} numbers them. */
  private String captions() {
    StringBuilder texts = new StringBuilder();
    for (int rank = 0; rank < excerpt.communityCount(); rank++) {
      String name = "Community " + excerpt.number(rank);
      if (1.3 * unit * Math.sqrt(excerpt.size(rank)) > LETTER_WIDTH * name.length()) {
        int[] members = excerpt.members(rank);
        double middleX = Arrays.stream(members).mapToDouble(v -> x[v]).sum() / members.length;
        double middleY = Arrays.stream(members).mapToDouble(v -> y[v]).sum() / members.length;
        texts.append(text(middleX, middleY, name));
      }
    }
    return texts.toString();
  }

  /** A white outline below the letters keeps them readable on lines. */
  private void drawTexts(String texts) {
    svg.append("<g text-anchor=\"middle\" fill=\"" + INK + "\">\n")
        .append(
            "<g stroke=\"white\" stroke-width=\"2.5\">\n" + texts + "</g>\n" + texts + "</g>\n");
  }

  private void drawKey() {
    keyLine("stroke=\"" + Palette.NEUTRAL + "\"", "kept");
    keyLine(INSERTED, "inserted");
    keyLine(DELETED, "deleted");
    int vertexCount = outcome.result().problem().graph().vertexCount();
    if (x.length < vertexCount) {
      keyEntry(0, x.length + " of " + vertexCount + " vertices, from the largest communities");
    }
    scene.leading().ifPresent(this::keyColors);
  }

  private void keyColors(Categories categories) {
    keyX = MARGIN;
    keyY += LINE_HEIGHT;
    keyEntry(0, shortened(categories.name()) + ":");
    int colored = Math.min(categories.count(), Palette.COLORS.size());
    for (int number = 0; number < colored; number++) {
      keyDot(Palette.ofValue(number), shortened(categories.value(number)));
    }
    if (IntStream.range(0, x.length).anyMatch(v -> vertexColor(v).equals(Palette.NEUTRAL))) {
      keyDot(Palette.NEUTRAL, "other or unknown");
    }
  }

  private void keyLine(String style, String name) {
    double at = keyEntry(30, name);
    svg.append("<path d=\"M" + point(at, keyY) + "h24\" stroke-width=\"1.8\" " + style + "/>\n");
  }

  private void keyDot(String color, String name) {
    double at = keyEntry(14, name);
    drawDot(at + 5, keyY, 5, color);
  }

  /** Writes a text after room for its symbol, on a new line if need be. Returns where that is. */
  private double keyEntry(double room, String name) {
    double width = room + LETTER_WIDTH * name.length();
    if (keyX + width > WIDTH - MARGIN) {
      keyX = MARGIN;
      keyY += LINE_HEIGHT;
    }
    double start = keyX;
    svg.append(text(start + room, keyY, name));
    keyX += width + FONT_SIZE;
    return start;
  }

  private static String text(double left, double middle, String text) {
    return ("<text x=\"" + number(left) + "\" y=\"" + number(middle + FONT_SIZE / 3) + "\">")
        + (XmlEscapers.xmlContentEscaper().escape(text) + "</text>\n");
  }

  private static String shortened(String text) {
    return text.codePointCount(0, text.length()) <= MAX_LETTERS
        ? text
        : text.substring(0, text.offsetByCodePoints(0, MAX_LETTERS - 1)) + "…";
  }

  private static String point(double pointX, double pointY) {
    return number(pointX) + " " + number(pointY);
  }

  private static String number(double value) {
    return BigDecimal.valueOf(Math.round(100 * value), 2).stripTrailingZeros().toPlainString();
  }

  private static double clamp(double value, double least, double most) {
    return Math.min(most, Math.max(least, value));
  }
}
