package io.fedit.graph.testing;

import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import java.util.Random;

/** Small and random graphs for tests. */
public final class TestGraphs {
  private TestGraphs() {}

  /** Returns the graph with the edges {@code ends[0]-ends[1], ends[2]-ends[3], ...}. */
  public static Graph of(int vertexCount, int... ends) {
    GraphBuilder graph = Graph.builder(vertexCount);
    for (int i = 0; i < ends.length; i += 2) {
      graph.addEdge(ends[i], ends[i + 1]);
    }
    return graph.build();
  }

  /** Returns a graph that has each edge with the given probability. */
  public static Graph random(Random random, int vertexCount, double density) {
    GraphBuilder graph = Graph.builder(vertexCount);
    for (int u = 0; u < vertexCount; u++) {
      for (int v = u + 1; v < vertexCount; v++) {
        if (random.nextDouble() < density) {
          graph.addEdge(u, v);
        }
      }
    }
    return graph.build();
  }

  /** Returns a graph of random density with up to this many vertices, most often nearly so many. */
  public static Graph random(Random random, int maxVertices) {
    int n = Math.max(random.nextInt(maxVertices + 1), maxVertices - random.nextInt(4));
    return random(random, random.nextInt(20) == 0 ? n / 3 : n, 0.15 + 0.7 * random.nextDouble());
  }

  /** Returns a random forest, with simple paths, whose parents are in no particular order. */
  public static Forest forest(Random random, int vertexCount) {
    int[] order = new int[vertexCount];
    for (int i = 0; i < vertexCount; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    int[] parents = new int[vertexCount];
    for (int i = 0; i < vertexCount; i++) {
      int above = random.nextInt(3) == 0 ? i - 1 : random.nextInt(i + 1) - 1;
      parents[order[i]] = above < 0 ? Forest.NO_PARENT : order[above];
    }
    return Forest.of(parents);
  }
}
