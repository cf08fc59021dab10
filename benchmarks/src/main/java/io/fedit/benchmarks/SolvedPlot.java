package io.fedit.benchmarks;

import com.google.errorprone.annotations.FormatMethod;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;

/** Draws, as SVG, how many runs each contestant has proved by each time. */
final class SolvedPlot {
  private static final List<String> COLORS =
      List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#000000");
  private static final List<String> DASHES = List.of("none", "7 3", "2 3", "9 3 2 3", "14 4");
  private static final int LEFT = 60;
  private static final int RIGHT = 560;
  private static final int TOP = 20;
  private static final int BOTTOM = 350;
  private static final int FIRST_DECADE = -3;

  private final Scoreboard scores;
  private final int runs;
  private final double decades;
  private final StringBuilder svg = new StringBuilder();

  private SolvedPlot(Scoreboard scores) {
    this.scores = scores;
    this.runs = Math.max(1, scores.heats().size());
    this.decades = Math.max(1, Math.log10(scores.limit()) - FIRST_DECADE);
  }

  static String of(Scoreboard scores) {
    return new SolvedPlot(scores).draw();
  }

  private String draw() {
    int longest = scores.contestants().stream().mapToInt(String::length).max().orElse(0);
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 %d %d' font-family='sans-serif' font-size='13'>",
        RIGHT + 110 + 8 * longest, BOTTOM + 50);
    add("<title>Runs proved over time</title><rect width='100%%' height='100%%' fill='white'/>");
    drawAxes();
    for (int i = 0; i < scores.contestants().size(); i++) {
      drawCurve(i);
    }
    add("</svg>");
    return svg.toString();
  }

  private void drawAxes() {
    for (int decade = FIRST_DECADE; decade <= FIRST_DECADE + decades; decade++) {
      double x = x(Math.pow(10, decade));
      add("<path d='M%.1f %dV%d' stroke='#ddd'/>", x, TOP, BOTTOM);
      label(x, BOTTOM + 18, "middle", BigDecimal.ONE.scaleByPowerOfTen(decade).toPlainString());
    }
    int power = (int) Math.pow(10, Math.floor(Math.log10(Math.max(1, runs / 2))));
    int step = runs / power > 10 ? 2 * power : power;
    for (int count = 0; count <= runs; count += step) {
      add("<path d='M%d %.1fH%d' stroke='#ddd'/>", LEFT, y(count), RIGHT);
      label(LEFT - 8, y(count) + 4, "end", Integer.toString(count));
    }
    add("<path d='M%d %dV%dH%d' fill='none' stroke='black'/>", LEFT, TOP, BOTTOM, RIGHT);
    label((LEFT + RIGHT) / 2.0, BOTTOM + 40, "middle", "seconds");
    add(
        "<text transform='translate(18 %d) rotate(-90)' text-anchor='middle'>proved, of %d runs</text>",
        (TOP + BOTTOM) / 2, scores.heats().size());
  }

  private void drawCurve(int index) {
    String name = scores.contestants().get(index);
    double[] times = scores.proofTimes(name);
    int legend = TOP + 10 + 22 * index;
    add("<path d='M%d %dh30M%d %d", RIGHT + 15, legend, LEFT, BOTTOM);
    for (int i = 0; i < times.length; i++) {
      add("H%.1fV%.1f", x(times[i]), y(i + 1));
    }
    add(
        "H%d' fill='none' stroke-width='2' stroke='%s' stroke-dasharray='%s'/>",
        RIGHT, COLORS.get(index % COLORS.size()), DASHES.get(index % DASHES.size()));
    label(RIGHT + 52, legend + 4, "start", name + " (" + times.length + ")");
  }

  private double x(double seconds) {
    return LEFT + (RIGHT - LEFT) * Math.max(0, Math.log10(seconds) - FIRST_DECADE) / decades;
  }

  private double y(int count) {
    return BOTTOM - (double) (BOTTOM - TOP) * count / runs;
  }

  private void label(double x, double y, String anchor, String text) {
    String escaped = text.replace("&", "&amp;").replace("<", "&lt;");
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y, anchor, escaped);
  }

  @FormatMethod
  private void add(String template, Object... values) {
    svg.append(String.format(Locale.ROOT, template, values)).append('\n');
  }
}
