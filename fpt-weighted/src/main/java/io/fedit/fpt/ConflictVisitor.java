package io.fedit.fpt;

/** Receives the conflicts of a {@link SearchNode}. It must neither fix pairs nor list in turn. */
@FunctionalInterface
public interface ConflictVisitor {
  /**
   * Takes one conflict, and returns whether to go on.
   *
   * @param pairs its unmarked pairs, one of which every solution edits. The array is reused.
   * @param count how many there are; with none, the node has no solution
   */
  boolean visit(int[] pairs, int count);
}
