package io.fedit.sparsification;

import io.fedit.graph.Graph;
import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.util.MathArrays;

/** Classical scaling from the distances to a few pivots (PivotMDS, by Brandes and Pich). */
final class PivotMds {
  private static final int MAX_PIVOTS = 200;
  // Vertices at equal distances from all pivots would coincide, and then never part.
  private static final double JITTER = 0.1;

  private PivotMds() {}

  /** Returns a layout of a connected graph whose edges have a mean length of about 1. */
  static Layout layout(Graph graph, Pivots pivots, Random random) {
    float[][] centred = doubleCentred(pivots, graph.vertexCount());
    int k = centred[0].length;
    double[][] gram = new double[k][k];
    double[] wide = new double[k];
    for (float[] row : centred) {
      Arrays.setAll(wide, pivot -> row[pivot]);
      for (int a = 0; a < k; a++) {
        addMultiple(gram[a], wide[a], wide);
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

  private static void addMultiple(double[] sum, double factor, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += factor * values[i];
    }
  }

  /** Returns the squared distances by vertex and pivot, shifted so that all means are 0. */
  private static float[][] doubleCentred(Pivots pivots, int n) {
    int k = Math.min(MAX_PIVOTS, pivots.count());
    double[] pivotMeans = new double[k];
    for (int pivot = 0; pivot < k; pivot++) {
      for (float distance : pivots.distances(pivot)) {
        pivotMeans[pivot] += (double) distance * distance / n;
      }
    }
    float[][] rows = new float[n][k];
    for (int v = 0; v < n; v++) {
      float mean = 0;
      for (int pivot = 0; pivot < k; pivot++) {
        double distance = pivots.distances(pivot)[v];
        rows[v][pivot] = (float) (distance * distance - pivotMeans[pivot]);
        mean += rows[v][pivot] / k;
      }
      for (int pivot = 0; pivot < k; pivot++) {
        rows[v][pivot] -= mean;
      }
    }
    return rows;
  }

  /** The projection's norm is the singular value; classical scaling wants its square root. */
  private static double[] project(float[][] centred, double[] axis) {
    double[] values = new double[centred.length];
    for (int v = 0; v < values.length; v++) {
      for (int pivot = 0; pivot < axis.length; pivot++) {
        values[v] += axis[pivot] * centred[v][pivot];
      }
    }
    double norm = MathArrays.safeNorm(values);
    return norm == 0 ? values : MathArrays.scale(1 / Math.sqrt(norm), values);
  }
}
