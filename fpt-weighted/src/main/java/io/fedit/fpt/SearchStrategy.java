package io.fedit.fpt;

/**
 * Chooses the cost limit of each pass through the search tree (Spinner, section 3.4). A pass that
 * finds a solution goes on to the cheapest one and is the last. The option {@code fpt.search}
 * selects a strategy. It serves many searches at once, so it keeps no state.
 */
@FunctionalInterface
public interface SearchStrategy {
  /**
   * Returns the next limit, in the units of the history's problem. The search raises it to the
   * proven lower bound and keeps it below the best solution, so every value is safe.
   */
  long nextLimit(SearchHistory history);

  /** Returns whether any solution within the problem's maximum cost ends the search. */
  default boolean stopsAtMaxCost() {
    return false;
  }
}
