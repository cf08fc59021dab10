package io.fedit.ilp.internal.tree;

import io.fedit.listing.Family;
import io.fedit.relaxation.internal.RowSource;
import io.fedit.relaxation.internal.cuts.Implications;
import io.fedit.relaxation.internal.cuts.PatternRows;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/**
 * How branch-and-cut goes about a family, worked out once for all kernels.
 *
 * @param rootPatience how far ahead the root's {@link Pace} looks
 */
public record Plan(List<RowSource> separators, Brancher.Rule rule, double rootPatience) {
  private static final double PATIENCE = 15;

  /** The cluster rows nearly always close the gap in the end, while one pair decides little. */
  private static final double CLUSTER_PATIENCE = 100;

  public static Plan of(Family family, Collection<RowSource> installed, Brancher.Rule rule) {
    List<RowSource> separators = new ArrayList<>();
    installed.stream().filter(separator -> separator.holdsFor(family)).forEach(separators::add);
    if (!Implications.hasOwnRows(family)) {
      separators.add(new PatternRows(family));
    }
    return new Plan(
        separators, rule, Implications.isWithinCluster(family) ? CLUSTER_PATIENCE : PATIENCE);
  }
}
