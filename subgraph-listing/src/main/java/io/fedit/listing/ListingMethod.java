package io.fedit.listing;

import java.util.Locale;

/**
 * An algorithm that a {@link Lister} can be told to use for the patterns it applies to. All list
 * the same copies. They follow Spinner, <i>Weighted F-free Edge Editing</i>, 2019, chapter 2. Paths
 * and cycles must be numbered in their order, as {@code P5} and {@code C5} are.
 */
public enum ListingMethod {
  /** The fastest method for each pattern. */
  AUTO,
  /** For P3: extends each edge by a vertex. */
  EDGE_EXPANSION,
  /** For P3: intersects the neighbourhoods of each non-edge. */
  OUTER_VERTICES,
  /** For C4 and P4: extends each edge at both ends. */
  CENTRAL_EDGE,
  /** For paths and cycles: grows a path at one end. */
  ENDPOINT,
  /** For paths and cycles from 4 vertices on: grows a path by one vertex at each end. */
  MIDPOINT,
  /** For paths and cycles from 5 vertices on: grows a path by two vertices at each end. */
  DOUBLE_MIDPOINT,
  /** For any pattern: backtracking with symmetry breaking. */
  MATCHER;

  /** Returns the name on the command line, such as {@code central-edge}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
