package io.fedit.relaxation.internal.cuts;

import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;
import java.util.Arrays;

/**
 * Finds the rows of {@link StarRows} in about the time it takes to look at a window: it sorts the
 * neighbours of the centre once, and grows one star after the other from the front of that list.
 *
 * <p>A star with k leaves spends the costs of k edges, but also of k * k / 2 pairs, and early on no
 * value shows which pairs are scarce. So the first rounds take small stars that avoid every pair
 * with a column, and later rounds loosen both rules.
 */
final class StarCover implements RowSource {
  private static final int FIRST_LEAVES = 6;

  /**
   * How the two rules loosen.
   *
   * @param halfStrictRound after so many rounds a leaf has to keep half of its value; in the first,
   *     all of it
   */
  private record Loosening(int leavesPerRound, int maxLeaves, float halfStrictRound) {}

  private static final Loosening FOR_SKELETONS = new Loosening(1, 48, 12);

  /** Here large stars pay from the start, if their leaves keep most of their value. */
  private static final Loosening FOR_CLUSTERS = new Loosening(6, 96, 25);

  /** The neighbours are covered this often in each window, since showing one takes longer. */
  private static final int COVERS = 3;

  /** A star is finished when this many candidates in a row were of no use to it. */
  private static final int MAX_REFUSALS = 64;

  /** A cover ends when this many stars in a row were not violated. */
  private static final int MAX_FAILURES = 3;

  /** Values are sorted with up to this share added at random, so that each cover has new stars. */
  private static final float JITTER = 0.3f;

  /** In the first round, a pair with a column counts as this much more than its value. */
  private static final float FIRST_CAUTION = 0.1f;

  private final boolean skeleton;

  StarCover(boolean skeleton) {
    this.skeleton = skeleton;
  }

  @Override
  public Use onWhole() {
    return Use.NEVER;
  }

  @Override
  public Use onWindows() {
    return Use.EVERY_ROUND;
  }

  @Override
  public boolean usesSkeleton() {
    return skeleton;
  }

  @Override
  public void separate(FractionalPoint point) {
    point.forEachStart(1, new Search(point)::around);
  }

  private final class Search {
    private final FractionalPoint point;
    private final float[][] x;
    private final float keptShare;
    private final float caution;
    private final int[] neighbors;
    private final int[] candidates;
    private final int[] firstLeaves;
    private final long[] keys;

    /** What a leaf adds to a star by its pair with the centre. */
    private final float[] worth;

    /** The sum of a vertex's values to the leaves so far. */
    private final float[] penalty;

    private final boolean[] used;
    private final int[] leaves;
    private int degree;

    Search(FractionalPoint point) {
      this.point = point;
      x = point.graph.value;
      Loosening rules = skeleton ? FOR_SKELETONS : FOR_CLUSTERS;
      keptShare = rules.halfStrictRound / (rules.halfStrictRound + (float) point.round);
      caution = FIRST_CAUTION / (float) (1 + point.round);
      int n = point.vertexCount();
      neighbors = new int[n];
      candidates = new int[n];
      firstLeaves = skeleton ? new int[n] : candidates;
      keys = new long[n];
      worth = new float[n];
      penalty = new float[n];
      used = new boolean[n];
      int most = Math.min(rules.maxLeaves, FIRST_LEAVES + rules.leavesPerRound * point.round);
      leaves = new int[Math.min(n, most)];
    }

    void around(int centre) {
      degree = Bits.list(point.graph.support[centre], neighbors);
      int covers = 0;
      while (covers < COVERS && cover(centre)) {
        covers++;
      }
    }

    /** Returns whether it found a row. */
    private boolean cover(int centre) {
      for (int i = 0; i < degree; i++) {
        int u = neighbors[i];
        worth[u] = worth(u, centre);
        used[u] = false;
        // The best first leaf is one whose pair counts in full only there: one below the centre.
        penalty[u] = x[centre][u] - worth[u];
      }
      sort(worth, candidates);
      if (skeleton) {
        sort(penalty, firstLeaves);
      }
      point.work += 32L * degree;
      boolean found = false;
      int failures = 0;
      for (int i = 0; i < degree && failures < MAX_FAILURES && !point.shouldStop(); i++) {
        if (skeleton || !used[firstLeaves[i]]) {
          failures = grow(centre, firstLeaves[i]) ? 0 : failures + 1;
          found |= failures == 0;
        }
      }
      return found;
    }

    private float worth(int u, int centre) {
      return skeleton ? point.above(u, centre) : x[centre][u];
    }

    /** Sorts the neighbours by descending value, roughly. */
    private void sort(float[] value, int[] sorted) {
      for (int i = 0; i < degree; i++) {
        float positive = Math.max(1e-6f, value[neighbors[i]]);
        float key = positive * (1 + JITTER * point.random.nextFloat());
        keys[i] = (long) Float.floatToRawIntBits(key) << 32 | neighbors[i];
      }
      Arrays.sort(keys, 0, degree);
      for (int i = 0; i < degree; i++) {
        sorted[i] = (int) keys[degree - 1 - i];
      }
    }

    /** Grows a star from its first leaf, and returns whether its row is violated. */
    private boolean grow(int centre, int first) {
      Arrays.fill(penalty, 0);
      int size = 0;
      leaves[size++] = first;
      charge(first);
      float violation = x[centre][first] - 1;
      int refusals = 0;
      for (int i = 0; i < degree && size < leaves.length && refusals < MAX_REFUSALS; i++) {
        int u = candidates[i];
        if (u == first || used[u]) {
          continue;
        }
        float gain = worth[u] - penalty[u];
        if (gain >= 0 && gain >= keptShare * worth[u]) {
          violation += gain;
          leaves[size++] = u;
          charge(u);
          refusals = 0;
        } else {
          refusals++;
        }
      }
      point.work += degree;
      if (violation <= FractionalPoint.MIN_VIOLATION * keptShare) {
        return false;
      }
      StarRows.write(point, skeleton, centre, leaves, size);
      for (int i = 0; i < size; i++) {
        used[leaves[i]] |= !skeleton || i > 0;
        worth[leaves[i]] = worth(leaves[i], centre);
      }
      return true;
    }

    private void charge(int leaf) {
      long[] near = point.graph.support[leaf];
      float[] values = x[leaf];
      for (int i = 0; i < Bits.words(penalty.length); i++) {
        point.work += 1 + Long.bitCount(near[i]);
        for (long word = near[i]; word != 0; word &= word - 1) {
          int u = Bits.lowest(i, word);
          penalty[u] += values[u] + caution;
        }
      }
    }
  }
}
