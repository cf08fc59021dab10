package io.fedit.ilp.internal.mip;

import io.fedit.graph.BitGraph;
import io.fedit.ilp.RowPolicy;
import java.util.function.Predicate;

/** The built-in row policies. */
public enum RowPolicies implements RowPolicy {
  /** Takes every copy. */
  ALL,

  /** Skips a copy whose pairs are all in rows of this round. */
  SPARSE {
    @Override
    public Predicate<int[]> startRound(int vertexCount) {
      BitGraph covered = BitGraph.empty(vertexCount);
      return copy -> {
        boolean fresh = false;
        for (int i = 0; i < copy.length; i++) {
          for (int k = 0; k < i; k++) {
            fresh |= !covered.hasEdge(copy[i], copy[k]);
            covered.set(copy[i], copy[k], true);
          }
        }
        return fresh;
      };
    }
  },

  /** Takes one copy. */
  SINGLE {
    @Override
    public int maxRows() {
      return 1;
    }
  };

  @Override
  public Predicate<int[]> startRound(int vertexCount) {
    return copy -> true;
  }
}
