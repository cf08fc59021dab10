package io.fedit.listing.internal.search;

import io.fedit.graph.Graph;
import io.fedit.graph.internal.CsrGraph;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Pattern;
import io.fedit.listing.internal.pattern.Target;
import java.util.Arrays;
import java.util.List;

/**
 * Lists the copies of any pattern on adjacency arrays, in linear memory. Vertices are renumbered by
 * descending degree, so that breaking a symmetry also leads the search from hubs to shorter rows.
 */
public final class SparseMatcher {
  private static final int TAKEN = 1 << Pattern.MAX_SIZE;

  // What is known about an arc.
  private static final byte UNKNOWN = 0;
  private static final byte STAYS = 1;
  private static final byte LEADS_AWAY = 2;

  private final byte[] arcKinds;
  private final int[] offsets;
  private final int[] targets;
  private final int[] oldNumbers;
  private final Pattern pattern;
  private final int index;
  private final MatchPlan plan;
  // The partial copy in the new numbers, and in the old.
  private final int[] copy;
  private final int[] reported;
  // For each vertex, the steps whose vertices it is adjacent to, and whether it is taken.
  private final int[] marks;

  private SparseMatcher(CsrGraph graph, int[] oldNumbers, Pattern pattern, int index) {
    this.offsets = graph.offsets();
    this.targets = graph.targets();
    this.arcKinds = new byte[2 * graph.edgeCount()];
    this.oldNumbers = oldNumbers;
    this.pattern = pattern;
    this.index = index;
    this.plan = new MatchPlan(new Target(pattern, index, 0));
    this.copy = new int[pattern.size()];
    this.reported = new int[pattern.size()];
    this.marks = new int[graph.vertexCount()];
  }

  /** Returns false if the visitor stopped the search. */
  public static boolean forEach(Graph graph, List<Pattern> patterns, CopyVisitor visitor) {
    int[] order = Renumbering.byDescendingDegree(graph);
    CsrGraph sorted = Renumbering.apply(graph, order);
    for (int index = 0; index < patterns.size(); index++) {
      if (!new SparseMatcher(sorted, order, patterns.get(index), index).extend(0, visitor)) {
        return false;
      }
    }
    return true;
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
    int sourceStep = sparsest(wanted);
    int source = vertexOf(sourceStep);
    boolean leaves = plan.leadsAway(step, sourceStep);
    int end = offsets[source + 1];
    int first =
        lowest == 0 ? offsets[source] : Arrays.binarySearch(targets, offsets[source], end, lowest);
    for (int arc = first < 0 ? -first - 1 : first; arc < end; arc++) {
      if (marks[targets[arc]] == wanted
          && (!leaves || leadsAway(arc, sourceStep))
          && !place(step, targets[arc], visitor)) {
        return false;
      }
    }
    return true;
  }

  private boolean place(int step, int vertex, CopyVisitor visitor) {
    copy[plan.order[step]] = vertex;
    reported[plan.order[step]] = oldNumbers[vertex];
    if (step == copy.length - 1) {
      return visitor.visit(index, reported);
    }
    if (degree(vertex) < pattern.degree(plan.order[step])) {
      return true;
    }
    toggleMarks(step, vertex);
    boolean complete = isDeadEnd(step) || extend(step + 1, visitor);
    toggleMarks(step, vertex);
    return complete;
  }

  /** Looks ahead, since the next step may have thousands of candidates and a later one none. */
  private boolean isDeadEnd(int step) {
    int placed = (2 << step) - 1;
    for (int later = step + 2; later < copy.length; later++) {
      int wanted = plan.adjacent[later] & placed;
      if (wanted >>> step == 1 && !hasNeighborMarked(vertexOf(sparsest(wanted)), wanted)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasNeighborMarked(int vertex, int wanted) {
    for (int arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      if (marks[targets[arc]] == wanted) {
        return true;
      }
    }
    return false;
  }

  private void toggleMarks(int step, int vertex) {
    marks[vertex] ^= TAKEN;
    for (int arc = offsets[vertex], end = offsets[vertex + 1]; arc < end; arc++) {
      marks[targets[arc]] ^= 1 << step;
    }
  }

  /**
   * Returns whether the target of an arc has a neighbour that its source, placed in this step,
   * lacks. In an edited network, that is so for few arcs of a hub.
   */
  private boolean leadsAway(int arc, int sourceStep) {
    if (arcKinds[arc] == UNKNOWN) {
      int target = targets[arc];
      arcKinds[arc] = STAYS;
      for (int next = offsets[target];
          next < offsets[target + 1] && arcKinds[arc] == STAYS;
          next++) {
        if ((marks[targets[next]] >>> sourceStep & 1) == 0
            && targets[next] != vertexOf(sourceStep)) {
          arcKinds[arc] = LEADS_AWAY;
        }
      }
    }
    return arcKinds[arc] == LEADS_AWAY;
  }

  /** Returns the one of these steps whose vertex has the least degree. */
  private int sparsest(int steps) {
    int best = Integer.numberOfTrailingZeros(steps);
    for (int rest = steps & (steps - 1); rest != 0; rest &= rest - 1) {
      int step = Integer.numberOfTrailingZeros(rest);
      best = degree(vertexOf(step)) < degree(vertexOf(best)) ? step : best;
    }
    return best;
  }

  private int vertexOf(int step) {
    return copy[plan.order[step]];
  }

  private int degree(int vertex) {
    return offsets[vertex + 1] - offsets[vertex];
  }
}
