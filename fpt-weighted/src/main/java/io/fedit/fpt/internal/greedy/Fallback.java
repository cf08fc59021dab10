package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Pairs;
import java.util.Optional;

/** The solutions that take no search: no edge at all, or every edge. */
public final class Fallback {
  /** More insertions than these would not fit in memory, with the graph they lead to. */
  private static final long MAX_INSERTIONS = Runtime.getRuntime().maxMemory() / 100;

  private Fallback() {}

  /** Returns the cheaper one among those that family and mode allow. */
  public static Optional<Edits> of(Problem problem) {
    Graph graph = problem.graph();
    Optional<Edits> empty = Optional.empty();
    if (problem.mode().allowsDeletion() && allowsUniform(problem, false)) {
      Edits.Builder edits = Edits.builder(graph);
      graph.forEachEdge(edits::add);
      empty = Optional.of(edits.build());
    }
    long missing = Pairs.count(graph.vertexCount()) - graph.edgeCount();
    if (!problem.mode().allowsInsertion()
        || !allowsUniform(problem, true)
        || missing > (empty.isPresent() ? 2L * graph.edgeCount() : MAX_INSERTIONS)) {
      return empty;
    }
    Edits.Builder edits = Edits.builder(graph);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int v = u + 1; v < graph.vertexCount(); v++) {
        if (!graph.hasEdge(u, v)) {
          edits.add(u, v);
        }
      }
    }
    Edits complete = edits.build();
    return empty
        .filter(e -> problem.cost(e) <= problem.cost(complete))
        .or(() -> Optional.of(complete));
  }

  private static boolean allowsUniform(Problem problem, boolean complete) {
    return problem.family().patterns().stream()
        .filter(p -> p.size() <= problem.graph().vertexCount())
        .noneMatch(
            p ->
                FamilyFacts.degrees(p).allMatch(degree -> degree == (complete ? p.size() - 1 : 0)));
  }
}
