package io.fedit.qtm.internal.fixed;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Partition;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Makes a solution keep the fixed pairs. Each component of the demanded edges that a forbidden edit
 * touches is cut off from the rest and solved as a {@link Sandwich}. All other vertices keep their
 * edges with each other, so a few fixed pairs cost little.
 */
public final class Repair {
  private Repair() {}

  /**
   * Returns the repaired edits. If the problem has no solution, proves that to the run, with a note
   * that says why. It goes on after the run has stopped, since the run needs a first solution.
   */
  public static Optional<Edits> of(Run run, Edits edits) {
    Problem problem = run.problem();
    Demands demands = Demands.of(problem);
    Partition components = Partition.components(demands.edges().graph());
    boolean[] broken = new boolean[components.count()];
    edits.forEach(
        (u, v) -> {
          if (problem.cost(u, v) == Problem.INFINITE) {
            broken[components.partOf(u)] = true;
            broken[components.partOf(v)] = true;
          }
        });
    int n = components.vertexCount();
    int[] cutOff = IntStream.range(0, n).filter(v -> broken[components.partOf(v)]).toArray();
    Sandwich sandwich = new Sandwich(demands.induced(cutOff), problem.family());
    if (sandwich.obstacle().length > 0) {
      int[] obstacle = Arrays.stream(sandwich.obstacle()).map(i -> cutOff[i]).toArray();
      run.note(Contradiction.describe(problem, demands, obstacle));
      run.proveBound(Problem.INFINITE);
      return Optional.empty();
    }
    GraphBuilder repaired = Graph.builder(problem.graph().labels());
    sandwich.forEachEdge((i, j) -> repaired.addEdge(cutOff[i], cutOff[j]));
    edits
        .apply()
        .forEachEdge(
            (u, v) -> {
              if (!broken[components.partOf(u)] && !broken[components.partOf(v)]) {
                repaired.addEdge(u, v);
              }
            });
    return Optional.of(Edits.between(problem.graph(), repaired.build()));
  }
}
