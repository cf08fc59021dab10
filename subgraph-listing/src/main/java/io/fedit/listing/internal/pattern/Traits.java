package io.fedit.listing.internal.pattern;

import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.List;
import java.util.stream.IntStream;

/** Derives from a family's patterns what editors may assume. */
public final class Traits {
  private Traits() {}

  /** Returns the patterns that contain no other; they alone decide whether a graph is free. */
  public static List<Pattern> minimalPatterns(Family family) {
    List<Pattern> all = family.patterns();
    return all.stream()
        .filter(p -> all.stream().noneMatch(q -> q.size() < p.size() && Embeddings.exists(q, p)))
        .toList();
  }

  /** Returns the size of the largest class of adjacent, or non-adjacent, twins in a pattern. */
  public static int mostTwins(Family family, boolean adjacent) {
    int self = adjacent ? 1 : 0;
    int most = 1;
    for (Pattern pattern : minimalPatterns(family)) {
      for (int i = 0; i < pattern.size(); i++) {
        int twins = 0;
        for (int j = 0; j < pattern.size(); j++) {
          twins +=
              (neighbors(pattern, i) | self << i) == (neighbors(pattern, j) | self << j) ? 1 : 0;
        }
        most = Math.max(most, twins);
      }
    }
    return most;
  }

  public static boolean hasUniversalVertex(Pattern pattern) {
    return IntStream.range(0, pattern.size())
        .anyMatch(v -> pattern.degree(v) == pattern.size() - 1);
  }

  /** Returns the neighbours of a vertex as a bit set. */
  public static int neighbors(Pattern pattern, int vertex) {
    int set = 0;
    for (int other = 0; other < pattern.size(); other++) {
      set |= pattern.hasEdge(vertex, other) ? 1 << other : 0;
    }
    return set;
  }

  /** Returns whether the host contains a pattern of the family. */
  public static boolean excludes(Family family, Pattern host) {
    for (Pattern guest : family.patterns()) {
      if (Embeddings.exists(guest, host)) {
        return true;
      }
    }
    return false;
  }
}
