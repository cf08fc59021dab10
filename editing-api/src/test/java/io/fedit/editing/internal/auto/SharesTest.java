package io.fedit.editing.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SharesTest {
  @Test
  void aHeuristicThatGainsGetsMostOfTheTime() {
    assertThat(shareAfter(1, 100, 10)).isGreaterThan(0.5);
  }

  @Test
  void aBoundThatRisesFastGetsNearlyAll() {
    assertThat(shareAfter(1, 1, 5000)).isLessThan(0.1);
  }

  @Test
  void whereNeitherGainsTheHeuristicsShareFallsButStaysAboveZero() {
    assertThat(shareAfter(30, 0, 0)).isPositive().isLessThan(shareAfter(1, 0, 0));
  }

  private static double shareAfter(int turns, double solutionGain, double boundGain) {
    Shares shares = new Shares();
    for (int i = 0; i < turns; i++) {
      shares.boundGained(boundGain, 1);
      shares.solutionGained(solutionGain, 1);
    }
    return shares.ofHeuristic(10_000, 10);
  }
}
