package io.fedit.fpt;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.internal.Pairs;
import io.fedit.listing.Family;
import io.fedit.listing.Pattern;
import java.util.Optional;
import java.util.stream.IntStream;

/** The solutions that take no search: no edge at all, or every edge. */
final class Fallback {
  /** More insertions than these would not fit in memory, with the graph they lead to. */
  private static final long MAX_INSERTIONS = Runtime.getRuntime().maxMemory() / 100;

  private Fallback() {}

  /** Returns the cheaper one among those that family and mode allow. */
  static Optional<Edits> of(Problem problem) {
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

  /** Returns whether a free graph stays free when a vertex loses all its edges. */
  static boolean allowsIsolatedVertices(Family family) {
    return family.patterns().stream().allMatch(p -> degrees(p).allMatch(degree -> degree > 0));
  }

  private static boolean allowsUniform(Problem problem, boolean complete) {
    return problem.family().patterns().stream()
        .filter(p -> p.size() <= problem.graph().vertexCount())
        .noneMatch(p -> degrees(p).allMatch(degree -> degree == (complete ? p.size() - 1 : 0)));
  }

  private static IntStream degrees(Pattern p) {
    return IntStream.range(0, p.size())
        .map(v -> (int) IntStream.range(0, p.size()).filter(u -> p.hasEdge(u, v)).count());
  }
}
