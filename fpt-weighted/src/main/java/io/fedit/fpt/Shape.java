package io.fedit.fpt;

import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.Arrays;

/** The conflicts of one pattern: its vertex pairs, less the spare one. Immutable. */
final class Shape {
  private final Pattern pattern;
  private final int spare;
  private final int[] ends;

  Shape(Family family, Pattern pattern) {
    this.pattern = pattern;
    this.spare = family.sparePair(pattern).map(pair -> 1 << pair[0] | 1 << pair[1]).orElse(0);
    int[] all = new int[pattern.size() * pattern.size()];
    int count = 0;
    for (int j = 0; j < pattern.size(); j++) {
      for (int i = 0; i < j; i++) {
        if (!isSpare(i, j)) {
          all[count++] = i;
          all[count++] = j;
        }
      }
    }
    this.ends = Arrays.copyOf(all, count);
  }

  /** Returns the {@link #ends} of each pattern. */
  static int[][] endsOf(Family family) {
    return family.patterns().stream().map(p -> new Shape(family, p).ends).toArray(int[][]::new);
  }

  Pattern pattern() {
    return pattern;
  }

  boolean isSpare(int i, int j) {
    return spare == (1 << i | 1 << j);
  }

  /** Returns the two pattern vertices of each pair in turn. Do not modify it. */
  int[] ends() {
    return ends;
  }
}
