package io.fedit.fpt;

/** How a tree is searched. */
record Strategies(LowerBound bound, BranchingRule branching, SearchStrategy search) {
  static final Strategies DEFAULT =
      new Strategies(
          LowerBounds.FRACTIONAL, BranchingRules.FRACTIONAL, SearchStrategies.BRANCH_AND_BOUND);
}
