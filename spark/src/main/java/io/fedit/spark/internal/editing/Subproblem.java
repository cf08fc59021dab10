package io.fedit.spark.internal.editing;

import io.fedit.editing.Budget;
import io.fedit.editing.Problem;
import io.fedit.editing.Result;
import io.fedit.editing.Solver;
import io.fedit.graph.Costs;
import io.fedit.graph.Edits;
import io.fedit.graph.Forest;
import io.fedit.graph.Graph;
import io.fedit.graph.GraphBuilder;
import io.fedit.graph.Instance;
import io.fedit.graph.Partition;
import io.fedit.listing.QuasiThresholdRecognition;
import io.fedit.spark.internal.CostModel;
import io.fedit.spark.internal.Refusal;
import io.fedit.spark.internal.Tally;
import io.fedit.spark.internal.Vertex;
import io.fedit.spark.internal.Vertex.Solved;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The subgraph on some vertices, as a problem for the library. Every edge that leaves it is
 * deleted. That keeps a solution free, because each pattern is connected; and its lower bound holds
 * for these vertices in any solution, because every induced subgraph of a free graph is free.
 */
final class Subproblem {
  private static final int OUTSIDE = -1;

  /** In the order of their ids, so that a pair's owner is its smaller vertex here as well. */
  private final List<Vertex> vertices;

  private final Long2IntOpenHashMap places;
  private final CostModel costs;
  private final Problem problem;

  /** Takes over the list, in which each search replaces the vertices by solved ones. */
  Subproblem(List<Vertex> vertices, CostModel costs, LocalEditor editor) {
    this.vertices = vertices;
    this.costs = costs;
    vertices.sort(Comparator.comparingLong(Vertex::id));
    places = new Long2IntOpenHashMap(vertices.size());
    places.defaultReturnValue(OUTSIDE);
    vertices.forEach(vertex -> places.put(vertex.id(), places.size()));
    problem = editor.problem(instance());
  }

  Problem problem() {
    return problem;
  }

  /** Searches from scratch. */
  void edit(Solver solver, Budget budget) {
    adopt(solver.edit(problem, budget));
  }

  /** Searches from the vertices' solution, none of whose communities may reach outside. */
  void improve(Solver solver, Budget budget) {
    Edits.Builder start = Edits.builder(problem.graph());
    for (int u = 0; u < vertices.size(); u++) {
      for (long target : vertices.get(u).solved().edits()) {
        int v = places.get(target);
        if (v != OUTSIDE) {
          start.add(u, v);
        }
      }
    }
    adopt(solver.improve(problem, start.build(), budget));
  }

  private Instance instance() {
    GraphBuilder graph = Graph.builder(vertices.size());
    Costs.Builder listed = costs.builder(vertices.size());
    for (int u = 0; u < vertices.size(); u++) {
      Vertex vertex = vertices.get(u);
      for (int place = 0; place < vertex.targets().length; place++) {
        int v = places.get(vertex.targets()[place]);
        if (v != OUTSIDE && vertex.isEdge(place)) {
          graph.addEdge(u, v);
        }
        if (v != OUTSIDE && costs.weighted()) {
          listed.set(u, v, costs.listedCost(vertex, place));
        }
      }
    }
    try {
      return Instance.of(graph.build(), listed.build());
    } catch (ArithmeticException e) {
      throw Tally.tooLarge();
    }
  }

  private void adopt(Result result) {
    Graph edited = result.hasSolution() ? result.editedGraph() : edgeless(result);
    Partition communities = Partition.components(edited);
    long[] largestIds = new long[communities.count()];
    for (int u = 0; u < vertices.size(); u++) {
      largestIds[communities.partOf(u)] = vertices.get(u).id();
    }
    Optional<Forest> skeleton = QuasiThresholdRecognition.of(edited).skeleton();
    for (int u = 0; u < vertices.size(); u++) {
      Vertex vertex = vertices.get(u);
      long[] edits = editsOf(u, edited);
      long cost = 0;
      for (long target : edits) {
        cost = Tally.sum(cost, costs.cost(vertex, target));
      }
      int parent = skeleton.isPresent() ? skeleton.get().parent(u) : Forest.NO_PARENT;
      Solved solved =
          new Solved(
              largestIds[communities.partOf(u)],
              parent == Forest.NO_PARENT ? Vertex.NONE : vertices.get(parent).id(),
              skeleton.isPresent() ? skeleton.get().depth(u) : 0,
              edited.degree(u),
              edits,
              cost,
              u == 0 ? costs.toUnits(result.lowerBound()) : 0);
      vertices.set(u, vertex.with(solved));
    }
  }

  /** The solution that is always at hand if the editor's time was too short for one. */
  private Graph edgeless(Result result) {
    if (!problem.mode().allowsDeletion()) {
      throw new Refusal(
          ("no solution that only inserts was found for a component of " + vertices.size())
              + (" vertices: its status is " + result.status()));
    }
    return Graph.builder(vertices.size()).build();
  }

  private long[] editsOf(int u, Graph edited) {
    Vertex vertex = vertices.get(u);
    LongArrayList edits = new LongArrayList();
    for (int place = 0; place < vertex.targets().length; place++) {
      int v = places.get(vertex.targets()[place]);
      if (vertex.isEdge(place) && (v == OUTSIDE || !edited.hasEdge(u, v))) {
        edits.add(vertex.targets()[place]);
      }
    }
    for (int arc = edited.firstArc(u); arc < edited.endArc(u); arc++) {
      int v = edited.target(arc);
      if (v > u && !problem.graph().hasEdge(u, v)) {
        edits.add(vertices.get(v).id());
      }
    }
    return edits.toLongArray();
  }
}
