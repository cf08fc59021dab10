package io.fedit.sparsification;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The average clustering coefficient as the levels of edges are added (section 7.2 of the thesis).
 * Each vertex adds its own changes to the curve, so no triangle has to be stored.
 */
final class ClusteringCurve {
  private final double[] changes;
  // What each level adds at the current vertex, and the levels that add anything.
  private final int[] newEdges;
  private final long[] newTriangles;
  private final IntArrayList touched = new IntArrayList();

  private ClusteringCurve(int levelCount) {
    changes = new double[levelCount + 1];
    newEdges = new int[levelCount];
    newTriangles = new long[levelCount];
  }

  /** Returns at index i the coefficient of the graph of the first i levels. */
  static double[] of(Graph graph, Edges edges, EdgeLevels levels) {
    int n = graph.vertexCount();
    // Rows of only the neighbours of higher degree meet each edge once, and are short.
    int[] position = Renumbering.inverse(Renumbering.byDescendingDegree(graph));
    int[] offsets = new int[n + 1];
    int[] upper = new int[edges.count()];
    int[] upperLevels = new int[edges.count()];
    for (int v = 0, size = 0; v < n; v++) {
      for (int arc = graph.firstArc(v); arc < graph.endArc(v); arc++) {
        if (position[graph.target(arc)] < position[v]) {
          upper[size] = graph.target(arc);
          upperLevels[size++] = levels.of(edges.ofArc(arc));
        }
      }
      offsets[v + 1] = size;
    }
    ClusteringCurve curve = new ClusteringCurve(levels.count());
    int[] levelTo = new int[n];
    Arrays.fill(levelTo, -1);
    for (int u = 0; u < n; u++) {
      for (int arc = graph.firstArc(u); arc < graph.endArc(u); arc++) {
        levelTo[graph.target(arc)] = levels.of(edges.ofArc(arc));
      }
      int[] neighbors = graph.neighbors(u);
      for (int v : neighbors) {
        curve.newEdges[curve.touch(levelTo[v])]++;
        for (int i = offsets[v]; i < offsets[v + 1]; i++) {
          int third = levelTo[upper[i]];
          if (third >= 0) {
            curve
                .newTriangles[curve.touch(Math.max(Math.max(levelTo[v], third), upperLevels[i]))]++;
          }
        }
      }
      for (int v : neighbors) {
        levelTo[v] = -1;
      }
      curve.finishVertex(1.0 / n);
    }
    for (int i = 1; i < curve.changes.length; i++) {
      curve.changes[i] += curve.changes[i - 1];
    }
    return curve.changes;
  }

  private int touch(int level) {
    if (newEdges[level] == 0 && newTriangles[level] == 0) {
      touched.add(level);
    }
    return level;
  }

  private void finishVertex(double share) {
    Arrays.sort(touched.elements(), 0, touched.size());
    long degree = 0;
    long triangles = 0;
    double before = 0;
    for (int i = 0; i < touched.size(); i++) {
      int level = touched.getInt(i);
      degree += newEdges[level];
      triangles += newTriangles[level];
      newEdges[level] = 0;
      newTriangles[level] = 0;
      double now = degree < 2 ? 0 : 2.0 * (double) triangles / (double) (degree * (degree - 1));
      changes[level + 1] += (now - before) * share;
      before = now;
    }
    touched.clear();
  }
}
