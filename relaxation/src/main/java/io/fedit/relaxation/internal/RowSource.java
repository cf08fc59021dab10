package io.fedit.relaxation.internal;

import io.fedit.listing.Family;

/**
 * Finds rows that every solution satisfies and a fractional point does not. Branch-and-cut uses all
 * separators that hold for the family; a plug-in adds one with {@code bindStrategy(RowSource.class,
 * name)}.
 *
 * <p>A separator may miss rows, which only costs time. A row that some free graph violates makes
 * proofs false. One object serves all threads, so it keeps its state in locals.
 */
public interface RowSource {
  /** Returns whether every graph that is free of the family satisfies this separator's rows. */
  boolean holdsFor(Family family);

  /**
   * Returns whether this separator should wait until the others have done what they can, and then
   * get a share of the work that follows the use of its rows. If not, it is called in every round.
   */
  default boolean isCostly() {
    return false;
  }

  /** Looks at the point, and adds violated rows to it until it says to stop. */
  void separate(FractionalPoint point);
}
