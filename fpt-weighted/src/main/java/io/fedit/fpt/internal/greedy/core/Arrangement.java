package io.fedit.fpt.internal.greedy.core;

import java.util.function.DoubleSupplier;

/** A free graph, given by a place for each vertex: in the <em>core</em>, a clique, or outside. */
interface Arrangement {
  /** Moves a vertex to the place of the highest gain plus noise, and returns the work done. */
  long move(int vertex, DoubleSupplier noise);

  /** Returns the vertices of the core. */
  int[] core();

  /** Returns how many of the first vertices of {@link #core} are joined to v in any case. */
  int joinedPrefix(int v);

  /** Returns whether an edge of the input stays. */
  boolean keeps(int u, int v);

  /** Returns whether a pair that is no edge of the input becomes one. */
  boolean inserts(int u, int v);
}
