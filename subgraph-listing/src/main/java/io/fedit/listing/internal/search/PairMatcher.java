package io.fedit.listing.internal.search;

import io.fedit.listing.CopyVisitor;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import io.fedit.listing.internal.pattern.Embeddings;
import io.fedit.listing.internal.pattern.Target;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Lists the copies through one pair of a changing sparse graph. It looks only at the surroundings
 * of the pair, unless a pattern is disconnected, and gives up after a set number of steps. Not
 * thread-safe.
 */
public final class PairMatcher {
  private static final int TAKEN = 1 << Pattern.MAX_SIZE;

  private final int[][] rows;
  private final int[] degrees;
  private final Plan[] plans;
  // For each vertex, the steps whose vertices it is adjacent to, and whether it is taken.
  private final short[] marks;
  private long work;
  private long deadline;

  /** One way to lay a pattern on the pair, with the partial copy. */
  private static final class Plan {
    final int pattern;
    final MatchPlan steps;
    final int[] leastDegrees;
    final int[] copy;

    Plan(Target target, int[] pair) {
      pattern = target.index();
      steps = new MatchPlan(target, pair);
      leastDegrees = IntStream.of(steps.order).map(target.pattern()::degree).toArray();
      copy = new int[leastDegrees.length];
    }
  }

  private PairMatcher(Family family, AdjacencyLists graph, boolean conflicts) {
    rows = graph.rows;
    degrees = graph.degrees;
    marks = new short[rows.length];
    List<Plan> all = new ArrayList<>();
    for (int index = 0; index < family.patterns().size(); index++) {
      Pattern pattern = family.patterns().get(index);
      int spare =
          conflicts ? family.sparePair(pattern).map(p -> 1 << p[0] | 1 << p[1]).orElse(0) : 0;
      addPlans(new Target(pattern, index, spare), all);
    }
    // Where the pair is in the middle of a pattern, the search is short and often succeeds.
    all.sort(Comparator.comparingInt(plan -> -plan.leastDegrees[0] - plan.leastDegrees[1]));
    plans = all.toArray(Plan[]::new);
  }

  public static PairMatcher ofCopies(Family family, AdjacencyLists graph) {
    return new PairMatcher(family, graph, false);
  }

  /** Leaves out the copies in which the pair is the {@linkplain Family#sparePair spare} one. */
  public static PairMatcher ofConflicts(Family family, AdjacencyLists graph) {
    return new PairMatcher(family, graph, true);
  }

  /** Adds a plan for each ordered pair of the pattern, up to symmetry. */
  private static void addPlans(Target target, List<Plan> plans) {
    int size = target.pattern().size();
    List<int[]> anchors = new ArrayList<>();
    for (int cell = 0; cell < size * size; cell++) {
      int[] pair = {cell / size, cell % size};
      if (pair[0] != pair[1]
          && !target.isSpare(pair[0], pair[1])
          && anchors.stream().noneMatch(seen -> Embeddings.hasAutomorphism(target, seen, pair))) {
        anchors.add(pair);
        plans.add(new Plan(target, pair));
      }
    }
  }

  /** Returns how many entries of the lists all searches so far have read. */
  public long work() {
    return work;
  }

  /** Returns false if the visitor stopped the search, or it took more than so much work. */
  public boolean forEachThrough(int u, int v, long maxWork, CopyVisitor visitor) {
    if (2L * (degrees[u] + degrees[v]) > maxWork) {
      return false;
    }
    deadline = work + maxWork;
    toggleMarks(0, u);
    toggleMarks(1, v);
    int edge = marks[v] & 1;
    boolean complete = true;
    for (int i = 0; i < plans.length && complete; i++) {
      Plan plan = plans[i];
      if (plan.steps.adjacent[1] == edge
          && degrees[u] >= plan.leastDegrees[0]
          && degrees[v] >= plan.leastDegrees[1]) {
        plan.copy[plan.steps.order[0]] = u;
        plan.copy[plan.steps.order[1]] = v;
        complete =
            plan.copy.length == 2
                ? visitor.visit(plan.pattern, plan.copy)
                : extend(plan, 2, visitor);
      }
    }
    toggleMarks(0, u);
    toggleMarks(1, v);
    return complete;
  }

  private boolean extend(Plan plan, int step, CopyVisitor visitor) {
    if (isDeadEnd(plan, step)) {
      return true;
    }
    int lowest = plan.steps.lowest(step, plan.copy);
    int wanted = plan.steps.adjacent[step];
    if (wanted == 0) {
      for (int v = lowest; v < marks.length; v++, work++) {
        if (marks[v] == 0 && !place(plan, step, v, visitor)) {
          return false;
        }
      }
    } else {
      int source = sparsest(plan, wanted);
      int[] row = rows[source];
      work += degrees[source];
      for (int i = degrees[source] - 1; i >= 0 && row[i] >= lowest; i--) {
        if (marks[row[i]] == wanted && !place(plan, step, row[i], visitor)) {
          return false;
        }
      }
    }
    return work <= deadline;
  }

  private boolean place(Plan plan, int step, int vertex, CopyVisitor visitor) {
    plan.copy[plan.steps.order[step]] = vertex;
    int last = plan.copy.length - 1;
    if (step == last) {
      return visitor.visit(plan.pattern, plan.copy);
    }
    if (degrees[vertex] < plan.leastDegrees[step]) {
      return true;
    }
    // Most partial copies end here, and one look at the row is cheaper than marking it twice.
    int next = plan.steps.adjacent[step + 1];
    if (next >>> step == 1 && !hasNeighborMarked(vertex, next ^ 1 << step)) {
      return work <= deadline;
    }
    toggleMarks(step, vertex);
    boolean complete = extend(plan, step + 1, visitor);
    toggleMarks(step, vertex);
    return complete && work <= deadline;
  }

  /** Looks ahead, since this step may have thousands of candidates and a later one none. */
  private boolean isDeadEnd(Plan plan, int step) {
    for (int later = step + 1; later < plan.copy.length; later++) {
      int wanted = plan.steps.adjacent[later] & (1 << step) - 1;
      if (wanted != 0 && !hasNeighborMarked(sparsest(plan, wanted), wanted)) {
        return true;
      }
    }
    return false;
  }

  private boolean hasNeighborMarked(int vertex, int wanted) {
    int[] row = rows[vertex];
    int degree = degrees[vertex];
    int i = 0;
    while (i < degree && marks[row[i]] != wanted) {
      i++;
    }
    work += i + 1;
    return i < degree;
  }

  private void toggleMarks(int step, int vertex) {
    int[] row = rows[vertex];
    short bit = (short) (1 << step);
    marks[vertex] ^= (short) TAKEN;
    for (int i = degrees[vertex] - 1; i >= 0; i--) {
      marks[row[i]] ^= bit;
    }
    work += degrees[vertex] + 1;
  }

  /** Returns the vertex of least degree among those placed in the given steps. */
  private int sparsest(Plan plan, int steps) {
    int best = -1;
    for (int rest = steps; rest != 0; rest &= rest - 1) {
      int vertex = plan.copy[plan.steps.order[Integer.numberOfTrailingZeros(rest)]];
      best = best < 0 || degrees[vertex] < degrees[best] ? vertex : best;
    }
    return best;
  }
}
