package io.fedit.fpt;

import io.fedit.fpt.internal.problem.Shape;
import io.fedit.listing.Pattern;

/**
 * Separates the conflicts a-u-v-b of {C4, P4}. They leave out ab, so for each middle pair the best
 * two ends can be found one by one.
 */
final class PathSeparator implements Separator {
  private static final Shape PATH = new Shape(Pattern.parse("P4")).opening(0, 3);

  private final FractionalGraph point;
  private final RowPool pool;
  private int end;

  PathSeparator(Relaxation relaxation) {
    this.point = relaxation.point();
    this.pool = relaxation.pool();
  }

  static boolean covers(Shape shape) {
    return shape.invariant().equals(PATH.invariant());
  }

  @Override
  public void separate() {
    for (int u = 0; u < point.vertexCount(); u++) {
      for (int word = u >>> 6; word < point.words(); word++) {
        long later = word == u >>> 6 ? -1L << u : -1L;
        for (long rest = point.near(u, word) & later; rest != 0; rest &= rest - 1) {
          separate(u, FractionalGraph.first(rest, word));
        }
      }
    }
  }

  private void separate(int u, int v) {
    float sum = point.row(u)[v] + bestEnd(u, v);
    int a = end;
    if (sum > 1 + FractionalGraph.TOLERANCE
        && sum + bestEnd(v, u) > 2 + FractionalGraph.TOLERANCE) {
      pool.edge(a, u, 1);
      pool.edge(u, v, 1);
      pool.edge(v, end, 1);
      pool.edge(a, v, -1);
      pool.edge(u, end, -1);
      pool.atMost(2);
    }
  }

  /** Finds the vertex that is most a neighbour of u and not of v, and returns by how much. */
  private float bestEnd(int u, int v) {
    float[] ofU = point.row(u);
    float[] ofV = point.row(v);
    float best = 0;
    for (int word = 0; word < point.words(); word++) {
      for (long rest = point.near(u, word) & point.apart(v, word); rest != 0; rest &= rest - 1) {
        int a = FractionalGraph.first(rest, word);
        if (ofU[a] - ofV[a] > best) {
          best = ofU[a] - ofV[a];
          end = a;
        }
      }
    }
    return best;
  }
}
