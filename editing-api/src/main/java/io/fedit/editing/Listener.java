package io.fedit.editing;

import io.fedit.graph.Edits;

/**
 * Hears from a running editor. Calls come from any of the run's threads, one at a time, and hold
 * the editor up until they return.
 */
public interface Listener {
  /** Called when the best cost or the lower bound has improved. */
  default void onProgress(Progress progress) {}

  /**
   * Called with each solution that is cheaper than all before it. It is not verified yet, and may
   * exceed the maximum cost. To save it, hand it to another thread; {@link Solver#resume} goes on
   * from it.
   */
  default void onImprovement(Edits solution) {}

  /** Called with a sentence for the user, such as why a fallback was taken. */
  default void onNote(String note) {}

  /** Called with each verified solution of a problem that {@link Problem#isListing lists} them. */
  default void onSolution(Edits solution) {}
}
