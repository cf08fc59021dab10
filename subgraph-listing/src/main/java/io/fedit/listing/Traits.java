package io.fedit.listing;

import java.util.List;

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

  private static boolean excludes(Family family, Pattern host) {
    for (Pattern guest : family.patterns()) {
      if (Embeddings.exists(guest, host)) {
        return true;
      }
    }
    return false;
  }
}
