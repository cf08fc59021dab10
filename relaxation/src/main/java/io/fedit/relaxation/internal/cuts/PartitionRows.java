package io.fedit.relaxation.internal.cuts;

import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The 2-partition rows of Grötschel and Wakabayashi for cluster graphs: for disjoint sets S and T,
 * {@code x(S:T) - x(S) - x(T) <= |S|}. A tabu search moves vertices in and out of the two sets,
 * starting from a fractional pair.
 */
final class PartitionRows implements RowSource {
  private static final int STARTS_PER_VERTEX = 4;
  private static final int MOVES = 60;
  private static final int MAX_VERTICES = 24;
  private static final int TENURE = 4;

  /** What a vertex has to add to the violation to be worth its terms. */
  private static final float FEE = 0.003f;

  private static final int IN_S = 1;
  private static final int OUTSIDE = 0;
  private static final int IN_T = -1;

  @Override
  public Use onWhole() {
    return Use.AS_IT_PAYS;
  }

  @Override
  public boolean looksBeyondNeighbors() {
    return true;
  }

  @Override
  public void separate(FractionalPoint point) {
    point.forEachStart(STARTS_PER_VERTEX, new Search(point)::from);
  }

  /** Its arrays are indexed by the place in the pool, the vertices near the starting pair. */
  private static final class Search {
    private final FractionalPoint point;
    private final int[] pool;
    private int poolSize;

    /** The sum of a vertex's values to S, less that to T. */
    private final float[] pull;

    private final int[] side;
    private final int[] bestSide;
    private final int[] frozenUntil;
    private int size;
    private float score;

    Search(FractionalPoint point) {
      this.point = point;
      int n = point.vertexCount();
      pool = new int[n];
      pull = new float[n];
      side = new int[n];
      bestSide = new int[n];
      frozenUntil = new int[n];
    }

    void from(int v) {
      int fractional = Bits.listDifference(point.graph.support[v], point.graph.full[v], pool);
      if (fractional == 0) {
        return;
      }
      start(v, pool[point.random.nextInt(fractional)]);
      float best = 0;
      for (int step = 0; step < MOVES && makeBestMove(step); step++) {
        if (score > best) {
          best = score;
          System.arraycopy(side, 0, bestSide, 0, poolSize);
        }
      }
      if (best > 0) {
        write();
      }
    }

    private void start(int s, int t) {
      long[] near = point.graph.support[s].clone();
      Arrays.setAll(near, i -> near[i] | point.graph.support[t][i]);
      poolSize = Bits.list(near, pool);
      size = 0;
      for (int i = 0; i < poolSize; i++) {
        side[i] = OUTSIDE;
        frozenUntil[i] = pool[i] == s ? MOVES : pool[i] == t ? MOVES / 2 : 0;
        // The noise breaks ties.
        pull[i] = 0.02f * (point.random.nextFloat() - 0.5f);
      }
      move(Arrays.binarySearch(pool, 0, poolSize, s), IN_S);
      move(Arrays.binarySearch(pool, 0, poolSize, t), IN_T);
      score = point.graph.value[s][t] - 1 - 2 * FEE;
    }

    private boolean makeBestMove(int step) {
      float most = Float.NEGATIVE_INFINITY;
      int chosen = -1;
      float entry = size < MAX_VERTICES ? 0.5f + FEE : Float.POSITIVE_INFINITY;
      for (int i = 0; i < poolSize; i++) {
        // Joining T gains the pull; joining S loses it, and raises the limit by 1.
        float lean = pull[i] + 0.5f;
        float gain = side[i] == OUTSIDE ? Math.abs(lean) - entry : side[i] * lean + 0.5f + FEE;
        if (gain > most && frozenUntil[i] <= step) {
          most = gain;
          chosen = i;
        }
      }
      if (chosen >= 0) {
        move(chosen, side[chosen] != OUTSIDE ? OUTSIDE : pull[chosen] > -0.5f ? IN_T : IN_S);
        frozenUntil[chosen] = step + 2 + point.random.nextInt(TENURE);
        score += most;
      }
      return chosen >= 0;
    }

    private void move(int index, int to) {
      float change = (float) (to - side[index]);
      side[index] = to;
      size += to == OUTSIDE ? -1 : 1;
      float[] x = point.graph.value[pool[index]];
      for (int i = 0; i < poolSize; i++) {
        pull[i] += change * x[pool[i]];
      }
      pull[index] -= change;
      point.work += poolSize;
    }

    private IntStream membersOf(int set) {
      return IntStream.range(0, poolSize).filter(i -> bestSide[i] == set).map(i -> pool[i]);
    }

    private void write() {
      int[] members = new int[MAX_VERTICES];
      int count = 0;
      int inS = 0;
      for (int i = 0; i < poolSize; i++) {
        if (bestSide[i] != OUTSIDE) {
          for (int k = 0; k < count; k++) {
            point.term(-bestSide[i] * bestSide[members[k]], pool[i], pool[members[k]]);
          }
          members[count++] = i;
          inS += bestSide[i] == IN_S ? 1 : 0;
        }
      }
      if (point.isCertified()) {
        IntStream sides = IntStream.concat(membersOf(IN_S), membersOf(IN_T));
        point.because("partition " + inS, sides.toArray());
      }
      point.atMost(Math.min(inS, count - inS));
    }
  }
}
