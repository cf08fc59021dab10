package io.fedit.cli.internal.report;

import io.fedit.cli.internal.terminal.Json;
import io.fedit.graph.internal.Renumbering;
import io.fedit.sparsification.Layout;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Movable points in the plane, for the finishing touches to a layout. */
final class Points {
  // In radians; successive multiples never point the same way.
  private static final double GOLDEN_ANGLE = 2.399963;

  final double[] x;
  final double[] y;

  Points(int count) {
    x = new double[count];
    y = new double[count];
  }

  static Points of(Layout layout) {
    Points points = new Points(layout.vertexCount());
    Arrays.setAll(points.x, layout::x);
    Arrays.setAll(points.y, layout::y);
    return points;
  }

  int count() {
    return x.length;
  }

  /** Centres the points, lays them along the x axis, and spreads them as over a disc this large. */
  void normalize(double radius) {
    double meanX = Arrays.stream(x).average().orElse(0);
    double meanY = Arrays.stream(y).average().orElse(0);
    double xx = 0;
    double xy = 0;
    double yy = 0;
    for (int i = 0; i < count(); i++) {
      x[i] -= meanX;
      y[i] -= meanY;
      xx += x[i] * x[i];
      xy += x[i] * y[i];
      yy += y[i] * y[i];
    }
    rotate(-Math.atan2(2 * xy, xx - yy) / 2);
    double factor = xx + yy == 0 ? 1 : radius / Math.sqrt(2 * (xx + yy) / count());
    scale(factor, factor);
    drawIn(radius);
  }

  void scale(double factorX, double factorY) {
    Arrays.setAll(x, i -> factorX * x[i]);
    Arrays.setAll(y, i -> factorY * y[i]);
  }

  void rotate(double angle) {
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    for (int i = 0; i < count(); i++) {
      double oldX = x[i];
      x[i] = cos * oldX - sin * y[i];
      y[i] = sin * oldX + cos * y[i];
    }
  }

  /** Draws stragglers in, since one of them would otherwise shrink the whole picture. */
  private void drawIn(double radius) {
    for (int i = 0; i < count(); i++) {
      double distance = Math.hypot(x[i], y[i]) / radius;
      double factor = distance <= 1 ? 1 : Math.cbrt(distance) / distance;
      x[i] *= factor;
      y[i] *= factor;
    }
  }

  /** Returns the largest distance from the origin. */
  double reach() {
    return IntStream.range(0, count()).mapToDouble(i -> Math.hypot(x[i], y[i])).max().orElse(0);
  }

  /** Pushes discs around the points apart, until none overlap or the rounds are used up. */
  void separate(double[] radii, int rounds) {
    int[] order = Renumbering.identity(count());
    boolean overlap = true;
    for (int round = 0; round < rounds && overlap; round++) {
      IntArrays.mergeSort(order, (a, b) -> Double.compare(x[a] - radii[a], x[b] - radii[b]));
      overlap = false;
      for (int i = 0; i < order.length; i++) {
        int a = order[i];
        double right = x[a] + radii[a];
        for (int j = i + 1; j < order.length && x[order[j]] - radii[order[j]] < right; j++) {
          overlap |= pushApart(a, order[j], radii);
        }
      }
    }
  }

  /** The smaller disc gives way more. Returns whether the overlap was worth another round. */
  private boolean pushApart(int a, int b, double[] radii) {
    double dx = x[b] - x[a];
    double dy = y[b] - y[a];
    double wanted = radii[a] + radii[b];
    if (dx * dx + dy * dy >= wanted * wanted) {
      return false;
    }
    double distance = Math.sqrt(dx * dx + dy * dy);
    double towardsX = distance == 0 ? Math.cos(GOLDEN_ANGLE * b) : dx / distance;
    double towardsY = distance == 0 ? Math.sin(GOLDEN_ANGLE * b) : dy / distance;
    double overlap = wanted - distance;
    double shareOfB = radii[a] * radii[a] / (radii[a] * radii[a] + radii[b] * radii[b]);
    x[b] += towardsX * overlap * shareOfB;
    y[b] += towardsY * overlap * shareOfB;
    x[a] -= towardsX * overlap * (1 - shareOfB);
    y[a] -= towardsY * overlap * (1 - shareOfB);
    return overlap > 0.05 * Math.min(radii[a], radii[b]);
  }

  Json toJson() {
    return new Json()
        .put("x", Arrays.stream(x).mapToObj(Points::rounded).toList())
        .put("y", Arrays.stream(y).mapToObj(Points::rounded).toList());
  }

  private static double rounded(double value) {
    return Math.rint(value * 100) / 100;
  }
}
