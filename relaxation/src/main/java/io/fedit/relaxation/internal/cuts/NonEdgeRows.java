package io.fedit.relaxation.internal.cuts;

import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.FractionalGraph;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.Variables;
import java.util.Arrays;

/**
 * Non-edges that exclude each other. In a quasi-threshold graph, at least two of the four pairs
 * that join two disjoint non-edges are non-edges too. Let the <em>price</em> of two pairs be half
 * of 1 - x summed over those four, or the whole of it over any three. Then for disjoint pairs e,
 * {@code sum of (1 - x(e)) - sum of the prices <= 1}. The pairs are chosen greedily, from a random
 * first one.
 */
final class NonEdgeRows implements RowSource {
  private static final int MAX_PAIRS = 8;
  private static final int MAX_CANDIDATES = 4096;
  private static final int STARTS_PER_VERTEX = 16;
  private static final float MIN_GAIN = 0.05f;

  /** One end of a candidate has to be this close to the two ends of the first pair together. */
  private static final float CLOSE = 1.2f;

  @Override
  public Use onWhole() {
    return Use.AS_IT_PAYS;
  }

  @Override
  public void separate(FractionalPoint point) {
    point.forEachStart(STARTS_PER_VERTEX, new Search(point)::from);
  }

  /** Keeps pairs as their edge variables. */
  private static final class Search {
    private final FractionalPoint point;
    private final FractionalGraph graph;
    private final int[] near;
    private final int[] others;
    private final int[] chosen = new int[MAX_PAIRS];
    private final int[] candidates = new int[MAX_CANDIDATES];
    private final float[] gains = new float[MAX_CANDIDATES];

    /** For each price written, the one of its four pairs that it leaves out, from 1, or 0. */
    private final StringBuilder forms = new StringBuilder();

    private int count;

    Search(FractionalPoint point) {
      this.point = point;
      graph = point.graph;
      near = new int[point.vertexCount()];
      others = new int[point.vertexCount()];
    }

    void from(int a) {
      int degree = Bits.list(graph.support[a], near);
      int middle = degree == 0 ? a : near[point.random.nextInt(degree)];
      int ends = Bits.listDifference(graph.support[middle], graph.full[a], others);
      point.work += degree + ends;
      if (ends == 0) {
        return;
      }
      int b = others[point.random.nextInt(ends)];
      listCandidates(a, b);
      int size = 0;
      chosen[size++] = Variables.edge(a, b);
      float violation = -graph.value[a][b];
      while (count > 0 && size < MAX_PAIRS) {
        int best = bestCandidate();
        violation += gains[best];
        chosen[size] = candidates[best];
        chargeFor(chosen[size++]);
      }
      if (size >= 3 && violation > FractionalPoint.MIN_VIOLATION * size) {
        write(size);
      }
    }

    private void listCandidates(int a, int b) {
      float[][] x = graph.value;
      long[] around = graph.support[a].clone();
      Arrays.setAll(around, i -> around[i] | graph.support[b][i]);
      Bits.set(around, a, false);
      Bits.set(around, b, false);
      int size = Bits.list(around, near);
      point.work += 2L * size;
      count = 0;
      for (int i = 0; i < size && count < MAX_CANDIDATES; i++) {
        int c = near[i];
        int ends =
            x[a][c] + x[b][c] < CLOSE ? 0 : Bits.listDifference(around, graph.full[c], others);
        point.work += 4L * ends;
        for (int k = 0; k < ends && count < MAX_CANDIDATES; k++) {
          int d = others[k];
          if (d > c || x[a][d] + x[b][d] < CLOSE) {
            keep(Variables.edge(c, d), 1 - x[c][d] - price(a, b, c, d));
          }
        }
      }
    }

    private int bestCandidate() {
      int best = 0;
      float most = 0;
      for (int i = 0; i < count; i++) {
        float noisy = gains[i] * (1 + 0.2f * point.random.nextFloat());
        if (noisy > most) {
          most = noisy;
          best = i;
        }
      }
      return best;
    }

    /** Takes the price against a chosen pair off each candidate, and drops those that touch it. */
    private void chargeFor(int pair) {
      int a = Variables.first(pair);
      int b = Variables.second(pair);
      int before = count;
      point.work += 8L * before;
      count = 0;
      for (int i = 0; i < before; i++) {
        int c = Variables.first(candidates[i]);
        int d = Variables.second(candidates[i]);
        if (c != a && c != b && d != a && d != b) {
          keep(candidates[i], gains[i] - price(a, b, c, d));
        }
      }
    }

    private void keep(int pair, float gain) {
      candidates[count] = pair;
      gains[count] = gain;
      count += gain > MIN_GAIN ? 1 : 0;
    }

    private float price(int a, int b, int c, int d) {
      float[] atA = graph.value[a];
      float[] atB = graph.value[b];
      float sum = 4 - atA[c] - atA[d] - atB[c] - atB[d];
      float least = Math.min(Math.min(atA[c], atA[d]), Math.min(atB[c], atB[d]));
      return Math.min(sum / 2, sum - (1 - least));
    }

    /** Writes the row doubled, which makes its coefficients whole. */
    private void write(int size) {
      int limit = 2 - 2 * size;
      forms.setLength(0);
      for (int i = 0; i < size; i++) {
        point.append(-2, chosen[i]);
        for (int k = 0; k < i; k++) {
          limit += writePrice(chosen[i], chosen[k]);
        }
      }
      if (point.isCertified()) {
        int[] ends = new int[2 * size];
        Arrays.setAll(
            ends,
            i -> i % 2 == 0 ? Variables.first(chosen[i / 2]) : Variables.second(chosen[i / 2]));
        point.because("non-edges " + forms, ends);
      }
      point.atMost(limit);
    }

    /** Writes the cheaper form of a price, and returns the sum of its coefficients. */
    private int writePrice(int pair, int other) {
      int[] from = {Variables.first(pair), Variables.second(pair)};
      int[] to = {Variables.first(other), Variables.second(other)};
      float[] lack = new float[4];
      int most = 0;
      for (int i = 0; i < 4; i++) {
        lack[i] = 1 - graph.value[from[i / 2]][to[i % 2]];
        most = lack[i] > lack[most] ? i : most;
      }
      boolean ofThree = 2 * lack[most] > lack[0] + lack[1] + lack[2] + lack[3];
      for (int i = 0; i < 4; i++) {
        point.term(!ofThree ? 1 : i == most ? 0 : 2, from[i / 2], to[i % 2]);
      }
      forms.append(ofThree ? 1 + most : 0);
      return ofThree ? 6 : 4;
    }
  }
}
