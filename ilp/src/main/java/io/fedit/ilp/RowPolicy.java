package io.fedit.ilp;

import java.util.function.Predicate;

/**
 * Chooses which forbidden subgraphs of a MIP solver's answer become rows for its next solve
 * (Spinner, Weighted F-free Edge Editing, 2019, section 3.5.2). The option {@code ilp.rows} names
 * one; a plug-in adds its own with {@code bindStrategy(RowPolicy.class, name)}. One object serves
 * all threads.
 */
@FunctionalInterface
public interface RowPolicy {
  /**
   * Starts a round. The test that is returned sees the vertices of one copy after the other, in an
   * array that is reused, and says whether it gets a row. The first copy gets one in any case.
   */
  Predicate<int[]> startRound(int vertexCount);

  /** Returns the number of rows at which a round ends. */
  default int maxRows() {
    return Integer.MAX_VALUE;
  }
}
