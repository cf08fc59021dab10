package io.fedit.relaxation.internal.cuts;

import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.Derivation;
import io.fedit.relaxation.internal.FractionalGraph;
import io.fedit.relaxation.internal.FractionalPoint;
import io.fedit.relaxation.internal.RowSource;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.List;

/**
 * Places {@link Facet}s where they are violated. It copies the values of a <em>pool</em> of
 * vertices around a fractional pair into small matrices. A facet starts at two random vertices of
 * the pool, and then one of its vertices after the other moves to where the left side is largest.
 */
final class FacetRows implements RowSource {
  private static final int POOL = 48;
  private static final int STARTS_PER_VERTEX = 4;
  private static final int MOVES_PER_VERTEX = 2;
  private static final float MIN_VIOLATION = 0.025f;

  /** Breaks ties, or all rows would crowd on the same few pairs. */
  private static final float NOISE = 0.03f;

  private final List<Facet> facets;
  private final boolean skeleton;

  FacetRows(List<Facet> facets) {
    this.facets = facets;
    skeleton = facets.stream().anyMatch(facet -> facet.usesSkeleton);
  }

  @Override
  public Use onWhole() {
    return Use.AS_IT_PAYS;
  }

  @Override
  public boolean looksBeyondNeighbors() {
    return true;
  }

  @Override
  public boolean usesSkeleton() {
    return skeleton;
  }

  @Override
  public void separate(FractionalPoint point) {
    point.forEachStart(STARTS_PER_VERTEX, new Search(point)::around);
  }

  /** Its matrices are indexed by the place in the pool. */
  private final class Search {
    private final FractionalPoint point;
    private final int[] pool;
    private final float[][] x;

    /** {@code above[i][j]} and {@code below[j][i]} are both y(i,j). */
    private final float[][] above;

    private final float[][] below;
    private final float[] gain;
    private final float[] noise;
    private int size;

    Search(FractionalPoint point) {
      this.point = point;
      pool = new int[point.vertexCount()];
      int most = Math.min(POOL, pool.length);
      x = new float[most][most];
      above = skeleton ? new float[most][most] : x;
      below = skeleton ? new float[most][most] : x;
      gain = new float[most];
      noise = new float[2 * most];
      for (int i = 0; i < noise.length; i++) {
        noise[i] = NOISE * point.random.nextFloat();
      }
    }

    void around(int v) {
      FractionalGraph graph = point.graph;
      int fractional = Bits.listDifference(graph.support[v], graph.full[v], pool);
      if (fractional == 0) {
        return;
      }
      long[] near = graph.support[pool[point.random.nextInt(fractional)]].clone();
      Arrays.setAll(near, i -> near[i] | graph.support[v][i]);
      fillPool(Bits.list(near, pool));
      for (Facet facet : facets) {
        int[] image = new int[facet.size()];
        for (int i = 0; i < size / 2 && facet.size() <= size && !point.shouldStop(); i++) {
          attempt(facet, image);
        }
      }
    }

    private void fillPool(int candidates) {
      size = Math.min(candidates, x.length);
      for (int i = 0; i < size; i++) {
        IntArrays.swap(pool, i, point.random.nextInt(i, candidates));
        for (int j = 0; j < i; j++) {
          load(i, j);
        }
      }
      point.work += 3L * size * size;
    }

    private void load(int i, int j) {
      float edge = point.value(pool[i], pool[j]);
      x[i][j] = x[j][i] = edge;
      if (skeleton) {
        above[i][j] = below[j][i] = edge == 0 ? 0 : point.above(pool[i], pool[j]);
        above[j][i] = below[i][j] = edge - above[i][j];
      }
    }

    private void attempt(Facet facet, int[] image) {
      int count = facet.size();
      int first = point.random.nextInt(count);
      Arrays.fill(image, -1);
      image[first] = point.random.nextInt(size);
      image[(first + 1) % count] = (image[first] + point.random.nextInt(1, size)) % size;
      for (int step = 2; step <= MOVES_PER_VERTEX * count; step++) {
        move(facet.coefficient, image, (first + step) % count);
      }
      if (leftSide(facet.coefficient, image) > facet.limit + MIN_VIOLATION) {
        write(facet, image);
      }
    }

    /** Moves the facet's vertex i to its best place, given those of the others. */
    private void move(int[][] coefficient, int[] image, int i) {
      System.arraycopy(noise, point.random.nextInt(size), gain, 0, size);
      for (int j = 0; j < image.length; j++) {
        if (j != i && image[j] >= 0) {
          if (coefficient[i][j] == coefficient[j][i]) {
            addToGains(coefficient[i][j], x[image[j]]);
          } else {
            addToGains(coefficient[i][j], below[image[j]]);
            addToGains(coefficient[j][i], above[image[j]]);
          }
          gain[image[j]] = Float.NEGATIVE_INFINITY;
        }
      }
      float most = Float.NEGATIVE_INFINITY;
      for (int place = 0; place < size; place++) {
        if (gain[place] > most) {
          most = gain[place];
          image[i] = place;
        }
      }
      point.work += 10 + size;
    }

    private void addToGains(float factor, float[] values) {
      if (factor != 0) {
        for (int place = 0; place < size; place++) {
          gain[place] += factor * values[place];
        }
      }
    }

    private float leftSide(int[][] coefficient, int[] image) {
      float sum = 0;
      for (int i = 0; i < image.length; i++) {
        for (int j = 0; j < i; j++) {
          sum += coefficient[j][i] * x[image[i]][image[j]];
          sum += (coefficient[i][j] - coefficient[j][i]) * above[image[i]][image[j]];
        }
      }
      return sum;
    }

    private void write(Facet facet, int[] image) {
      int[] vertices = new int[image.length];
      Arrays.setAll(vertices, i -> pool[image[i]]);
      int[][] written = new int[image.length][image.length];
      for (int i = 0; i < image.length; i++) {
        for (int j = 0; j < i; j++) {
          int down = facet.coefficient[i][j];
          int up = facet.coefficient[j][i];
          // Without skeleton variables, the pair gets the lower coefficient in both directions.
          boolean directed = point.hasSkeletonVariables(vertices[i], vertices[j]);
          written[i][j] = directed ? down : Math.min(down, up);
          written[j][i] = directed ? up : Math.min(down, up);
          point.terms(written[i][j], written[j][i], vertices[i], vertices[j]);
        }
      }
      if (point.isCertified()) {
        point.because(Derivation.localKind(written), vertices);
      }
      point.atMost(facet.limit);
      for (int i = 0; i < image.length; i++) {
        for (int j = 0; j < i; j++) {
          load(image[i], image[j]);
        }
      }
    }
  }
}
