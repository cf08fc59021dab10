package io.fedit.graph.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fedit.graph.Instance;
import java.math.BigDecimal;
import java.math.RoundingMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CostRulesTest {
  private static final ReadOptions DEFAULTS = ReadOptions.defaults();
  private static final String POSITIVE = "a b 2\nb c 0.5\n";

  private static String read(String text, ReadOptions options) {
    return Reading.of("t", text, options).summary();
  }

  private static BigDecimal cost(Instance instance, int u, int v) {
    return instance.costs().toDecimal(instance.cost(u, v));
  }

  @Test
  void positiveWeightsCountOnlyOnRequest() {
    Reading plain = Reading.of("t", POSITIVE);
    assertThat(plain.summary()).isEqualTo("a~b b~c");
    assertThat(plain.notes()).singleElement().asString().contains("--weighted");
    assertThat(read(POSITIVE, DEFAULTS.withWeighted())).isEqualTo("a~b=2 b~c=0.5");
    assertThat(read(POSITIVE, DEFAULTS.withThreshold(new BigDecimal("0.7"))))
        .isEqualTo("a~b=1.3 b!c=0.2");
  }

  @Test
  void aNegativeWeightMakesSimilarities() {
    assertThat(read("a b 0\nb c -1e-9\n", DEFAULTS)).isEqualTo("a~b=0 b!c=0");
    assertThat(read("a b 5\nb c -3\n", DEFAULTS.withUnweighted())).isEqualTo("a~b c");
  }

  @Test
  void pairsWithoutAWeightTakeTheDefaultCosts() {
    ReadOptions options =
        DEFAULTS.withInsertCost(new BigDecimal("0.25")).withDeleteCost(BigDecimal.TEN);
    for (String text : new String[] {"a b\nb c\n", "source,target,weight\na,b,\nb,c,-1\n"}) {
      Instance instance = Reading.of("t", text, options).instance();
      assertThat(cost(instance, 0, 1)).isEqualByComparingTo("10");
      assertThat(cost(instance, 0, 2)).isEqualByComparingTo("0.25");
    }
  }

  @Property(seed = "1")
  void roundingAgreesWithDecimalArithmetic(
      @ForAll @IntRange(min = -99_999, max = 99_999) int digits,
      @ForAll @IntRange(min = -2, max = 8) int decimals,
      @ForAll @IntRange(min = -300, max = 300) int hundredths) {
    BigDecimal weight = BigDecimal.valueOf(digits, decimals);
    BigDecimal threshold = BigDecimal.valueOf(hundredths, 2);
    BigDecimal exact = weight.subtract(threshold);
    ReadOptions options = DEFAULTS.withThreshold(threshold);
    Instance fine = Reading.of("t", "a b " + weight, options).instance();
    Instance coarse = Reading.of("t", "a b " + weight, options.withCostScale(100)).instance();
    assertThat(fine.graph().hasEdge(0, 1)).isEqualTo(exact.signum() >= 0);
    assertThat(cost(fine, 0, 1))
        .isEqualByComparingTo(exact.abs().setScale(6, RoundingMode.HALF_UP));
    assertThat(cost(coarse, 0, 1))
        .isEqualByComparingTo(exact.abs().setScale(2, RoundingMode.CEILING));
  }

  @Test
  void conflictingWeightsNameBothLinesAndTheOption() {
    String text = "a b 1\nb c -1\nb a 2.5\n";
    assertThatThrownBy(() -> read(text, DEFAULTS))
        .hasMessageContainingAll("t:3:", "2.5 on line 3", "1 on line 1", "--merge");
    assertThat(read(text, DEFAULTS.withUnweighted())).isEqualTo("a~b c");
  }

  @ParameterizedTest
  @CsvSource({"MIN, a!b=0.2", "MAX, a~b=0.3", "MEAN, a~b=0", "SUM, a~b=0"})
  void mergesInDecimal(MergeRule rule, String expected) {
    assertThat(read("a b 0.3\nb a -0.1\na b -0.2\n", DEFAULTS.withMerge(rule))).isEqualTo(expected);
  }

  @Test
  void meanAndSumCountEachEdgeOnce() {
    assertThat(read("a b -1\nb a -2\n", DEFAULTS.withMerge(MergeRule.MEAN))).isEqualTo("a!b=1.5");
    assertThat(read("2 1 1\n2 -4\n1 -4\n", DEFAULTS.withMerge(MergeRule.SUM))).isEqualTo("1!2=4");
  }

  @Test
  void overflowAndNonsenseAreRefused() {
    assertThatThrownBy(() -> read("a b -1\nb c 1e30\n", DEFAULTS))
        .hasMessageContainingAll("t:2:", "too large");
    assertThatThrownBy(() -> read("a b -0.000001\nb c 1e12\na c 1e12\n", DEFAULTS))
        .isInstanceOf(GraphFileException.class)
        .hasMessageContaining("too large");
    assertThatThrownBy(() -> read("a b\n", DEFAULTS.withThreshold(BigDecimal.ONE)))
        .hasMessageContaining("needs weights");
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULTS.withCostScale(0));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> DEFAULTS.withInsertCost(BigDecimal.ONE.negate()));
  }
}
