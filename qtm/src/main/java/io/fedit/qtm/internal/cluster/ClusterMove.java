package io.fedit.qtm.internal.cluster;

import static io.fedit.qtm.internal.annealing.Groups.NONE;

import io.fedit.qtm.internal.annealing.Groups;
import io.fedit.qtm.internal.annealing.IdPool;
import io.fedit.qtm.internal.annealing.Mover;
import io.fedit.qtm.internal.annealing.Noise;
import io.fedit.qtm.internal.annealing.SignedGraph;
import io.fedit.qtm.internal.annealing.Skeleton;
import io.fedit.qtm.internal.annealing.Solution;

/**
 * The local move for cluster editing: a vertex joins the cluster that it has the most weight to, or
 * stays alone, in O(degree) time. Whole clusters move too, and so merge.
 */
public final class ClusterMove implements Mover {
  private final SignedGraph graph;
  private final Noise noise;
  private final Groups clusters;
  private final IdPool ids;
  private final int[] size;
  private final int[] movers;

  /** For each cluster seen in this move, the sum of weight plus penalty over the arcs into it. */
  private final double[] pull;

  private final boolean[] isSeen;
  private final int[] seen;

  public ClusterMove(SignedGraph graph, Solution skeleton, Noise noise) {
    this.graph = graph;
    this.noise = noise;
    int n = graph.vertexCount();
    clusters = new Groups(n, n + 2);
    ids = new IdPool(n + 2);
    size = new int[n + 2];
    movers = new int[n];
    pull = new double[n + 2];
    isSeen = new boolean[n + 2];
    seen = new int[n + 2];
    int cluster = NONE;
    for (int v : skeleton.preorder) {
      cluster = skeleton.depth[v] == 0 ? ids.take() : cluster;
      clusters.add(v, cluster);
      size[cluster]++;
    }
  }

  @Override
  public double move(int vertex) {
    movers[0] = vertex;
    return relocate(1);
  }

  @Override
  public double moveGroups(int vertex) {
    int home = clusters.groupOf[vertex];
    return clusters.first(home) == vertex && size[home] > 1
        ? relocate(clusters.list(home, movers, 0))
        : 0;
  }

  @Override
  public Skeleton solution() {
    return Skeleton.ofClusters(clusters.groupOf);
  }

  private double relocate(int count) {
    int home = clusters.groupOf[movers[0]];
    int seenCount = weigh(count);
    size[home] -= count;
    double penalty = graph.penalty * count;
    double oldScore = size[home] == 0 ? 0 : pull[home] - penalty * size[home];
    int best = home;
    double bestScore = oldScore;
    double bestWorth = oldScore + noise.forOption();
    double aloneWorth = noise.forOption();
    if (size[home] > 0 && aloneWorth > bestWorth) {
      best = NONE;
      bestScore = 0;
      bestWorth = aloneWorth;
    }
    for (int i = 0; i < seenCount; i++) {
      int cluster = seen[i];
      double score = pull[cluster] - penalty * size[cluster];
      double worth = score + noise.forOption();
      if (worth > bestWorth && cluster != home) {
        best = cluster;
        bestScore = score;
        bestWorth = worth;
      }
      pull[cluster] = 0;
      isSeen[cluster] = false;
    }
    if (best != home) {
      best = best == NONE ? ids.take() : best;
      for (int i = 0; i < count; i++) {
        clusters.remove(movers[i]);
        clusters.add(movers[i], best);
      }
      if (size[home] == 0) {
        ids.release(home);
      }
    }
    size[best] += count;
    return bestScore - oldScore;
  }

  /** Sums the pulls on the movers, and returns the number of clusters seen. */
  private int weigh(int count) {
    int seenCount = 0;
    for (int i = 0; i < count; i++) {
      for (int arc = graph.offsets[movers[i]], end = graph.offsets[movers[i] + 1];
          arc < end;
          arc++) {
        int cluster = clusters.groupOf[graph.targets[arc]];
        pull[cluster] += graph.weight(arc) + graph.penalty;
        seen[seenCount] = cluster;
        seenCount += isSeen[cluster] ? 0 : 1;
        isSeen[cluster] = true;
      }
    }
    return seenCount;
  }
}
