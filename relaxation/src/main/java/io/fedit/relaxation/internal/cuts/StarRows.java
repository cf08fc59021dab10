package io.fedit.relaxation.internal.cuts;

import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;

/**
 * The ancestors of a vertex v and any one neighbour z of it form a clique. So for a set S, {@code
 * x(vz) + sum of y(u,v) over S - sum of x within S and z <= 1}, where y(u,v) says that u is above
 * v. In a cluster graph all neighbours form a clique, and x takes the place of y; with one vertex
 * in S, that is a triangle row. S is grown greedily for each v and z.
 */
final class StarRows implements RowSource {
  private static final int MAX_LEAVES = 20;
  private static final float MIN_GAIN = 0.01f;
  private static final float JITTER = 0.5f;

  /** The share of the pairs vz that a round tries; more would crowd the relaxation. */
  private static final double SAMPLE = 0.3;

  private final boolean skeleton;

  StarRows(boolean skeleton) {
    this.skeleton = skeleton;
  }

  @Override
  public Use onWhole() {
    return skeleton ? Use.AS_IT_PAYS : Use.EVERY_ROUND;
  }

  @Override
  public Use onWindows() {
    return Use.AS_IT_PAYS;
  }

  @Override
  public boolean usesSkeleton() {
    return skeleton;
  }

  @Override
  public void separate(FractionalPoint point) {
    point.forEachStart(1, new Search(point)::around);
  }

  /** Writes the row of a centre and so many leaves, the first of which is z. */
  static void write(FractionalPoint point, boolean skeleton, int centre, int[] leaves, int size) {
    for (int i = 0; i < size; i++) {
      if (skeleton && i > 0) {
        point.termAbove(1, leaves[i], centre);
      } else {
        point.term(1, leaves[i], centre);
      }
    }
    point.termsWithin(leaves, size);
    if (point.isCertified()) {
      point.because(skeleton ? "ancestors" : "partition 1", centre, leaves, size);
    }
    point.atMost(1);
  }

  private final class Search {
    private final FractionalPoint point;
    private final float[][] x;
    private final int[] neighbors;
    private final int[] candidates;
    private final float[] gains;
    private final float[] worth;
    private final float[] noise;
    private final int[] leaves = new int[MAX_LEAVES + 1];

    Search(FractionalPoint point) {
      this.point = point;
      x = point.graph.value;
      neighbors = new int[point.vertexCount()];
      candidates = new int[point.vertexCount()];
      gains = new float[point.vertexCount()];
      worth = new float[point.vertexCount()];
      noise = new float[point.vertexCount()];
    }

    void around(int v) {
      int degree = Bits.list(point.graph.support[v], neighbors);
      point.work += 4L * degree;
      for (int i = 0; i < degree; i++) {
        worth[neighbors[i]] = worth(neighbors[i], v);
        noise[neighbors[i]] = 1 + JITTER * point.random.nextFloat();
      }
      for (int i = 0; i < degree && !point.shouldStop(); i++) {
        if (point.random.nextDouble() < SAMPLE) {
          grow(v, neighbors[i]);
        }
      }
    }

    private float worth(int u, int v) {
      return skeleton ? point.above(u, v) : x[u][v];
    }

    private void grow(int v, int z) {
      int count = Bits.listDifference(point.graph.support[v], point.graph.full[z], candidates);
      for (int i = 0; i < count; i++) {
        gains[i] = worth[candidates[i]];
      }
      float violation = x[v][z] - 1;
      int size = 0;
      leaves[size++] = z;
      while (size <= MAX_LEAVES && count > 0) {
        float[] atLast = x[leaves[size - 1]];
        point.work += 2L * count;
        int kept = 0;
        int best = -1;
        float most = 0;
        for (int i = 0; i < count; i++) {
          int u = candidates[i];
          float gain = gains[i] - atLast[u];
          candidates[kept] = u;
          gains[kept] = gain;
          if (gain * noise[u] > most && gain > MIN_GAIN) {
            most = gain * noise[u];
            best = kept;
          }
          kept += gain > MIN_GAIN ? 1 : 0;
        }
        count = kept;
        if (best >= 0) {
          violation += gains[best];
          leaves[size++] = candidates[best];
        }
      }
      // Cluster proofs mostly end at the root, where slight violations decide the last unit.
      float least = skeleton ? FractionalPoint.MIN_VIOLATION : FractionalPoint.MIN_VIOLATION / 10;
      if (violation > least * (size - 1) && size > 1) {
        write(v, size);
      }
    }

    private void write(int v, int size) {
      StarRows.write(point, skeleton, v, leaves, size);
      for (int i = 0; i < size; i++) {
        worth[leaves[i]] = worth(leaves[i], v);
      }
    }
  }
}
