package io.fedit.sparsification;

import java.util.Arrays;

/**
 * A position in the plane for each vertex. The unit is the ideal length of an edge, and the
 * smallest x and y are 0. Immutable.
 */
public final class Layout {
  private final double[] x;
  private final double[] y;
  private final double width;
  private final double height;

  /** Takes over the arrays and shifts them to the origin. */
  Layout(double[] x, double[] y) {
    this.x = x;
    this.y = y;
    this.width = shiftToZero(x);
    this.height = shiftToZero(y);
  }

  public int vertexCount() {
    return x.length;
  }

  public double x(int vertex) {
    return x[vertex];
  }

  public double y(int vertex) {
    return y[vertex];
  }

  /** Returns the largest x. */
  public double width() {
    return width;
  }

  /** Returns the largest y. */
  public double height() {
    return height;
  }

  private static double shiftToZero(double[] values) {
    double least = Arrays.stream(values).min().orElse(0);
    Arrays.setAll(values, i -> values[i] - least);
    return Arrays.stream(values).max().orElse(0);
  }
}
