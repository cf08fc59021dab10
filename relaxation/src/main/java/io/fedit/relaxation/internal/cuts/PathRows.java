package io.fedit.relaxation.internal.cuts;

import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.FractionalGraph;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;

/**
 * For a path a-u-v-b: {@code x(au) + x(uv) + x(vb) - x(av) - x(ub) <= 2}. The row leaves out ab and
 * so forbids P4 and C4 at once. For each uv, the best ends are found independently of each other.
 */
final class PathRows implements RowSource {
  @Override
  public Use onWhole() {
    return Use.EVERY_ROUND;
  }

  /** Two star rows add up to a path row, and a window around one vertex is enough to find them. */
  @Override
  public Use onWindows() {
    return Use.NEVER;
  }

  @Override
  public void separate(FractionalPoint point) {
    FractionalGraph graph = point.graph;
    int[] neighbors = new int[point.vertexCount()];
    for (int u : point.starts()) {
      int degree = Bits.list(graph.support[u], neighbors);
      for (int i = 0; i < degree && neighbors[i] < u; i++) {
        if (point.shouldStop()) {
          return;
        }
        separate(point, u, neighbors[i]);
      }
    }
  }

  private static void separate(FractionalPoint point, int u, int v) {
    float[] atU = point.graph.value[u];
    float[] atV = point.graph.value[v];
    float needed = 2 + FractionalPoint.MIN_VIOLATION - atU[v];
    int a = bestEnd(point, u, v, needed - 1);
    if (a < 0) {
      return;
    }
    int b = bestEnd(point, v, u, needed - (atU[a] - atV[a]));
    if (b >= 0) {
      if (point.isCertified()) {
        point.because("pattern +-+?-+", a, u, v, b);
      }
      point.term(1, a, u).term(1, u, v).term(1, v, b).term(-1, a, v).term(-1, u, b).atMost(2);
    }
  }

  /** Returns the w with the greatest x(uw) - x(vw), or -1 if none exceeds the threshold. */
  private static int bestEnd(FractionalPoint point, int u, int v, float threshold) {
    float[] atU = point.graph.value[u];
    float[] atV = point.graph.value[v];
    long[] near = point.graph.support[u];
    long[] shared = point.graph.full[v];
    // Ties are broken from a random place on, or all rows would crowd on the same few pairs.
    int luck = point.random.nextInt();
    int turn = luck & 63;
    int word = ((luck >>> 16) * near.length) >>> 16;
    float most = threshold;
    int best = -1;
    for (int i = 0; i < near.length; i++) {
      long candidates = Long.rotateRight(near[word] & ~shared[word], turn);
      point.work += 1 + Long.bitCount(candidates);
      for (; candidates != 0; candidates &= candidates - 1) {
        int w = word << 6 | ((Long.numberOfTrailingZeros(candidates) + turn) & 63);
        float difference = atU[w] - atV[w];
        if (difference > most) {
          most = difference;
          best = w;
        }
      }
      word = word + 1 == near.length ? 0 : word + 1;
    }
    return best;
  }
}
