package io.fedit.sparsification;

import io.fedit.graph.Graph;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Queue;

/** Stress over all pairs of a connected graph, and its plain minimisation. */
final class FullStress {
  private final int[][] distances;

  FullStress(Graph graph) {
    distances = new int[graph.vertexCount()][graph.vertexCount()];
    for (int source = 0; source < distances.length; source++) {
      int[] distance = distances[source];
      Arrays.fill(distance, -1);
      distance[source] = 0;
      Queue<Integer> queue = new ArrayDeque<>();
      queue.add(source);
      while (!queue.isEmpty()) {
        int u = queue.remove();
        for (int v : graph.neighbors(u)) {
          if (distance[v] < 0) {
            distance[v] = distance[u] + 1;
            queue.add(v);
          }
        }
      }
    }
  }

  /** Returns the stress at the scale that suits the layout best. */
  double of(Layout layout) {
    double pairs = 0;
    double sum = 0;
    double squares = 0;
    for (int u = 0; u < distances.length; u++) {
      for (int v = 0; v < u; v++) {
        double ratio =
            Math.hypot(layout.x(u) - layout.x(v), layout.y(u) - layout.y(v)) / distances[u][v];
        pairs++;
        sum += ratio;
        squares += ratio * ratio;
      }
    }
    return pairs - sum * sum / squares;
  }

  Layout minimize(Layout start, int rounds) {
    double[] x = new double[distances.length];
    double[] y = new double[distances.length];
    Arrays.setAll(x, start::x);
    Arrays.setAll(y, start::y);
    for (int round = 0; round < rounds; round++) {
      for (int u = 0; u < x.length; u++) {
        double sumX = 0;
        double sumY = 0;
        double total = 0;
        for (int v = 0; v < x.length; v++) {
          if (v != u) {
            double d = distances[u][v];
            double weight = 1 / (d * d);
            double dx = x[u] - x[v];
            double dy = y[u] - y[v];
            double stretch = d / Math.sqrt(dx * dx + dy * dy + 1e-18);
            sumX += weight * (x[v] + stretch * dx);
            sumY += weight * (y[v] + stretch * dy);
            total += weight;
          }
        }
        x[u] = sumX / total;
        y[u] = sumY / total;
      }
    }
    return new Layout(x, y);
  }
}
