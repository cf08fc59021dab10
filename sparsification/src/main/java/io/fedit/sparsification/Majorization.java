package io.fedit.sparsification;

import io.fedit.graph.Graph;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lowers sparse stress by moving each vertex to the weighted mean of where its neighbours and the
 * pivots want it (equation 8.4 of the thesis).
 */
final class Majorization {
  private static final int MAX_ROUNDS = 300;
  // The mean squared step, in edge lengths, below which the picture no longer changes.
  private static final double SETTLED = 1e-7;
  private static final float TINY = 1e-12f;

  private final Graph graph;
  private final Pivots pivots;
  private final float[][] weights;
  private final float[] totalWeights;
  private final float[] x;
  private final float[] y;
  private final float[] pullX;
  private final float[] pullY;
  private final float[] tension;

  Majorization(Graph graph, Pivots pivots, Layout start) {
    int n = graph.vertexCount();
    this.graph = graph;
    this.pivots = pivots;
    weights = pivots.weights();
    totalWeights = new float[n];
    x = new float[n];
    y = new float[n];
    pullX = new float[n];
    pullY = new float[n];
    tension = new float[n];
    for (int v = 0; v < n; v++) {
      x[v] = (float) start.x(v);
      y[v] = (float) start.y(v);
      totalWeights[v] = graph.degree(v);
    }
    for (float[] row : weights) {
      for (int v = 0; v < n; v++) {
        totalWeights[v] += row[v];
      }
    }
  }

  Layout run() {
    double step = Double.POSITIVE_INFINITY;
    for (int round = 0; round < MAX_ROUNDS && step > SETTLED; round++) {
      Arrays.fill(pullX, 0);
      Arrays.fill(pullY, 0);
      for (int pivot = 0; pivot < pivots.count(); pivot++) {
        int vertex = pivots.vertex(pivot);
        measureTension(x[vertex], y[vertex], pivots.distances(pivot), weights[pivot]);
        addPull(pullX, x, x[vertex]);
        addPull(pullY, y, y[vertex]);
      }
      step = move();
    }
    return new Layout(widen(x), widen(y));
  }

  /** One pivot against all vertices, in loops simple enough for the compiler to vectorise. */
  private void measureTension(float pivotX, float pivotY, float[] distances, float[] weight) {
    for (int v = 0; v < tension.length; v++) {
      float dx = x[v] - pivotX;
      float dy = y[v] - pivotY;
      tension[v] = (float) Math.sqrt(dx * dx + dy * dy + TINY);
    }
    for (int v = 0; v < tension.length; v++) {
      tension[v] = weight[v] * (distances[v] / tension[v] - 1);
    }
  }

  private void addPull(float[] pull, float[] positions, float pivotPosition) {
    for (int v = 0; v < pull.length; v++) {
      pull[v] += tension[v] * (positions[v] - pivotPosition);
    }
  }

  /** Adds the pull of the edges, moves each vertex, and returns the mean squared step. */
  private double move() {
    double sum = 0;
    for (int v = 0; v < x.length; v++) {
      float stepX = pullX[v];
      float stepY = pullY[v];
      for (int arc = graph.firstArc(v), end = graph.endArc(v); arc < end; arc++) {
        float dx = x[v] - x[graph.target(arc)];
        float dy = y[v] - y[graph.target(arc)];
        float stretch = 1 / (float) Math.sqrt(dx * dx + dy * dy + TINY) - 1;
        stepX += stretch * dx;
        stepY += stretch * dy;
      }
      stepX /= totalWeights[v];
      stepY /= totalWeights[v];
      x[v] += stepX;
      y[v] += stepY;
      sum += stepX * stepX + stepY * stepY;
    }
    return sum / x.length;
  }

  private static double[] widen(float[] values) {
    return IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray();
  }
}
