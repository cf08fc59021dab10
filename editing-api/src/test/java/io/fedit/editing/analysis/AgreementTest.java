package io.fedit.editing.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import io.fedit.graph.Partition;
import java.util.Random;
import org.junit.jupiter.api.Test;

class AgreementTest {
  /** Each letter is a vertex's group, and a question mark an unknown one. */
  private static Agreement compare(String groups, int... communities) {
    return Agreement.of(
        Partition.of(communities),
        v -> groups.charAt(v) == '?' ? null : groups.substring(v, v + 1));
  }

  @Test
  void matchesAnExampleWorkedByHand() {
    Agreement agreement = compare("xxxyyy?", 0, 0, 1, 1, 2, 2, 2);
    assertThat(agreement.vertexCount()).isEqualTo(6);
    assertThat(agreement.adjustedRandIndex()).isCloseTo(0.8 / 3.3, within(1e-12));
    assertThat(agreement.normalizedMutualInformation())
        .isCloseTo(4 * Math.log(2) / 3 / Math.log(6), within(1e-12));
    assertThat(agreement.fMeasure()).isCloseTo(0.8, within(1e-12));
    assertThat(agreement.pairPrecision()).isEqualTo(2.0 / 3);
    assertThat(agreement.pairRecall()).isEqualTo(2.0 / 6);
  }

  @Test
  void theFMeasureWeighsGroupsAndNotCommunities() {
    assertThat(compare("xxxy", 0, 0, 0, 0).fMeasure())
        .isCloseTo((3 * 6.0 / 7 + 2.0 / 5) / 4, within(1e-12));
  }

  @Test
  void trivialDivisionsGiveNumbers() {
    String perfect = "adjusted Rand index 1.000, NMI 1.000, F-measure 1.000";
    assertThat(compare("xxx", 0, 0, 0)).hasToString(perfect);
    assertThat(compare("xyz", 0, 1, 2)).hasToString(perfect);
    assertThat(compare("x??", 0, 0, 2)).hasToString(perfect);
    assertThat(compare("xxx", 0, 1, 2))
        .hasToString("adjusted Rand index 0.000, NMI 0.000, F-measure 0.500");
    assertThatIllegalArgumentException().isThrownBy(() -> compare("??", 0, 1));
  }

  @Test
  void theRandIndexMatchesACountOfAllPairs() {
    Random random = new Random(1);
    for (int round = 0; round < 100; round++) {
      int[] found = random.ints(20, 0, 4).toArray();
      int[] known = random.ints(20, 0, 3).toArray();
      double[][] pairs = new double[2][2];
      for (int u = 0; u < found.length; u++) {
        for (int v = 0; v < u; v++) {
          pairs[found[u] == found[v] ? 1 : 0][known[u] == known[v] ? 1 : 0]++;
        }
      }
      double expected =
          2
              * (pairs[0][0] * pairs[1][1] - pairs[0][1] * pairs[1][0])
              / ((pairs[0][0] + pairs[0][1]) * (pairs[0][1] + pairs[1][1])
                  + (pairs[0][0] + pairs[1][0]) * (pairs[1][0] + pairs[1][1]));
      assertThat(Agreement.of(Partition.of(found), v -> "g" + known[v]).adjustedRandIndex())
          .isCloseTo(expected, within(1e-12));
    }
  }
}
