package io.fedit.qtm.internal.fixed;

import io.fedit.editing.Problem;
import io.fedit.graph.Graph;
import io.fedit.qtm.internal.fixed.Demands.PairSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Tells the user which fixed pairs cannot all hold, naming as few as it quickly can. */
final class Contradiction {
  private static final int MOST_PAIRS_NAMED = 20;

  /** The search for fewer vertices ends once it has looked at so many vertices and pairs. */
  private static final long MOST_STEPS = 10_000_000;

  private Contradiction() {}

  /** Takes vertices among which the demands cannot be met. */
  static String describe(Problem problem, Demands demands, int[] obstacle) {
    int[] vertices = shrink(problem, demands, obstacle);
    Arrays.sort(vertices);
    Demands among = demands.induced(vertices);
    String mode =
        switch (problem.mode()) {
          case INSERT_AND_DELETE -> "";
          case INSERT_ONLY -> " if no edge may be deleted";
          case DELETE_ONLY -> " if no edge may be inserted";
        };
    return "The fixed pairs cannot all hold"
        + mode
        + ": no solution has the edges "
        + name(among.edges(), vertices, problem.graph())
        + " and no edge at "
        + name(among.nonEdges(), vertices, problem.graph())
        + ".";
  }

  /** Leaves out ever shorter runs of vertices, as long as the rest still has no solution. */
  private static int[] shrink(Problem problem, Demands demands, int[] obstacle) {
    int[] vertices = obstacle;
    Demands among = demands.induced(vertices);
    long steps = 0;
    for (int length = Integer.highestOneBit(vertices.length); length > 0; length /= 2) {
      for (int from = 0; from < vertices.length && steps < MOST_STEPS; ) {
        int[] rest =
            IntStream.concat(
                    IntStream.range(0, from), IntStream.range(from + length, vertices.length))
                .toArray();
        steps += vertices.length + among.edges().graph().edgeCount();
        steps += among.nonEdges().graph().edgeCount();
        Demands fewer = among.induced(rest);
        if (new Sandwich(fewer, problem.family()).obstacle().length > 0) {
          int[] all = vertices;
          vertices = Arrays.stream(rest).map(i -> all[i]).toArray();
          among = fewer;
        } else {
          from += length;
        }
      }
    }
    return vertices;
  }

  private static String name(PairSet pairs, int[] vertices, Graph graph) {
    List<String> names = new ArrayList<>();
    for (int i = 0; i < vertices.length; i++) {
      int[] candidates =
          pairs.complement()
              ? IntStream.range(i, vertices.length).toArray()
              : pairs.graph().neighbors(i);
      for (int j : candidates) {
        if (i < j && pairs.contains(i, j)) {
          if (names.size() == MOST_PAIRS_NAMED) {
            return String.join(", ", names) + " and more among " + vertices.length + " vertices";
          }
          names.add("(" + graph.label(vertices[i]) + ", " + graph.label(vertices[j]) + ")");
        }
      }
    }
    return String.join(", ", names);
  }
}
