package io.fedit.relaxation.internal;

/**
 * A separator: it finds rows that every solution satisfies and a fractional point does not. One
 * object serves all threads.
 */
public interface RowSource {
  /** How often a source gets a turn. */
  enum Use {
    EVERY_ROUND,
    /** Once the others have done what they can, and then as much as its rows turn out to help. */
    AS_IT_PAYS,
    NEVER
  }

  /** Says how the source is used on a problem that is small enough to be seen whole. */
  Use onWhole();

  /** Says how the source is used on the windows of a large problem. */
  default Use onWindows() {
    return onWhole();
  }

  /** Returns whether its windows need vertices beyond the neighbours of their centres. */
  default boolean looksBeyondNeighbors() {
    return false;
  }

  /** Returns whether the rows have skeleton variables. */
  default boolean usesSkeleton() {
    return false;
  }

  /** Returns whether it gives each row a derivation that a certificate can state. */
  default boolean certifies() {
    return true;
  }

  /** Looks at the point, and adds violated rows to it until it says to stop. */
  void separate(FractionalPoint point);
}
