package io.fedit.fpt;

import static org.assertj.core.api.Assertions.assertThat;

import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.listing.Families;
import org.junit.jupiter.api.Test;

class FamilyFactsTest {
  @Test
  void joinsPatternsThatDifferInOpenPairsOnly() {
    assertThat(FamilyFacts.of(Families.quasiThreshold()).shapes)
        .singleElement()
        .matches(PathSeparator::covers);
    assertThat(FamilyFacts.of(Families.threshold()).shapes)
        .singleElement()
        .matches(shape -> shape.ends(true).length == 4);
  }

  @Test
  void allowsStarsOnlyWithinQuasiThresholdGraphs() {
    assertThat(Families.builtIn())
        .filteredOn(family -> FamilyFacts.of(family).onlyQuasiThreshold)
        .containsExactly(Families.quasiThreshold(), Families.cluster(), Families.threshold());
  }
}
