package io.fedit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void pairsAreCountedAmongTheVerticesOfKnownGroup() {
    Map<String, String> communities = Map.of("a", "1", "b", "1", "c", "1", "d", "2", "e", "2");
    Map<String, String> groups = Map.of("a", "x", "b", "x", "c", "y", "d", "y", "e", "0");
    assertThat(Agreement.of(communities, groups)).isEqualTo(new Agreement(4, 1.0 / 3, 0.5, 0));
    assertThat(Agreement.of(groups, groups)).isEqualTo(new Agreement(4, 1, 1, 1));
  }
}
