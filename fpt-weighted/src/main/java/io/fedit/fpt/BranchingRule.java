package io.fedit.fpt;

/**
 * Decides how the search tree splits a node. The option {@code fpt.branching} selects one. It
 * serves many searches at once, so all state belongs in its selectors.
 */
@FunctionalInterface
public interface BranchingRule {
  /** Returns the selector for one thread, whose search is at its root. */
  Selector attach(SearchNode node);

  /** Splits whatever node the search is at. */
  @FunctionalInterface
  interface Selector {
    /** Is called after the lower bound, and only at a node that has a conflict. */
    Branching select();
  }
}
