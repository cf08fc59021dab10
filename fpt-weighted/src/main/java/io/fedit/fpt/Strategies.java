package io.fedit.fpt;

import io.fedit.relaxation.internal.SeparatorSet;
import io.fedit.relaxation.internal.cuts.BuiltInSeparators;

/** How a tree is searched. */
record Strategies(
    LowerBound bound, BranchingRule branching, SearchStrategy search, SeparatorSet separators) {
  static final Strategies DEFAULT =
      new Strategies(
          LowerBounds.FRACTIONAL, BranchingRules.FRACTIONAL, SearchStrategies.BRANCH_AND_BOUND);

  /** Takes the built-in separators. */
  Strategies(LowerBound bound, BranchingRule branching, SearchStrategy search) {
    this(bound, branching, search, new BuiltInSeparators());
  }
}
