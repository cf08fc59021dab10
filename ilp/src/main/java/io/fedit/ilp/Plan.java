package io.fedit.ilp;

import io.fedit.listing.Family;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * How branch-and-cut goes about a family, worked out once for all kernels.
 *
 * @param rootPatience how far ahead the root's {@link Pace} looks
 */
record Plan(List<Separator> separators, Brancher.Rule rule, double rootPatience) {
  private static final double PATIENCE = 15;

  /** The cluster rows nearly always close the gap in the end, while one pair decides little. */
  private static final double CLUSTER_PATIENCE = 100;

  static Plan of(Family family, Collection<Separator> installed, Brancher.Rule rule) {
    List<Separator> separators = new ArrayList<>();
    installed.stream().filter(separator -> separator.holdsFor(family)).forEach(separators::add);
    if (!Implications.hasOwnRows(family)) {
      separators.add(new PatternRows(family));
    }
    return new Plan(
        separators, rule, Implications.isWithinCluster(family) ? CLUSTER_PATIENCE : PATIENCE);
  }
}
