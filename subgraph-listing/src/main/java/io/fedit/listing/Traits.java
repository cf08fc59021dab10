package io.fedit.listing;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Derives from a family's patterns what editors may assume. */
final class Traits {
  private Traits() {}

  /** Returns the patterns that contain no other; they alone decide whether a graph is free. */
  static List<Pattern> minimalPatterns(Family family) {
    List<Pattern> all = family.patterns();
    return all.stream()
        .filter(p -> all.stream().noneMatch(q -> q.size() < p.size() && Embeddings.exists(q, p)))
        .toList();
  }

  /** Returns whether every graph that is free of {@code family} is free of {@code other}. */
  static boolean excludesAll(Family family, Family other) {
    for (Pattern host : other.patterns()) {
      if (!excludes(family, host)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the size of the largest class of adjacent, or non-adjacent, twins in a pattern. */
  static int mostTwins(Family family, boolean adjacent) {
    int self = adjacent ? 1 : 0;
    int most = 1;
    for (Pattern pattern : minimalPatterns(family)) {
      for (int i = 0; i < pattern.size(); i++) {
        int twins = 0;
        for (int j = 0; j < pattern.size(); j++) {
          twins += (pattern.row(i) | self << i) == (pattern.row(j) | self << j) ? 1 : 0;
        }
        most = Math.max(most, twins);
      }
    }
    return most;
  }

  static boolean hasUniversalVertex(Pattern pattern) {
    return IntStream.range(0, pattern.size())
        .anyMatch(v -> pattern.degree(v) == pattern.size() - 1);
  }

  /** Tries the first and last vertex first, since the listers of paths and cycles rely on them. */
  static Optional<int[]> sparePair(Family family, Pattern pattern) {
    for (int i = 0; i < pattern.size(); i++) {
      for (int j = pattern.size() - 1; j > i; j--) {
        if (excludes(family, pattern.toggled(i, j))) {
          return Optional.of(new int[] {i, j});
        }
      }
    }
    return Optional.empty();
  }

  private static boolean excludes(Family family, Pattern host) {
    for (Pattern guest : family.patterns()) {
      if (Embeddings.exists(guest, host)) {
        return true;
      }
    }
    return false;
  }
}
