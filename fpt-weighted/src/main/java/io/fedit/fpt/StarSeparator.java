package io.fedit.fpt;

import java.util.SplittableRandom;

/**
 * Separates stars, which bound sparse graphs far better than single conflicts do.
 *
 * <p>In a quasi-threshold graph, a vertex above v in the skeleton is adjacent to all neighbours of
 * v. So for a set S and a further vertex z, the edge vz and the vertices of S above v number at
 * most one more than the edges within S and z. The auxiliary variable s of a pair u < v orients it:
 * u is above v to the degree x(uv)/2 + s - 1/2, and v above u to the rest of x(uv). In a cluster
 * graph every neighbour counts as above.
 */
final class StarSeparator implements Separator {
  private static final int TRIES = 3;
  private static final int MAX_LEAVES = 12;

  private final Relaxation relaxation;
  private final FractionalGraph point;
  private final RowPool pool;
  private final boolean oriented;
  private final SplittableRandom random = new SplittableRandom(0);
  private final int[] neighbors;
  private final float[] above;
  private final int[] candidates;
  private final float[] gains;
  private final int[] leaves = new int[MAX_LEAVES];

  StarSeparator(Relaxation relaxation, boolean oriented) {
    this.relaxation = relaxation;
    this.point = relaxation.point();
    this.pool = relaxation.pool();
    this.oriented = oriented;
    this.neighbors = new int[point.vertexCount()];
    this.above = new float[point.vertexCount()];
    this.candidates = new int[point.vertexCount()];
    this.gains = new float[point.vertexCount()];
  }

  @Override
  public void separate() {
    for (int v = 0; v < point.vertexCount(); v++) {
      int degree = 0;
      for (int word = 0; word < point.words(); word++) {
        for (long rest = point.near(v, word); rest != 0; rest &= rest - 1) {
          int u = FractionalGraph.first(rest, word);
          neighbors[degree++] = u;
          above[u] = above(u, v);
        }
      }
      for (int i = 0; degree > 1 && i < Math.min(degree, TRIES); i++) {
        int pick = i + random.nextInt(degree - i);
        int z = neighbors[pick];
        neighbors[pick] = neighbors[i];
        grow(v, z);
      }
    }
  }

  private float above(int u, int v) {
    float edge = point.row(v)[u];
    if (!oriented) {
      return edge;
    }
    float tilt = (float) relaxation.auxiliary(u, v) - 0.5f;
    return edge / 2 + (u < v ? tilt : -tilt);
  }

  /** Adds the leaf of largest gain as long as there is one. */
  private void grow(int v, int z) {
    int count = 0;
    for (int word = 0; word < point.words(); word++) {
      for (long rest = point.near(v, word) & point.apart(z, word); rest != 0; rest &= rest - 1) {
        candidates[count] = FractionalGraph.first(rest, word);
        gains[count] = above[candidates[count]];
        count++;
      }
    }
    float sum = point.row(v)[z];
    int size = 0;
    for (int leaf = z; leaf >= 0; ) {
      leaves[size++] = leaf;
      float[] ofLeaf = point.row(leaf);
      int kept = 0;
      int best = -1;
      for (int i = 0; i < count && size < MAX_LEAVES; i++) {
        float gain = gains[i] - ofLeaf[candidates[i]];
        if (gain > FractionalGraph.TOLERANCE && candidates[i] != leaf) {
          best = best < 0 || gain > gains[best] ? kept : best;
          candidates[kept] = candidates[i];
          gains[kept++] = gain;
        }
      }
      count = kept;
      leaf = best < 0 ? -1 : candidates[best];
      sum += best < 0 ? 0 : gains[best];
    }
    if (sum > 1 + FractionalGraph.TOLERANCE) {
      add(v, size);
    }
  }

  private void add(int v, int size) {
    double most = 1;
    pool.edge(v, leaves[0], 1);
    for (int i = 1; i < size; i++) {
      int u = leaves[i];
      pool.edge(u, v, oriented ? 0.5f : 1);
      if (oriented) {
        pool.auxiliary(u, v, u < v ? 1 : -1);
        most += u < v ? 0.5 : -0.5;
      }
      for (int j = 0; j < i; j++) {
        pool.edge(u, leaves[j], -1);
      }
    }
    pool.atMost(most);
  }
}
