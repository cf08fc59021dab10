package io.fedit.fpt;

import io.fedit.editing.Problem;
import java.math.BigDecimal;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** The built-in search strategies; all but the first are from Spinner, section 3.4. */
enum SearchStrategies implements SearchStrategy {
  /** Makes one pass, down from the best known solution. */
  BRANCH_AND_BOUND {
    @Override
    public long nextLimit(SearchHistory history) {
      return Problem.INFINITE;
    }
  },

  /** Decides whether there is a solution within the maximum cost. */
  FIXED {
    @Override
    public long nextLimit(SearchHistory history) {
      return history.problem().maxCost();
    }

    @Override
    public boolean stopsAtMaxCost() {
      return true;
    }
  },

  /** Raises the limit by 1 in the user's scale. */
  BY_ONE {
    @Override
    public long nextLimit(SearchHistory history) {
      return raise(history, history.problem().instance().costs().toUnits(BigDecimal.ONE));
    }
  },

  /** Raises the limit by the smallest positive cost. */
  BY_MIN_COST {
    @Override
    public long nextLimit(SearchHistory history) {
      return raise(history, history.smallestCost());
    }
  },

  /** Raises the limit so far that half of the pruned nodes would have been kept. */
  PRUNE_PREVENTION {
    @Override
    public long nextLimit(SearchHistory history) {
      long sparing = history.limitSparing(0.5);
      int last = history.passes() - 1;
      // A bound that fixes pairs cuts the tree without pruning a node. Then the steps double.
      if (last >= 1 && history.nodes(last) <= history.nodes(last - 1)) {
        long step = history.limit(last) - history.limit(last - 1);
        return Math.max(sparing, history.limit(last) + 2 * step);
      }
      return sparing;
    }
  },

  /** Fits an exponential to the last three passes, and aims for twice as many nodes. */
  EXPONENTIAL {
    @Override
    public long nextLimit(SearchHistory history) {
      long least = PRUNE_PREVENTION.nextLimit(history);
      int last = history.passes() - 1;
      if (last < 1) {
        return least;
      }
      SimpleRegression growth = new SimpleRegression();
      for (int pass = Math.max(0, last - 2); pass <= last; pass++) {
        growth.addData(
            (double) (history.limit(pass) - history.limit(0)),
            Math.log((double) history.nodes(pass)));
      }
      double most = 4.0 * (double) (history.limit(last) - history.limit(0));
      double doubling =
          growth.getSlope() > 0
              ? (Math.log(2.0 * (double) history.nodes(last)) - growth.getIntercept())
                  / growth.getSlope()
              : most;
      return Math.max(least, history.limit(0) + (long) Math.min(most, doubling));
    }
  };

  private static long raise(SearchHistory history, long step) {
    return history.passes() == 0 ? history.lowerBound() : history.lowerBound() - 1 + step;
  }
}
