package io.fedit.fpt;

/**
 * Tells the search tree which nodes hold no cheap solution. The option {@code fpt.bound} selects
 * one. It serves many searches at once, so all state belongs in its estimators.
 */
@FunctionalInterface
public interface LowerBound {
  /** Returns the estimator for one thread, whose search is at its root. */
  Estimator attach(SearchNode node);

  /** Bounds whatever node the search is at. */
  @FunctionalInterface
  interface Estimator {
    /**
     * Returns a cost that no solution below the node undercuts, the node's own {@link
     * SearchNode#cost()} included; {@link io.fedit.editing.Problem#INFINITE} if there is none.
     *
     * @param limit solutions that cost more do not matter. Any larger result prunes the node, and
     *     the estimator may {@link SearchNode#fix} a pair on which all other solutions agree.
     */
    long bound(long limit);
  }
}
