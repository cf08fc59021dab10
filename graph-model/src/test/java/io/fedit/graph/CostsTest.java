package io.fedit.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.fedit.graph.testing.TestGraphs;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;

class CostsTest {
  private static final Graph PATH = TestGraphs.of(4, 0, 1, 1, 2, 2, 3);

  @Test
  void theUnitIsTheCommonDivisorAndPartsKeepIt() {
    Costs costs = Costs.builder(4, 100).insertion(50).deletion(100).set(2, 1, 250).build();
    Instance instance = Instance.of(PATH, costs);
    assertThat(new long[] {instance.cost(0, 2), instance.cost(0, 1), instance.cost(1, 2)})
        .containsExactly(1, 2, 5);
    assertThat(costs.toDecimal(5)).hasToString("2.5");
    assertThat(costs.toDecimal(200)).hasToString("100");
    assertThat(costs.toUnits(new BigDecimal("2.99"))).isEqualTo(5);
    assertThat(instance.induced(new int[] {2, 1}).cost(0, 1)).isEqualTo(5);
  }

  @Test
  void thirdsConvertBothWays() {
    Costs costs = Costs.builder(4, 3).insertion(1).build();
    for (long units = 0; units < 50; units++) {
      assertThat(costs.toUnits(costs.toDecimal(units))).isEqualTo(units);
    }
  }

  @Test
  void costsThatCouldOverflowAreRefused() {
    Costs costs = Costs.builder(4, 1).set(0, 1, Long.MAX_VALUE / 2).build();
    assertThatExceptionOfType(ArithmeticException.class).isThrownBy(() -> Instance.of(PATH, costs));
  }
}
