package io.fedit.relaxation.internal.cuts;

import io.fedit.listing.Family;
import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.Derivation;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;
import java.util.Arrays;
import java.util.List;

/**
 * The rows that hold for any family: wherever a pattern is laid on the vertices, the values differ
 * from it by at least 1 in all, its {@link Shapes open pairs} aside. For each place of the
 * pattern's first two vertices, a bounded backtracking search looks for the closest fit.
 */
final class PatternRows implements RowSource {
  /** The candidates that one search may look at. */
  private static final int BUDGET = 400;

  /** A search goes on only for a fit that is this much closer. */
  private static final float WORTHWHILE = 0.05f;

  private final List<int[][]> shapes;

  PatternRows(Family family) {
    shapes = Shapes.of(family);
  }

  @Override
  public Use onWhole() {
    return Use.EVERY_ROUND;
  }

  @Override
  public boolean looksBeyondNeighbors() {
    return true;
  }

  @Override
  public void separate(FractionalPoint point) {
    int offset = point.random.nextInt(shapes.size());
    for (int i = 0; i < shapes.size(); i++) {
      int[][] shape = shapes.get((i + offset) % shapes.size());
      new Search(point, reorder(shape, point.random.nextInt(shape.length))).run();
    }
  }

  /** Renumbers a shape so that each vertex has as many edges as can be to those before it. */
  private static int[][] reorder(int[][] shape, int first) {
    int size = shape.length;
    int[] order = new int[size];
    int[] ties = new int[size];
    int next = first;
    for (int i = 0; i < size; i++) {
      order[i] = next;
      ties[next] = Integer.MIN_VALUE;
      for (int v = 0; v < size; v++) {
        ties[v] += Math.max(0, shape[order[i]][v]);
      }
      for (int v = 0; v < size; v++) {
        next = ties[v] > ties[next] ? v : next;
      }
    }
    int[][] reordered = new int[size][size];
    for (int i = 0; i < size; i++) {
      int[] row = shape[order[i]];
      Arrays.setAll(reordered[i], k -> row[order[k]]);
    }
    return reordered;
  }

  private static final class Search {
    private final FractionalPoint point;
    private final int[][] shape;
    private final int[] image;
    private final int[] best;
    private final int[][] candidates;
    private final long[] set;
    private float bestDistance;
    private int budget;

    Search(FractionalPoint point, int[][] shape) {
      this.point = point;
      this.shape = shape;
      image = new int[shape.length];
      best = new int[shape.length];
      candidates = new int[shape.length][point.vertexCount()];
      set = new long[Bits.words(point.vertexCount())];
    }

    void run() {
      for (int v : point.starts()) {
        image[0] = v;
        int count = listCandidates(1);
        for (int i = 0; i < count; i++) {
          if (point.shouldStop()) {
            return;
          }
          image[1] = candidates[1][i];
          bestDistance = 1 - FractionalPoint.MIN_VIOLATION;
          budget = BUDGET;
          if (extend(2, distance(1))) {
            write();
          }
          point.work += (long) (BUDGET - budget) * shape.length;
        }
      }
    }

    /** Returns whether it found a closer fit than the best so far. */
    private boolean extend(int depth, float distance) {
      if (distance >= bestDistance) {
        return false;
      }
      if (depth == shape.length) {
        bestDistance = distance - WORTHWHILE;
        System.arraycopy(image, 0, best, 0, depth);
        return true;
      }
      int count = listCandidates(depth);
      int offset = count == 0 ? 0 : point.random.nextInt(count);
      boolean found = false;
      for (int i = 0; i < count && budget > 0 && distance < bestDistance; i++) {
        budget--;
        image[depth] = candidates[depth][i + offset < count ? i + offset : i + offset - count];
        found |= extend(depth + 1, distance + distance(depth));
      }
      return found;
    }

    /** Lists the vertices at which no single pair with an earlier vertex is wholly wrong. */
    private int listCandidates(int depth) {
      Arrays.fill(set, -1L);
      set[set.length - 1] >>>= -point.vertexCount();
      for (int k = 0; k < depth; k++) {
        int sign = shape[depth][k];
        long[] row = sign > 0 ? point.graph.support[image[k]] : point.graph.full[image[k]];
        for (int i = 0; i < set.length && sign != 0; i++) {
          set[i] &= sign > 0 ? row[i] : ~row[i];
        }
        Bits.set(set, image[k], false);
      }
      int count = Bits.list(set, candidates[depth]);
      point.work += (long) depth * set.length + count;
      return count;
    }

    private float distance(int depth) {
      float[] x = point.graph.value[image[depth]];
      float sum = 0;
      for (int k = 0; k < depth; k++) {
        sum += Math.max(0, shape[depth][k]) - shape[depth][k] * x[image[k]];
      }
      return sum;
    }

    private void write() {
      int edges = 0;
      for (int i = 0; i < shape.length; i++) {
        for (int k = 0; k < i; k++) {
          point.term(shape[i][k], best[i], best[k]);
          edges += Math.max(0, shape[i][k]);
        }
      }
      if (point.isCertified()) {
        point.because(Derivation.patternKind(shape), best);
      }
      point.atMost(edges - 1);
    }
  }
}
