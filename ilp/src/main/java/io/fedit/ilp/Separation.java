package io.fedit.ilp;

import io.fedit.relaxation.internal.Bits;
import io.fedit.relaxation.internal.FractionalPoint;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * A fractional solution, and the place where a {@link Separator} writes the rows that cut it off.
 * The variable x(uv) is 1 if uv is an edge of the result. If all free graphs are quasi-threshold,
 * y(u,v) is 1 if u is above v in its skeleton, so that x(uv) = y(u,v) + y(v,u).
 *
 * <p>It shows a small problem whole. Of a large one it shows a <em>window</em>, the vertex 0 and a
 * few hundred around it, and the separator is called for one window after the other. Vertices are
 * numbered from 0, in another order than in the input. The values change with each row that is
 * added. Not thread-safe.
 */
public final class Separation {
  private final FractionalPoint point;
  private final boolean hasSkeleton;

  Separation(FractionalPoint point, boolean hasSkeleton) {
    this.point = point;
    this.hasSkeleton = hasSkeleton;
  }

  public int vertexCount() {
    return point.vertexCount();
  }

  /** Returns the vertices to search from: the centre of a window, or else all, in random order. */
  public int[] starts() {
    return point.starts();
  }

  /** Returns x(uv), from 0 to 1, for two distinct vertices. */
  public double value(int u, int v) {
    return point.value(u, v);
  }

  /** Returns a new array of the vertices u with x(uv) noticeably above 0, ascending. */
  public int[] neighbors(int v) {
    int[] all = new int[vertexCount()];
    int count = Bits.list(point.graph.support[v], all);
    point.work += count;
    return Arrays.stream(all, 0, count).filter(u -> point.value(u, v) > 0).toArray();
  }

  /**
   * Returns y(u,v). It may be below 0, which means the same as 0.
   *
   * @throws IllegalStateException unless all free graphs are quasi-threshold
   */
  public double above(int u, int v) {
    checkSkeleton();
    checkPair(u, v);
    return point.above(u, v);
  }

  /** Returns a source of randomness that follows the run's seed. */
  public RandomGenerator random() {
    return point.random;
  }

  /**
   * Adds {@code coefficient * x(uv)} to the row being written. Name each pair once in a row.
   *
   * @throws IllegalArgumentException if u equals v, or the coefficient is outside -127 to 127
   */
  public Separation term(int coefficient, int u, int v) {
    checkTerm(coefficient, u, v);
    point.term(coefficient, u, v);
    return this;
  }

  /**
   * Like {@link #term}, for y(u,v). The row has to hold for every skeleton of every free graph.
   *
   * @throws IllegalStateException unless all free graphs are quasi-threshold
   */
  public Separation termAbove(int coefficient, int u, int v) {
    checkSkeleton();
    checkTerm(coefficient, u, v);
    point.termAbove(coefficient, u, v);
    return this;
  }

  /** Ends the row: its terms add up to at most {@code limit}. */
  public void atMost(int limit) {
    point.atMost(limit);
  }

  /** Returns whether there are enough rows for now, or the time is up. Cheap enough for loops. */
  public boolean shouldStop() {
    return point.shouldStop();
  }

  private void checkTerm(int coefficient, int u, int v) {
    checkPair(u, v);
    if (coefficient < -Byte.MAX_VALUE || coefficient > Byte.MAX_VALUE) {
      throw new IllegalArgumentException(
          "a coefficient must be within 127 of 0, not " + coefficient);
    }
  }

  private void checkPair(int u, int v) {
    if (u == v || Math.min(u, v) < 0 || Math.max(u, v) >= vertexCount()) {
      throw new IllegalArgumentException("no pair of vertices: " + u + ", " + v);
    }
  }

  private void checkSkeleton() {
    if (!hasSkeleton) {
      throw new IllegalStateException("only quasi-threshold graphs have a skeleton");
    }
  }
}
