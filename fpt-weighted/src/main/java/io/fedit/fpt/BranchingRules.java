package io.fedit.fpt;

import java.util.Arrays;

/** The built-in branching rules; all but the last are from Spinner, section 3.3. */
enum BranchingRules implements BranchingRule {
  FIRST,
  MOST_MARKED,
  MOST_ADJACENT,
  FRACTIONAL;

  @Override
  public Selector attach(SearchNode node) {
    FractionalPacking relaxation = node.relaxation();
    return switch (this) {
      case FIRST -> () -> Branching.onConflict(fewestUnmarked(node, 1));
      case MOST_MARKED -> mostMarked(node, new ConflictCounts(node));
      case MOST_ADJACENT -> new MostAdjacent(node);
      case FRACTIONAL ->
          relaxation == null ? new MostAdjacent(node) : new FractionalBranching(node, relaxation);
    };
  }

  private static Selector mostMarked(SearchNode node, ConflictCounts counts) {
    return () -> Branching.onConflict(counts.sorted(fewestUnmarked(node, Long.MAX_VALUE)));
  }

  /** Returns the unmarked pairs of the conflict that has fewest, among the first so many. */
  static int[] fewestUnmarked(SearchNode node, long conflicts) {
    var search =
        new ConflictVisitor() {
          int[] fewest = {};
          long seen;

          @Override
          public boolean visit(int[] pairs, int count) {
            if (seen++ == 0 || count < fewest.length) {
              fewest = Arrays.copyOf(pairs, count);
            }
            return count > 1 && seen < conflicts;
          }
        };
    node.forEachConflict(search);
    return search.fewest;
  }
}
