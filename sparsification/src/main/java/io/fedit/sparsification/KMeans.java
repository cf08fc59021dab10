package io.fedit.sparsification;

import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Random;

/**
 * Moves pivots from the rim of a graph to the middle of their regions: k-means on the vectors of
 * distances to the first pivots, with each centre replaced by the nearest member of its cluster
 * ("k-means sp" in section 8.4.1 of the thesis).
 */
final class KMeans {
  private static final int DIMENSIONS = 25;
  private static final int ROUNDS = 50;
  // More points than this do not place a centre any better.
  private static final int POINTS_PER_CENTRE = 50;

  private KMeans() {}

  /** Returns a distinct vertex for each pivot. */
  static int[] centres(Pivots pivots, Random random) {
    int k = pivots.count();
    int[] sample = sample(pivots, random);
    float[][] points = new float[sample.length][Math.min(DIMENSIONS, k)];
    for (int i = 0; i < points.length; i++) {
      for (int axis = 0; axis < points[i].length; axis++) {
        points[i][axis] = pivots.distances(axis)[sample[i]];
      }
    }
    int[] centres = Renumbering.identity(k);
    for (int round = 0; round < ROUNDS; round++) {
      int[] moved = recentre(points, centres, assign(points, centres));
      if (Arrays.equals(moved, centres)) {
        break;
      }
      centres = moved;
    }
    return Arrays.stream(centres).map(point -> sample[point]).toArray();
  }

  /** Returns the pivots' vertices, followed by random other ones. */
  private static int[] sample(Pivots pivots, Random random) {
    int[] shuffled = IntArrays.shuffle(Renumbering.identity(pivots.distances(0).length), random);
    int[] position = Renumbering.inverse(shuffled);
    for (int pivot = 0; pivot < pivots.count(); pivot++) {
      int from = position[pivots.vertex(pivot)];
      position[shuffled[pivot]] = from;
      IntArrays.swap(shuffled, pivot, from);
    }
    return Arrays.copyOf(shuffled, Math.min(shuffled.length, POINTS_PER_CENTRE * pivots.count()));
  }

  private static int[] assign(float[][] points, int[] centres) {
    int[] clusters = new int[points.length];
    for (int i = 0; i < points.length; i++) {
      float best = Float.POSITIVE_INFINITY;
      for (int cluster = 0; cluster < centres.length; cluster++) {
        float distance = squaredDistance(points[i], points[centres[cluster]], best);
        if (distance < best) {
          best = distance;
          clusters[i] = cluster;
        }
      }
    }
    // Centres with equal vectors keep at least themselves, so they stay distinct.
    for (int cluster = 0; cluster < centres.length; cluster++) {
      clusters[centres[cluster]] = cluster;
    }
    return clusters;
  }

  private static int[] recentre(float[][] points, int[] centres, int[] clusters) {
    float[][] means = new float[centres.length][points[0].length];
    int[] sizes = new int[centres.length];
    for (int i = 0; i < points.length; i++) {
      float[] mean = means[clusters[i]];
      sizes[clusters[i]]++;
      for (int axis = 0; axis < mean.length; axis++) {
        mean[axis] += (points[i][axis] - mean[axis]) / sizes[clusters[i]];
      }
    }
    int[] moved = centres.clone();
    for (int i = 0; i < points.length; i++) {
      float[] mean = means[clusters[i]];
      float best = squaredDistance(points[moved[clusters[i]]], mean, Float.POSITIVE_INFINITY);
      if (squaredDistance(points[i], mean, best) < best) {
        moved[clusters[i]] = i;
      }
    }
    return moved;
  }

  /** Stops adding once the limit is reached. */
  private static float squaredDistance(float[] a, float[] b, float limit) {
    float sum = 0;
    for (int axis = 0; axis < a.length && sum < limit; axis++) {
      sum += (a[axis] - b[axis]) * (a[axis] - b[axis]);
    }
    return sum;
  }
}
