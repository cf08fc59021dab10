package io.fedit.ilp;

import io.fedit.relaxation.internal.FractionalPoint;

/**
 * A fractional solution, and the place where a {@link Separator} writes the rows that cut it off.
 * The variable x(uv) is 1 if uv is an edge of the result. Vertices are numbered from 0, in another
 * order than in the input. The values change with each row that is added. Not thread-safe.
 */
public final class Separation {
  private final FractionalPoint point;

  Separation(FractionalPoint point) {
    this.point = point;
  }

  public int vertexCount() {
    return point.vertexCount();
  }

  /** Returns x(uv), from 0 to 1, for two distinct vertices. */
  public double value(int u, int v) {
    return point.value(u, v);
  }

  /**
   * Adds {@code coefficient * x(uv)} to the row being written. Name each pair once in a row.
   *
   * @throws IllegalArgumentException if u equals v, or the coefficient is outside -127 to 127
   */
  public Separation term(int coefficient, int u, int v) {
    point.term(coefficient, u, v);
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
}
