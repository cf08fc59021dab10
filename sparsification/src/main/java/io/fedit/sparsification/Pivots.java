package io.fedit.sparsification;

import io.fedit.graph.Graph;
import java.util.Arrays;
import java.util.Random;

/** Distinct vertices of a connected graph, with their distances to all vertices. */
final class Pivots {
  private final Graph graph;
  private final int[] vertices;
  // Floats, which are exact here, let the layout's inner loop run on vector instructions.
  private final float[][] distances;
  private final int[] queue;

  private Pivots(Graph graph, int count) {
    this.graph = graph;
    vertices = new int[count];
    distances = new float[count][graph.vertexCount()];
    queue = new int[graph.vertexCount()];
  }

  /** Starts anywhere and keeps adding a random one of the vertices farthest from all pivots. */
  static Pivots maxMin(Graph graph, int count, Random random) {
    int n = graph.vertexCount();
    Pivots pivots = new Pivots(graph, count);
    float[] nearest = new float[n];
    Arrays.fill(nearest, n);
    int[] farthest = new int[n];
    for (int pivot = 0; pivot < count; pivot++) {
      int ties = 0;
      for (int v = 0; v < n; v++) {
        if (ties > 0 && nearest[v] > nearest[farthest[0]]) {
          ties = 0;
        }
        if (ties == 0 || nearest[v] == nearest[farthest[0]]) {
          farthest[ties++] = v;
        }
      }
      pivots.place(pivot, farthest[random.nextInt(ties)]);
      for (int v = 0; v < n; v++) {
        nearest[v] = Math.min(nearest[v], pivots.distances[pivot][v]);
      }
    }
    return pivots;
  }

  int count() {
    return vertices.length;
  }

  int vertex(int pivot) {
    return vertices[pivot];
  }

  /** Returns the pivot's own array of distances, by vertex. */
  float[] distances(int pivot) {
    return distances[pivot];
  }

  void moveTo(int[] newVertices) {
    for (int pivot = 0; pivot < vertices.length; pivot++) {
      if (vertices[pivot] != newVertices[pivot]) {
        place(pivot, newVertices[pivot]);
      }
    }
  }

  /**
   * Returns by pivot and vertex the weight s / d^2 of their term, where d is their distance and s
   * counts the vertices of the pivot's region within d / 2 of it. Neighbours have their own terms.
   */
  float[][] weights() {
    int n = graph.vertexCount();
    int[] regions = regions();
    float[][] weights = new float[count()][n];
    int[] within = new int[n];
    for (int pivot = 0; pivot < count(); pivot++) {
      float[] distance = distances[pivot];
      Arrays.fill(within, 0);
      for (int v = 0; v < n; v++) {
        within[(int) distance[v]] += regions[v] == pivot ? 1 : 0;
      }
      for (int d = 1; d < n; d++) {
        within[d] += within[d - 1];
      }
      for (int v = 0; v < n; v++) {
        float d = distance[v];
        weights[pivot][v] = d <= 1 ? 0 : within[(int) d / 2] / (d * d);
      }
    }
    return weights;
  }

  /** Gives each vertex, near ones first, to the smallest region among its nearest pivots. */
  private int[] regions() {
    float[] nearest = new float[graph.vertexCount()];
    search(vertices, nearest);
    int[] regions = new int[nearest.length];
    int[] sizes = new int[count()];
    for (int v : queue) {
      int best = -1;
      for (int pivot = 0; pivot < sizes.length; pivot++) {
        if ((best < 0 || sizes[pivot] < sizes[best]) && distances[pivot][v] == nearest[v]) {
          best = pivot;
        }
      }
      regions[v] = best;
      sizes[best]++;
    }
    return regions;
  }

  private void place(int pivot, int vertex) {
    vertices[pivot] = vertex;
    search(new int[] {vertex}, distances[pivot]);
  }

  /** Searches breadth-first, and leaves all vertices in the queue by ascending distance. */
  private void search(int[] sources, float[] distance) {
    Arrays.fill(distance, -1);
    int tail = 0;
    for (int source : sources) {
      distance[source] = 0;
      queue[tail++] = source;
    }
    for (int head = 0; tail < queue.length; head++) {
      int u = queue[head];
      for (int arc = graph.firstArc(u), end = graph.endArc(u); arc < end; arc++) {
        int v = graph.target(arc);
        if (distance[v] < 0) {
          distance[v] = distance[u] + 1;
          queue[tail++] = v;
        }
      }
    }
  }
}
