package io.fedit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class AgreementTest {
  @Test
  void pairsAreCountedAmongTheVerticesOfKnownGroup() {
    Map<String, String> communities = Map.of("a", "1", "b", "1", "c", "1", "d", "2", "e", "2");
    Map<String, String> groups = Map.of("a", "x", "b", "x", "c", "y", "d", "y", "e", "0");
    assertThat(Agreement.describe(communities, groups))
        .startsWith("4 vertices: precision 0.333, recall 0.500, adjusted Rand index 0.000");
    assertThat(Agreement.describe(groups, groups))
        .endsWith("adjusted Rand index 1.000, NMI 1.000, F-measure 1.000");
  }
}
