package io.fedit.listing;

import java.util.Arrays;

/** A copy of a pattern, which proves that a graph is not free of it. Immutable. */
public final class Witness {
  private final Pattern pattern;
  private final int[] vertices;

  Witness(Pattern pattern, int[] vertices) {
    this.pattern = pattern;
    this.vertices = vertices;
  }

  public Pattern pattern() {
    return pattern;
  }

  /** Returns a new array with the graph's vertex for each vertex of the pattern. */
  public int[] vertices() {
    return vertices.clone();
  }

  @Override
  public String toString() {
    return pattern + " on " + Arrays.toString(vertices);
  }
}
