package io.fedit.editing.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ProspectTest {
  @Test
  void aWideGapThatStandsStillIsGivenUpAboutHalfway() {
    assertThat(percentAtWhichItGivesUp(used -> 0.3)).isBetween(40, 50);
  }

  @Test
  void aGapThatIsClosingOrTinyIsNot() {
    assertThat(percentAtWhichItGivesUp(used -> 0.5 * (1 - used))).isEqualTo(100);
    assertThat(percentAtWhichItGivesUp(used -> 0.004)).isEqualTo(100);
  }

  private static int percentAtWhichItGivesUp(DoubleUnaryOperator gap) {
    Prospect prospect = new Prospect();
    return IntStream.range(0, 100)
        .filter(percent -> prospect.isHopeless(percent / 100.0, gap.applyAsDouble(percent / 100.0)))
        .findFirst()
        .orElse(100);
  }
}
