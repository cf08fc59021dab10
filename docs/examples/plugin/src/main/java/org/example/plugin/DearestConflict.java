package org.example.plugin;

import io.fedit.editing.Problem;
import io.fedit.fpt.LowerBound;
import io.fedit.fpt.SearchNode;
import java.util.Arrays;

/** Every solution edits a pair of each conflict, so it pays at least for the dearest conflict. */
final class DearestConflict implements LowerBound {
  @Override
  public Estimator attach(SearchNode node) {
    return limit -> {
      long[] dearest = {0};
      node.forEachConflict(
          (pairs, count) -> {
            long cheapest =
                Arrays.stream(pairs, 0, count).mapToLong(node::cost).min().orElse(Problem.INFINITE);
            dearest[0] = Math.max(dearest[0], cheapest);
            return dearest[0] <= limit - node.cost();
          });
      return dearest[0] == Problem.INFINITE ? Problem.INFINITE : node.cost() + dearest[0];
    };
  }
}
