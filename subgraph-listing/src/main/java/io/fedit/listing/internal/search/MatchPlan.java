package io.fedit.listing.internal.search;

import io.fedit.listing.Pattern;
import io.fedit.listing.internal.pattern.Embeddings;
import io.fedit.listing.internal.pattern.Target;
import io.fedit.listing.internal.pattern.Traits;
import java.util.Arrays;

/**
 * The order in which a matcher places the vertices of a pattern, with the conditions that break its
 * symmetries (Grochow and Kellis, 2007): of all embeddings onto one copy exactly one meets them.
 */
final class MatchPlan {
  /** The pattern's vertex that each step places. */
  final int[] order;

  /** For each step, the earlier steps it is adjacent to, as a bit set. */
  final int[] adjacent;

  /** For each step, the earlier steps whose graph vertices must be smaller, as a bit set. */
  final int[] above;

  /** Plans a search whose first steps are given: the caller places {@code anchors}. */
  MatchPlan(Target target, int... anchors) {
    Pattern pattern = target.pattern();
    int size = pattern.size();
    order = Arrays.copyOf(anchors, size);
    adjacent = new int[size];
    above = new int[size];
    int placed = 0;
    for (int step = 0; step < size; step++) {
      if (step >= anchors.length) {
        order[step] = mostConstrained(pattern, placed);
      }
      placed |= 1 << order[step];
      for (int earlier = 0; earlier < step; earlier++) {
        adjacent[step] |= pattern.hasEdge(order[step], order[earlier]) ? 1 << earlier : 0;
      }
    }
    // Each vertex must be the smallest of its orbit under the stabiliser of those before it.
    for (int step = anchors.length; step < size; step++) {
      int[] from = Arrays.copyOf(order, step + 1);
      int[] to = from.clone();
      for (int later = step + 1; later < size; later++) {
        to[step] = order[later];
        above[later] |= Embeddings.hasAutomorphism(target, from, to) ? 1 << step : 0;
      }
    }
  }

  private static int mostConstrained(Pattern pattern, int placed) {
    int best = -1;
    int bestScore = -1;
    for (int v = 0; v < pattern.size(); v++) {
      int score =
          Integer.bitCount(Traits.neighbors(pattern, v) & placed) * Pattern.MAX_SIZE
              + pattern.degree(v);
      if ((placed >>> v & 1) == 0 && score > bestScore) {
        best = v;
        bestScore = score;
      }
    }
    return best;
  }

  /** Returns whether a later step is adjacent to this one, and not to an earlier one. */
  boolean leadsAway(int step, int earlier) {
    for (int later = step + 1; later < adjacent.length; later++) {
      if ((adjacent[later] & (1 << step | 1 << earlier)) == 1 << step) {
        return true;
      }
    }
    return false;
  }

  /** Returns the smallest vertex that a step may take, given a partial copy in pattern order. */
  int lowest(int step, int[] copy) {
    int lowest = 0;
    for (int rest = above[step]; rest != 0; rest &= rest - 1) {
      lowest = Math.max(lowest, copy[order[Integer.numberOfTrailingZeros(rest)]] + 1);
    }
    return lowest;
  }
}
