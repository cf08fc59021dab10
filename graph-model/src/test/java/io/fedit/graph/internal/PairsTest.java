package io.fedit.graph.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class PairsTest {
  @Property(seed = "1", tries = 300)
  void sortsWhateverPartIsSortedAlready(@ForAll long seed) {
    Random random = new Random(seed);
    long[] pairs = new long[random.nextInt(300)];
    Arrays.setAll(pairs, i -> Pairs.of(random.nextInt(20), random.nextInt(20)));
    Arrays.sort(pairs, 0, random.nextInt(pairs.length + 1));
    long[] expected = Arrays.stream(pairs).sorted().toArray();

    Pairs.sort(pairs, 20);
    assertThat(pairs).isEqualTo(expected);
  }
}
