package io.fedit.editing.testing;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntPredicate;

/**
 * Solves problems of up to 7 vertices by trying every graph on them. It shares no code with the
 * listers or editors. A graph is a bit mask over its vertex pairs.
 */
public final class BruteForce {
  public static final int MAX_VERTICES = 7;

  private static final Map<String, int[]> FREE_GRAPHS = new ConcurrentHashMap<>();

  private BruteForce() {}

  /** Returns the bit of a pair. It does not depend on the number of vertices. */
  public static int bit(int u, int v) {
    int larger = Math.max(u, v);
    return 1 << (larger * (larger - 1) / 2 + Math.min(u, v));
  }

  /** Returns every graph on n vertices with no induced pattern of the family. Do not modify it. */
  public static int[] freeGraphs(Family family, int n) {
    if (n > MAX_VERTICES) {
      throw new IllegalArgumentException("too many vertices for brute force: " + n);
    }
    StringBuilder key = new StringBuilder().append(n);
    for (Pattern pattern : family.patterns()) {
      int[] first = new int[pattern.size()];
      Arrays.setAll(first, i -> i);
      key.append(' ').append(pattern.size()).append(':').append(edges(pattern, first));
    }
    return FREE_GRAPHS.computeIfAbsent(key.toString(), unused -> enumerate(family, n));
  }

  /** Returns the optimum in units, whatever the maximum cost, or {@link Problem#INFINITE}. */
  public static long optimum(Problem problem) {
    long[] costs = pairCosts(problem);
    int input = mask(problem.graph());
    IntPredicate keepsFixed = keepsFixed(problem);
    long best = Problem.INFINITE;
    for (int graph : freeGraphs(problem.family(), problem.graph().vertexCount())) {
      if (keepsFixed.test(graph)) {
        best = Math.min(best, cost(costs, graph ^ input));
      }
    }
    return best;
  }

  /** Returns the inclusion-minimal solutions that cost at most the problem's listing limit. */
  public static Set<Edits> solutions(Problem problem) {
    long optimum = optimum(problem);
    long limit = optimum == Problem.INFINITE ? -1 : problem.listingLimit(optimum);
    long[] costs = pairCosts(problem);
    int input = mask(problem.graph());
    IntPredicate keepsFixed = keepsFixed(problem);
    List<Integer> cheap = new ArrayList<>();
    for (int graph : freeGraphs(problem.family(), problem.graph().vertexCount())) {
      if (keepsFixed.test(graph) && cost(costs, graph ^ input) <= limit) {
        cheap.add(graph ^ input);
      }
    }
    cheap.sort((a, b) -> Integer.bitCount(a) - Integer.bitCount(b));
    List<Integer> minimal = new ArrayList<>();
    Set<Edits> solutions = new HashSet<>();
    for (int flips : cheap) {
      if (minimal.stream().noneMatch(smaller -> (smaller & ~flips) == 0)) {
        minimal.add(flips);
        solutions.add(edits(problem, flips));
      }
    }
    return solutions;
  }

  private static int[] enumerate(Family family, int n) {
    int all = (1 << (n * (n - 1) / 2)) - 1;
    Set<List<Integer>> copies = new HashSet<>();
    for (Pattern pattern : family.patterns()) {
      place(pattern, n, new int[pattern.size()], 0, 0, copies);
    }
    BitSet free = new BitSet();
    free.set(0, all + 1);
    for (List<Integer> copy : copies) {
      int outside = all & ~copy.get(0);
      int edges = copy.get(1);
      free.clear(edges);
      for (int rest = outside; rest != 0; rest = (rest - 1) & outside) {
        free.clear(rest | edges);
      }
    }
    return free.stream().toArray();
  }

  /** Collects the pairs and the edges of each way to put the pattern on the vertices. */
  private static void place(
      Pattern pattern, int n, int[] image, int placed, int used, Set<List<Integer>> copies) {
    if (placed == image.length) {
      int pairs = 0;
      for (int i = 0; i < placed; i++) {
        for (int j = 0; j < i; j++) {
          pairs |= bit(image[i], image[j]);
        }
      }
      copies.add(List.of(pairs, edges(pattern, image)));
      return;
    }
    for (int v = 0; v < n; v++) {
      if ((used & (1 << v)) == 0) {
        image[placed] = v;
        place(pattern, n, image, placed + 1, used | (1 << v), copies);
      }
    }
  }

  private static int edges(Pattern pattern, int[] image) {
    int edges = 0;
    for (int i = 0; i < image.length; i++) {
      for (int j = 0; j < i; j++) {
        edges |= pattern.hasEdge(i, j) ? bit(image[i], image[j]) : 0;
      }
    }
    return edges;
  }

  private static IntPredicate keepsFixed(Problem problem) {
    int edges = problem.fixed().map(pairs -> mask(pairs.edges())).orElse(0);
    int nonEdges = problem.fixed().map(pairs -> mask(pairs.nonEdges())).orElse(0);
    return graph -> (graph & edges) == edges && (graph & nonEdges) == 0;
  }

  private static int mask(Graph graph) {
    int[] mask = {0};
    graph.forEachEdge((u, v) -> mask[0] |= bit(u, v));
    return mask[0];
  }

  private static long[] pairCosts(Problem problem) {
    long[] costs = new long[Integer.SIZE];
    for (int v = 0; v < problem.graph().vertexCount(); v++) {
      for (int u = 0; u < v; u++) {
        costs[Integer.numberOfTrailingZeros(bit(u, v))] = problem.cost(u, v);
      }
    }
    return costs;
  }

  private static long cost(long[] pairCosts, int flips) {
    long sum = 0;
    for (int rest = flips; rest != 0; rest &= rest - 1) {
      long cost = pairCosts[Integer.numberOfTrailingZeros(rest)];
      if (cost == Problem.INFINITE) {
        return cost;
      }
      sum += cost;
    }
    return sum;
  }

  private static Edits edits(Problem problem, int flips) {
    Edits.Builder edits = Edits.builder(problem.graph());
    for (int v = 0; v < problem.graph().vertexCount(); v++) {
      for (int u = 0; u < v; u++) {
        if ((flips & bit(u, v)) != 0) {
          edits.add(u, v);
        }
      }
    }
    return edits.build();
  }
}
