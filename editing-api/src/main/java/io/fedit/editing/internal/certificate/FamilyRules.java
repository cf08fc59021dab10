package io.fedit.editing.internal.certificate;

import io.fedit.listing.Pattern;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * What follows from a family's patterns, found by plain search. A small graph is an array with the
 * neighbours of each vertex as a bit set.
 */
final class FamilyRules {
  /** A shape with more open pairs would take too long to check. */
  private static final int MAX_OPEN_PAIRS = 8;

  private final List<int[]> patterns;
  private final Map<String, Boolean> shapes = new HashMap<>();

  FamilyRules(List<Pattern> family) {
    patterns = family.stream().map(FamilyRules::graphOf).toList();
  }

  /** Returns whether all free graphs are cluster graphs: whether P3 is not free. */
  boolean onlyClusters() {
    return forbids("+-+", 3);
  }

  /** Returns whether all free graphs are quasi-threshold: whether neither P4 nor C4 is free. */
  boolean onlyQuasiThreshold() {
    return forbids("+-+?-+", 4);
  }

  /**
   * Returns whether no graph of a shape is free. The shape has a sign for each pair (1,0), (2,0),
   * (2,1), (3,0) and so on: + for an edge, - for a non-edge and ? for either.
   */
  boolean forbids(String signs, int size) {
    return size <= Pattern.MAX_SIZE
        && signs.length() == size * (size - 1) / 2
        && shapes.computeIfAbsent(signs, unused -> forbidsEach(signs, size));
  }

  private boolean forbidsEach(String signs, int size) {
    long open = signs.chars().filter(sign -> sign == '?').count();
    if (open > MAX_OPEN_PAIRS || !signs.matches("[-+?]*")) {
      return false;
    }
    for (int choice = 0; choice < 1 << open; choice++) {
      int[] graph = new int[size];
      for (int v = 1, next = 0, asked = 0; v < size; v++) {
        for (int u = 0; u < v; u++) {
          char sign = signs.charAt(next++);
          if (sign == '+' || (sign == '?' && (choice >>> asked++ & 1) != 0)) {
            graph[u] |= 1 << v;
            graph[v] |= 1 << u;
          }
        }
      }
      if (patterns.stream().noneMatch(pattern -> contains(graph, pattern))) {
        return false;
      }
    }
    return true;
  }

  private static boolean contains(int[] graph, int[] pattern) {
    return extend(graph, pattern, new int[pattern.length], 0);
  }

  /** Tries each vertex of the graph as the image of the pattern's next one. */
  private static boolean extend(int[] graph, int[] pattern, int[] image, int placed) {
    if (placed == pattern.length) {
      return true;
    }
    for (int v = 0; v < graph.length; v++) {
      boolean fits = true;
      for (int i = 0; i < placed; i++) {
        fits &= image[i] != v && (graph[v] >>> image[i] & 1) == (pattern[placed] >>> i & 1);
      }
      image[placed] = v;
      if (fits && extend(graph, pattern, image, placed + 1)) {
        return true;
      }
    }
    return false;
  }

  private static int[] graphOf(Pattern pattern) {
    return IntStream.range(0, pattern.size())
        .map(
            v ->
                IntStream.range(0, pattern.size())
                    .filter(u -> pattern.hasEdge(u, v))
                    .map(u -> 1 << u)
                    .sum())
        .toArray();
  }
}
