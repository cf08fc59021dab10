package io.fedit.fpt.internal.greedy;

import io.fedit.editing.Problem;
import io.fedit.editing.Run;
import io.fedit.editing.internal.related.NeedlessEdits;
import io.fedit.editing.internal.related.SoftCosts;
import io.fedit.fpt.internal.problem.FamilyFacts;
import io.fedit.graph.BitGraph;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Partition;
import io.fedit.listing.Lister;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * The vertices that are in a fixed pair. A solution of the graph is one of every part of it, so
 * they can show that there is none. For most families they also show that there is one.
 */
final class FixedPart {
  /** The search for a copy of fixed pairs looks at every pair of up to this many vertices. */
  private static final int LARGEST_SEARCHED = 2048;

  private final Run run;
  private final Problem problem;
  private final Graph fixed;

  FixedPart(Run run) {
    this.run = run;
    this.problem = run.problem();
    GraphBuilder pairs = Graph.builder(problem.graph().vertexCount());
    SoftCosts.forEachForbidden(problem.instance().costs(), pairs::addEdge);
    this.fixed = pairs.build();
  }

  /** Proves that there is no solution, and says why, if a copy has no pair that may be edited. */
  void refute() {
    List<int[]> parts =
        problem.family().hasIndependentComponents() ? groups(fixed) : List.of(vertices());
    for (int[] part : parts) {
      if (part.length <= LARGEST_SEARCHED && !run.isSolved()) {
        refute(part);
      }
    }
  }

  private void refute(int[] part) {
    BitGraph editable = BitGraph.empty(part.length);
    for (int i = 0; i < part.length; i++) {
      for (int j = 0; j < i; j++) {
        editable.set(i, j, problem.cost(part[i], part[j]) != Problem.INFINITE);
      }
    }
    Lister.of(problem.family(), BitGraph.of(problem.graph().induced(part)))
        .forEach(
            editable,
            (pattern, copy) -> {
              String labels =
                  Arrays.stream(copy)
                      .mapToObj(i -> problem.graph().label(part[i]))
                      .collect(Collectors.joining(" "));
              String name = problem.family().patterns().get(pattern).name();
              run.note(
                  "The vertices %s induce a %s, and none of their pairs may be edited."
                      .formatted(labels, name));
              run.proveBound(Problem.INFINITE);
              return false;
            });
  }

  /**
   * Solves the fixed part alone, and offers that solution with all other vertices isolated, or else
   * joined to everything. Does nothing if family and mode allow neither.
   *
   * @param solver looks for any solution of a part, or a proof that it has none
   */
  void solveAlone(Consumer<Run> solver) {
    Graph graph = problem.graph();
    FamilyFacts facts = FamilyFacts.of(problem.family());
    if (problem.mode().allowsDeletion() && facts.isolatedVertices) {
      GraphBuilder edges = Graph.builder(graph.vertexCount());
      fixed.forEachEdge(
          (u, v) -> {
            if (graph.hasEdge(u, v)) {
              edges.addEdge(u, v);
            }
          });
      solveAlone(facts.components ? groups(edges.build()) : List.of(vertices()), false, solver);
    } else if (problem.mode().allowsInsertion()
        && problem.family().canDropUniversalVertices()
        && Fallback.missing(graph) <= Fallback.MAX_INSERTIONS) {
      solveAlone(List.of(vertices()), true, solver);
    }
  }

  private void solveAlone(List<int[]> parts, boolean joined, Consumer<Run> solver) {
    Edits.Builder edits = Edits.builder(problem.graph());
    int[] partOf = new int[fixed.vertexCount()];
    Arrays.setAll(partOf, v -> -1 - v);
    for (int[] part : parts) {
      Run alone = run.on(problem.on(problem.instance().induced(part)));
      solver.accept(alone);
      if (alone.best().isEmpty()) {
        run.proveBound(alone.lowerBound() > alone.problem().maxCost() ? Problem.INFINITE : 0);
        return;
      }
      alone.best().get().forEach((u, v) -> edits.add(part[u], part[v]));
      Arrays.stream(part).forEach(v -> partOf[v] = part[0]);
    }
    Fallback.forEachEdit(
        problem.graph(),
        joined,
        (u, v) -> {
          if (partOf[u] != partOf[v]) {
            edits.add(u, v);
          }
        });
    NeedlessEdits.offerWithout(run, edits.build());
  }

  private int[] vertices() {
    return IntStream.range(0, fixed.vertexCount()).filter(v -> fixed.degree(v) > 0).toArray();
  }

  private static List<int[]> groups(Graph pairs) {
    Partition components = Partition.components(pairs);
    return IntStream.range(0, components.count())
        .filter(part -> components.size(part) > 1)
        .mapToObj(components::members)
        .toList();
  }
}
