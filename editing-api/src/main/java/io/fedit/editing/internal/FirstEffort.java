package io.fedit.editing.internal;

/**
 * The effort that a heuristic gets before an exact editor starts. It grows with the graph, since a
 * proof soon takes over on a small one. Later turns of the heuristic make up for what is left out.
 */
public final class FirstEffort {
  private static final double LEAST = 0.1;
  private static final double USUAL = 0.7;
  private static final double EDGES_PER_EFFORT = 120_000;

  private FirstEffort() {}

  /** Returns the effort for a component of so many edges, raised by a factor. */
  public static double of(int edges, double factor) {
    return Math.max(LEAST, factor * Math.min(USUAL, edges / EDGES_PER_EFFORT));
  }
}
