package io.fedit.fpt;

import io.fedit.fpt.internal.packing.GreedyPacking;
import io.fedit.fpt.internal.packing.LocalSearchPacking;
import io.fedit.fpt.internal.packing.Packing;

/** The built-in lower bounds; all but the last are from Spinner, section 3.2. */
enum LowerBounds implements LowerBound {
  NONE,
  SIMPLE,
  GREEDY,
  LOCAL_SEARCH,
  FRACTIONAL;

  @Override
  public Estimator attach(SearchNode node) {
    return switch (this) {
      case NONE -> limit -> node.cost();
      case SIMPLE -> simplePacking(new Packing(node));
      case GREEDY -> new GreedyPacking(node);
      case LOCAL_SEARCH -> new LocalSearchPacking(node);
      case FRACTIONAL -> new FractionalPacking(node);
    };
  }

  /** Packs conflicts in the order in which they are listed. */
  private static Estimator simplePacking(Packing packing) {
    return limit -> {
      packing.clear();
      packing.fill(limit);
      return packing.conclude(limit);
    };
  }
}
