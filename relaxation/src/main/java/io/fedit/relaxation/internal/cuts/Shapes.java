package io.fedit.relaxation.internal.cuts;

import io.fedit.graph.BitGraph;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import io.fedit.listing.Subgraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A <em>shape</em> is a pattern with some <em>open</em> pairs: whichever of those are edges, the
 * graph is not free. The fewer pairs a row has, the stronger it is. A shape is written as a matrix
 * with 1 for an edge, -1 for a non-edge and 0 for an open pair.
 */
final class Shapes {
  private static final int MAX_OPEN_PAIRS = 4;

  /**
   * In a larger pattern only the family's spare pair is opened, since trying all takes too long.
   */
  private static final int MAX_SEARCHED_SIZE = 7;

  private Shapes() {}

  /** Returns a shape for each pattern; patterns that differ only in open pairs share one. */
  static List<int[][]> of(Family family) {
    Map<List<Integer>, int[][]> distinct = new LinkedHashMap<>();
    for (Pattern pattern : family.patterns()) {
      List<int[]> open =
          pattern.size() <= MAX_SEARCHED_SIZE
              ? mostOpenPairs(family, pattern)
              : family.sparePair(pattern).stream().toList();
      int[][] shape = matrix(pattern, open);
      distinct.putIfAbsent(invariant(shape), shape);
    }
    return List.copyOf(distinct.values());
  }

  /** Opens pairs greedily, starting from each pair in turn. */
  private static List<int[]> mostOpenPairs(Family family, Pattern pattern) {
    List<int[]> pairs = new ArrayList<>();
    for (int v = 1; v < pattern.size(); v++) {
      for (int u = 0; u < v; u++) {
        pairs.add(new int[] {u, v});
      }
    }
    List<int[]> most = List.of();
    for (int first = 0; first < pairs.size(); first++) {
      List<int[]> open = new ArrayList<>();
      for (int i = first; i < pairs.size() && open.size() < MAX_OPEN_PAIRS; i++) {
        open.add(pairs.get(i));
        if (!isAlwaysForbidden(family, pattern, open)) {
          open.remove(open.size() - 1);
        }
        if (open.isEmpty()) {
          break;
        }
      }
      most = open.size() > most.size() ? open : most;
    }
    return most;
  }

  private static boolean isAlwaysForbidden(Family family, Pattern pattern, List<int[]> open) {
    BitGraph graph = BitGraph.empty(pattern.size());
    for (int v = 1; v < pattern.size(); v++) {
      for (int u = 0; u < v; u++) {
        graph.set(u, v, pattern.hasEdge(u, v));
      }
    }
    for (int edges = 0; edges < 1 << open.size(); edges++) {
      for (int i = 0; i < open.size(); i++) {
        graph.set(open.get(i)[0], open.get(i)[1], (edges >>> i & 1) != 0);
      }
      if (Subgraphs.find(graph.toGraph(), family).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private static int[][] matrix(Pattern pattern, List<int[]> open) {
    int[][] shape = new int[pattern.size()][pattern.size()];
    for (int v = 0; v < shape.length; v++) {
      for (int u = 0; u < shape.length; u++) {
        shape[u][v] = u == v ? 0 : pattern.hasEdge(u, v) ? 1 : -1;
      }
    }
    for (int[] pair : open) {
      shape[pair[0]][pair[1]] = 0;
      shape[pair[1]][pair[0]] = 0;
    }
    return shape;
  }

  /** Returns a value that isomorphic shapes share, and few others. Sharing it only loses rows. */
  private static List<Integer> invariant(int[][] shape) {
    int[] color = new int[shape.length];
    Arrays.setAll(
        color, v -> Arrays.stream(shape[v]).map(s -> s > 0 ? Pattern.MAX_SIZE : -s).sum());
    return Arrays.stream(shape)
        .map(
            row ->
                IntStream.range(0, row.length)
                    .map(u -> (row[u] + 2) * (row[u] + 2) * color[u] * color[u])
                    .sum())
        .sorted()
        .toList();
  }
}
