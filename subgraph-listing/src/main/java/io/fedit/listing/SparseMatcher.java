package io.fedit.listing;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;
import java.util.Arrays;

/** Lists the copies of any pattern on adjacency arrays, in memory linear in the vertices. */
final class SparseMatcher {
  private static final int TAKEN = 1 << Pattern.MAX_SIZE;

  private final int[] offsets;
  private final int[] targets;
  private final Pattern pattern;
  private final int index;
  private final MatchPlan plan;
  private final int[] copy;
  // For each vertex, the steps whose vertices it is adjacent to, and whether it is taken.
  private final int[] marks;

  /** Prepares one search, which reports its copies under {@code index}. */
  SparseMatcher(Graph graph, Pattern pattern, int index) {
    this.offsets = CsrGraph.of(graph).offsets();
    this.targets = CsrGraph.of(graph).targets();
    this.pattern = pattern;
    this.index = index;
    this.plan = new MatchPlan(new Target(pattern, index, 0));
    this.copy = new int[pattern.size()];
    this.marks = new int[graph.vertexCount()];
  }

  /** Returns false if the visitor stopped the search. */
  boolean forEach(CopyVisitor visitor) {
    return extend(0, visitor);
  }

  private boolean extend(int step, CopyVisitor visitor) {
    int lowest = plan.lowest(step, copy);
    int wanted = plan.adjacent[step];
    if (wanted == 0) {
      for (int v = lowest; v < marks.length; v++) {
        if (marks[v] == 0 && !place(step, v, visitor)) {
          return false;
        }
      }
      return true;
    }
    int source = sparsest(wanted);
    int end = offsets[source + 1];
    int first =
        lowest == 0 ? offsets[source] : Arrays.binarySearch(targets, offsets[source], end, lowest);
    for (int arc = first < 0 ? -first - 1 : first; arc < end; arc++) {
      if (marks[targets[arc]] == wanted && !place(step, targets[arc], visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean place(int step, int vertex, CopyVisitor visitor) {
    copy[plan.order[step]] = vertex;
    if (step == copy.length - 1) {
      return visitor.visit(index, copy);
    }
    if (degree(vertex) < pattern.degree(plan.order[step])) {
      return true;
    }
    toggleMarks(step, vertex);
    boolean complete = extend(step + 1, visitor);
    toggleMarks(step, vertex);
    return complete;
  }

  private void toggleMarks(int step, int vertex) {
    marks[vertex] ^= TAKEN;
    for (int arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      marks[targets[arc]] ^= 1 << step;
    }
  }

  /** Returns the vertex of least degree among those placed in the given steps. */
  private int sparsest(int steps) {
    int best = -1;
    for (int rest = steps; rest != 0; rest &= rest - 1) {
      int vertex = copy[plan.order[Integer.numberOfTrailingZeros(rest)]];
      best = best < 0 || degree(vertex) < degree(best) ? vertex : best;
    }
    return best;
  }

  private int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }
}
