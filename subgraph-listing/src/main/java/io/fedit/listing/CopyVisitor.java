package io.fedit.listing;

/** Receives the induced copies of a family's patterns. */
@FunctionalInterface
public interface CopyVisitor {
  /**
   * Takes one copy, and returns whether to go on.
   *
   * @param pattern the index in {@link Family#patterns}
   * @param vertices the graph's vertex for each vertex of the pattern, so its length is the
   *     pattern's size. The array is reused: do not change it, and copy it to keep it.
   */
  boolean visit(int pattern, int[] vertices);
}
