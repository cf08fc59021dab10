package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Renumbering;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/**
 * Edits a graph that is too large for a matrix in blocks, and deletes the edges that are in none.
 * If the family does not allow a union of blocks, there is just one, of the highest degrees.
 */
final class Blocks {
  private static final int SIZE = 4096;

  private Blocks() {}

  static boolean suit(Problem problem) {
    return problem.mode().allowsDeletion() && FamilyFacts.of(problem.family()).isolatedVertices;
  }

  static void edit(Run run, Consumer<Run> editor) {
    Problem problem = run.problem();
    Graph graph = problem.graph();
    int[] order = Renumbering.byDescendingDegree(graph);
    List<int[]> blocks =
        problem.family().hasIndependentComponents()
            ? grow(graph, order)
            : List.of(Arrays.copyOf(order, SIZE));
    Edits.Builder edits = Edits.builder(graph);
    int[] blockOf = new int[graph.vertexCount()];
    for (int i = 0; i < blocks.size() && !run.shouldStop(); i++) {
      int[] block = blocks.get(i);
      int left = blocks.size() - i;
      Run whole = run.on(problem.on(problem.instance().induced(block)));
      Run part =
          run.remaining().map(time -> whole.withTimeLimit(time.dividedBy(left))).orElse(whole);
      editor.accept(part);
      part.best().orElseThrow().forEach((u, v) -> edits.add(block[u], block[v]));
      for (int v : block) {
        blockOf[v] = i + 1;
      }
    }
    graph.forEachEdge(
        (u, v) -> {
          if (blockOf[u] == 0 || blockOf[u] != blockOf[v]) {
            edits.add(u, v);
          }
        });
    run.offer(edits.build());
  }

  /** Fills each block with hubs and their neighbours, which keeps most dense spots together. */
  private static List<int[]> grow(Graph graph, int[] order) {
    IntArrayList sequence = new IntArrayList(order.length);
    boolean[] taken = new boolean[order.length];
    for (int hub : order) {
      if (!taken[hub]) {
        taken[hub] = true;
        sequence.add(hub);
        for (int v : graph.neighbors(hub)) {
          if (!taken[v]) {
            taken[v] = true;
            sequence.add(v);
          }
        }
      }
    }
    List<int[]> blocks = new ArrayList<>();
    for (int from = 0; from < order.length; from += SIZE) {
      blocks.add(
          Arrays.copyOfRange(sequence.elements(), from, Math.min(order.length, from + SIZE)));
    }
    return blocks;
  }
}
