package io.fedit.ilp.internal.mip;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

class RowPoliciesTest {
  @Test
  void sparseSkipsACopyWithNoNewPairUntilTheNextRound() {
    Predicate<int[]> round = RowPolicies.SPARSE.startRound(6);
    assertThat(round).accepts(new int[] {0, 1, 3}, new int[] {1, 2, 4}, new int[] {0, 2, 5});
    assertThat(round).rejects(new int[] {0, 1, 2});
    assertThat(RowPolicies.SPARSE.startRound(6)).accepts(new int[] {0, 1, 2});
  }
}
