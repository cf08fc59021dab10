package io.fedit.editing.internal.reduction;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/**
 * Remembers the optima of small kernels, since real data repeats them by the thousand. Vertices are
 * sorted by what their surroundings look like, which brings most isomorphic kernels into one order;
 * two kernels count as equal only if all their pairs then agree. Thread-safe.
 */
final class SolvedKernels {
  private static final int MAX_VERTICES = 16;
  private static final int MAX_KERNELS = 20_000;
  private static final int REFINEMENTS = 3;

  /** The edits by the costs of all pairs, both in the sorted order. */
  private final Map<LongArrayList, int[]> optima = new ConcurrentHashMap<>();

  /** Takes the kernel's optimum from an equal one, or else lets the editor work on it. */
  void solve(Run kernel, Consumer<Run> editor) {
    Problem problem = kernel.problem();
    // A certificate needs the steps for each kernel.
    if (problem.graph().vertexCount() > MAX_VERTICES || kernel.proof().isPresent()) {
      editor.accept(kernel);
      return;
    }
    long[][] weights = weights(problem);
    int[] order = order(weights);
    LongArrayList key = new LongArrayList();
    for (int i = 0; i < order.length; i++) {
      for (int k = 0; k < i; k++) {
        key.add(weights[order[i]][order[k]]);
      }
    }
    int[] known = optima.get(key);
    if (known != null) {
      Edits.Builder edits = Edits.builder(problem.graph());
      for (int i = 0; i < known.length; i += 2) {
        edits.add(order[known[i]], order[known[i + 1]]);
      }
      kernel.offer(edits.build());
      kernel.proveBound(kernel.bestCost());
      return;
    }
    editor.accept(kernel);
    boolean optimal = kernel.best().isPresent() && kernel.lowerBound() == kernel.bestCost();
    if (optimal && optima.size() < MAX_KERNELS) {
      optima.put(key, ends(kernel.best().orElseThrow(), Renumbering.inverse(order)));
    }
  }

  /** Returns each pair's cost, complemented for a non-edge. */
  private static long[][] weights(Problem problem) {
    int n = problem.graph().vertexCount();
    long[][] weights = new long[n][n];
    for (int v = 0; v < n; v++) {
      for (int u = 0; u < v; u++) {
        weights[u][v] = problem.graph().hasEdge(u, v) ? problem.cost(u, v) : ~problem.cost(u, v);
        weights[v][u] = weights[u][v];
      }
    }
    return weights;
  }

  private static int[] order(long[][] weights) {
    int n = weights.length;
    long[] color = new long[n];
    for (int round = 0; round < REFINEMENTS; round++) {
      long[] before = color.clone();
      for (int v = 0; v < n; v++) {
        for (int u = 0; u < n; u++) {
          color[v] += HashCommon.murmurHash3(31 * before[u] + weights[v][u]);
        }
      }
    }
    int[] order = Renumbering.identity(n);
    IntArrays.mergeSort(order, (u, v) -> Long.compare(color[u], color[v]));
    return order;
  }

  private static int[] ends(Edits edits, int[] place) {
    int[] ends = new int[2 * edits.size()];
    for (int i = 0; i < edits.size(); i++) {
      ends[2 * i] = place[edits.source(i)];
      ends[2 * i + 1] = place[edits.target(i)];
    }
    return ends;
  }
}
