package io.fedit.relaxation.internal;

/**
 * What lies behind a {@link FractionalPoint}: it knows the skeleton variables and takes the rows.
 */
public interface RowStore {
  /** Returns whether u comes before v in the order that {@link Variables inversions} go against. */
  boolean precedes(int u, int v);

  /** Returns the value of a pair's inversion. */
  float inversion(int u, int v);

  /** Adds a row unless it is there, and moves its variables at once. Returns the terms it added. */
  int add(RowDraft row);
}
