package io.fedit.listing;

import io.fedit.listing.internal.pattern.Traits;
import java.util.Optional;

/** Finds the pair that {@link Family#sparePair} describes. */
final class SparePairs {
  private SparePairs() {}

  /** Tries the first and last vertex first, since the listers of paths and cycles rely on them. */
  static Optional<int[]> find(Family family, Pattern pattern) {
    for (int i = 0; i < pattern.size(); i++) {
      for (int j = pattern.size() - 1; j > i; j--) {
        if (Traits.excludes(family, pattern.toggled(i, j))) {
          return Optional.of(new int[] {i, j});
        }
      }
    }
    return Optional.empty();
  }
}
