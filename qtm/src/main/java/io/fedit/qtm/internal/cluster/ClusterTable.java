package io.fedit.qtm.internal.cluster;

import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Solution;
import java.util.Arrays;

/**
 * A clustering with a table of each vertex's weight to each cluster. Finding a vertex's best
 * cluster takes a step for each cluster, and only a vertex that moves costs a step for each vertex.
 * Near the temperatures that matter few do, so on a dense graph this is many times faster than
 * {@link ClusterMove}.
 */
final class ClusterTable {
  private final double[][] weights;
  private final Noise noise;
  private final int[] clusterOf;

  /** By cluster and then vertex, so that a move updates two rows. Rows are made when needed. */
  private final double[][] table;

  private final int[] size;

  /** The clusters in use come first, and {@link #clusterCount} is their number. */
  private final int[] clusters;

  private int clusterCount;
  private double score;

  /** Takes the result of {@link #matrix}, which it does not change. */
  ClusterTable(double[][] weights, Solution start, Noise noise) {
    int n = weights.length;
    this.weights = weights;
    this.noise = noise;
    clusterOf = new int[n];
    table = new double[n + 1][];
    size = new int[n + 1];
    clusters = new int[n + 1];
    Arrays.setAll(clusters, i -> i);
    int cluster = 0;
    for (int v : start.preorder) {
      cluster = start.depth[v] == 0 ? openCluster() : cluster;
      add(v, cluster);
    }
  }

  /** Returns the weights of all pairs. */
  static double[][] matrix(SignedGraph graph) {
    int n = graph.vertexCount();
    double[][] weights = new double[n][n];
    for (int v = 0; v < n; v++) {
      Arrays.fill(weights[v], -graph.penalty);
      weights[v][v] = 0;
      for (int arc = graph.offsets[v]; arc < graph.offsets[v + 1]; arc++) {
        weights[v][graph.targets[arc]] = graph.weight(arc);
      }
    }
    return weights;
  }

  /** Returns the total weight within the clusters. */
  double score() {
    return score;
  }

  void copyClusters(int[] target) {
    System.arraycopy(clusterOf, 0, target, 0, clusterOf.length);
  }

  /**
   * Offers a vertex the best place other than its own. It takes it with the probability {@code 1 /
   * (1 + exp(-gain / temperature))}. Returns whether it did.
   */
  boolean move(int vertex) {
    int home = clusterOf[vertex];
    // Being alone weighs 0, and is the place one past the clusters in use.
    double best = size[home] > 1 ? 0 : Double.NEGATIVE_INFINITY;
    int place = clusterCount;
    // Starting anywhere among the clusters gives each of several equal ones a chance.
    int index = noise.nextInt(clusterCount);
    for (int i = 0; i < clusterCount; i++) {
      index = index + 1 == clusterCount ? 0 : index + 1;
      double weight = table[clusters[index]][vertex];
      if (weight > best && clusters[index] != home) {
        best = weight;
        place = index;
      }
    }
    if (best - table[home][vertex] + noise.forStep() <= 0) {
      return false;
    }
    int cluster = place == clusterCount ? openCluster() : clusters[place];
    remove(vertex);
    add(vertex, cluster);
    return true;
  }

  private int openCluster() {
    int cluster = clusters[clusterCount++];
    table[cluster] = table[cluster] == null ? new double[weights.length] : table[cluster];
    return cluster;
  }

  private void add(int vertex, int cluster) {
    double[] row = table[cluster];
    double[] own = weights[vertex];
    score += row[vertex];
    for (int v = 0; v < row.length; v++) {
      row[v] += own[v];
    }
    clusterOf[vertex] = cluster;
    size[cluster]++;
  }

  private void remove(int vertex) {
    int cluster = clusterOf[vertex];
    double[] row = table[cluster];
    double[] own = weights[vertex];
    score -= row[vertex];
    if (--size[cluster] > 0) {
      for (int v = 0; v < row.length; v++) {
        row[v] -= own[v];
      }
      return;
    }
    Arrays.fill(row, 0);
    int index = 0;
    while (clusters[index] != cluster) {
      index++;
    }
    clusters[index] = clusters[--clusterCount];
    clusters[clusterCount] = cluster;
  }
}
