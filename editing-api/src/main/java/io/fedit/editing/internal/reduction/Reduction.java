package io.fedit.editing.internal.reduction;

import io.fedit.editing.Problem;
import io.fedit.graph.Edits;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.listing.Pattern;
import io.fedit.listing.Subgraphs;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * A problem cut down to independent kernels, whose optima add up to its optimum. As far as the
 * family allows, it splits components, removes universal and isolated vertices, drops parts that
 * are free, and merges twins. Apart from finding one witness in each part, time and memory are
 * near-linear.
 *
 * <p>For a listing no twins are merged, and the inclusion-minimal solutions are exactly the unions
 * of one such solution from each kernel. Immutable.
 */
public final class Reduction {
  private final Graph graph;
  private final List<Kernel> kernels;

  private Reduction(Graph graph, List<Kernel> kernels) {
    this.graph = graph;
    this.kernels = kernels;
  }

  public static Reduction of(Problem problem) {
    Closure all = Closure.of(problem.family());
    Closure closure = problem.isListing() ? all.withoutTwins() : all;
    int smallest = problem.family().patterns().stream().mapToInt(Pattern::size).min().orElseThrow();
    Partition parts = Peeling.of(problem.graph(), closure);
    List<Kernel> kernels = new ArrayList<>();
    for (int index = 0; index < parts.count(); index++) {
      if (parts.size(index) >= smallest) {
        int[] vertices = parts.members(index);
        Instance part =
            parts.count() == 1 ? problem.instance() : problem.instance().induced(vertices);
        Subgraphs.find(part.graph(), problem.family())
            .map(
                w ->
                    new Kernel(problem, vertices, part, Twins.classes(part, closure), w.vertices()))
            .ifPresent(kernels::add);
      }
    }
    kernels.sort(Comparator.comparingInt(kernel -> kernel.problem().graph().vertexCount()));
    return new Reduction(problem.graph(), List.copyOf(kernels));
  }

  /** Returns the kernels by ascending size; none if the graph is free. */
  public List<Kernel> kernels() {
    return kernels;
  }

  /** Joins a solution for each kernel into one of the whole problem. */
  public Edits lift(List<Edits> solutions) {
    Edits.Builder whole = Edits.builder(graph);
    for (int i = 0; i < kernels.size(); i++) {
      kernels.get(i).lift(solutions.get(i), whole);
    }
    return whole.build();
  }

  /** Splits a solution into one for each kernel. Lifted, they cost no more than it. */
  public List<Edits> project(Edits solution) {
    int[] kernelOf = new int[graph.vertexCount()];
    int[] position = new int[graph.vertexCount()];
    Arrays.fill(kernelOf, -1);
    GraphBuilder[] edits = new GraphBuilder[kernels.size()];
    for (int k = 0; k < edits.length; k++) {
      int[] vertices = kernels.get(k).vertices();
      edits[k] = Graph.builder(vertices.length);
      for (int i = 0; i < vertices.length; i++) {
        kernelOf[vertices[i]] = k;
        position[vertices[i]] = i;
      }
    }
    solution.forEach(
        (u, v) -> {
          if (kernelOf[u] >= 0 && kernelOf[u] == kernelOf[v]) {
            edits[kernelOf[u]].addEdge(position[u], position[v]);
          }
        });
    List<Edits> projected = new ArrayList<>();
    for (int k = 0; k < edits.length; k++) {
      projected.add(kernels.get(k).project(edits[k]));
    }
    return projected;
  }
}
