package io.fedit.sparsification;

import io.fedit.graph.Graph;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** Classical scaling from the distances to a few pivots (PivotMDS, by Brandes and Pich). */
final class PivotMds {
  private static final int MAX_PIVOTS = 50;
  // Vertices at equal distances from all pivots would coincide, and then never part.
  private static final double JITTER = 0.1;

  private PivotMds() {}

  /** Returns a layout of a connected graph whose edges have a mean length of about 1. */
  static Layout layout(Graph graph, Pivots pivots, Random random) {
    double[][] centred = doubleCentred(pivots, graph.vertexCount());
    int k = centred.length;
    double[][] gram = new double[k][k];
    for (int a = 0; a < k; a++) {
      for (int b = 0; b <= a; b++) {
        for (int v = 0; v < centred[a].length; v++) {
          gram[a][b] += centred[a][v] * centred[b][v];
        }
        gram[b][a] = gram[a][b];
      }
    }
    SingularValueDecomposition axes =
        new SingularValueDecomposition(new Array2DRowRealMatrix(gram, false));
    double[] x = project(centred, axes.getV().getColumn(0));
    double[] y = project(centred, axes.getV().getColumn(1));
    double[] length = {0};
    graph.forEachEdge(
        (u, v) ->
            length[0] += Math.sqrt((x[u] - x[v]) * (x[u] - x[v]) + (y[u] - y[v]) * (y[u] - y[v])));
    double scale = graph.edgeCount() / length[0];
    Arrays.setAll(x, v -> scale * x[v] + JITTER * random.nextDouble());
    Arrays.setAll(y, v -> scale * y[v] + JITTER * random.nextDouble());
    return new Layout(x, y);
  }

  private static double[][] doubleCentred(Pivots pivots, int n) {
    double[][] rows = new double[Math.min(MAX_PIVOTS, pivots.count())][n];
    double[] columnMeans = new double[n];
    for (int pivot = 0; pivot < rows.length; pivot++) {
      float[] distances = pivots.distances(pivot);
      double mean = 0;
      for (int v = 0; v < n; v++) {
        rows[pivot][v] = (double) distances[v] * distances[v];
        mean += rows[pivot][v] / n;
      }
      for (int v = 0; v < n; v++) {
        rows[pivot][v] -= mean;
        columnMeans[v] += rows[pivot][v] / rows.length;
      }
    }
    Arrays.setAll(rows, pivot -> MathArrays.ebeSubtract(rows[pivot], columnMeans));
    return rows;
  }

  /** The projection's norm is the singular value; classical scaling wants its square root. */
  private static double[] project(double[][] centred, double[] axis) {
    double[] values = new double[centred[0].length];
    for (int pivot = 0; pivot < centred.length; pivot++) {
      for (int v = 0; v < values.length; v++) {
        values[v] += axis[pivot] * centred[pivot][v];
      }
    }
    double norm = MathArrays.safeNorm(values);
    return norm == 0 ? values : MathArrays.scale(1 / Math.sqrt(norm), values);
  }
}
