package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.editing.internal.related.SoftCosts;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.PairConsumer;
import io.fedit.graph.internal.Pairs;
import io.fedit.listing.Subgraphs;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The solutions that take no search: no edge at all, or every edge, as far as pairs may change. */
public final class Fallback {
  /** More insertions than these would not fit in memory, with the graph they lead to. */
  static final long MAX_INSERTIONS = Runtime.getRuntime().maxMemory() / 100;

  private Fallback() {}

  /** Returns the cheaper one among those that family, mode and fixed pairs allow. */
  public static Optional<Edits> of(Problem problem) {
    Graph graph = problem.graph();
    Optional<Edits> empty = uniform(problem, false);
    // Where only fixed pairs spoil the empty graph, a solution close to it is the better start.
    boolean canEmpty = problem.mode().allowsDeletion() && allowsUniform(problem, false);
    long most = canEmpty ? 2L * graph.edgeCount() : MAX_INSERTIONS;
    Optional<Edits> complete = missing(graph) > most ? Optional.empty() : uniform(problem, true);
    return Stream.concat(empty.stream(), complete.stream())
        .min(Comparator.comparingLong(problem::cost));
  }

  static long missing(Graph graph) {
    return Pairs.count(graph.vertexCount()) - graph.edgeCount();
  }

  /** Visits the edits that make a graph complete, or else empty. */
  static void forEachEdit(Graph graph, boolean complete, PairConsumer action) {
    if (!complete) {
      graph.forEachEdge(action);
      return;
    }
    for (int u = 0; u < graph.vertexCount(); u++) {
      int arc = graph.firstArc(u);
      for (int v = 0; v < u; v++) {
        if (arc < graph.endArc(u) && graph.target(arc) == v) {
          arc++;
        } else {
          action.accept(v, u);
        }
      }
    }
  }

  private static Optional<Edits> uniform(Problem problem, boolean complete) {
    if (!(complete ? problem.mode().allowsInsertion() : problem.mode().allowsDeletion())) {
      return Optional.empty();
    }
    boolean hasFixed = SoftCosts.forbiddenPairs(problem.instance().costs()) > 0;
    if (!hasFixed && !allowsUniform(problem, complete)) {
      return Optional.empty();
    }
    Edits.Builder edits = Edits.builder(problem.graph());
    forEachEdit(
        problem.graph(),
        complete,
        (u, v) -> {
          if (!hasFixed || problem.cost(u, v) != Problem.INFINITE) {
            edits.add(u, v);
          }
        });
    return Optional.of(edits.build())
        .filter(all -> !hasFixed || Subgraphs.find(all.apply(), problem.family()).isEmpty());
  }

  private static boolean allowsUniform(Problem problem, boolean complete) {
    return problem.family().patterns().stream()
        .filter(p -> p.size() <= problem.graph().vertexCount())
        .noneMatch(
            p ->
                FamilyFacts.degrees(p).allMatch(degree -> degree == (complete ? p.size() - 1 : 0)));
  }
}
