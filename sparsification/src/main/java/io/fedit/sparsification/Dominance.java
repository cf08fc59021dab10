package io.fedit.sparsification;

import io.fedit.graph.Graph;
import io.fedit.graph.PairConsumer;
import io.fedit.graph.internal.Renumbering;
import io.fedit.listing.Triangles;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;

/**
 * A preorder in which a vertex is dominated by those that are at least as well connected (chapter 4
 * of the thesis). N(v) is the set of v's neighbours, and N[v] includes v.
 *
 * <p>A preorder can have quadratic size, so pairs are computed on demand and memory stays linear.
 * Immutable.
 */
public final class Dominance {
  private interface Relation {
    boolean holds(int vertex, int dominator);
  }

  private final int vertexCount;
  private final IntFunction<int[]> candidates;
  private final Relation relation;

  private Dominance(Graph graph, IntFunction<int[]> candidates, Relation relation) {
    this.vertexCount = graph.vertexCount();
    this.candidates = candidates;
    this.relation = relation;
  }

  /** w dominates v if N[v] is a subset of N[w]. Takes O(a m) time for arboricity a. */
  public static Dominance adjacent(Graph graph) {
    int[] triangles = Triangles.perArc(graph);
    return new Dominance(
        graph,
        graph::neighbors,
        (v, w) -> {
          int arc = graph.arc(v, w);
          return arc >= 0 && triangles[arc] == graph.degree(v) - 1;
        });
  }

  /**
   * w dominates v if N(v) is a subset of N(w), so every vertex dominates an isolated one. The other
   * pairs take O(D m log D) time together for maximum degree D.
   */
  public static Dominance structural(Graph graph) {
    return new Dominance(
        graph, v -> aroundRarestNeighbor(graph, v), (v, w) -> covers(graph, v, w, false));
  }

  /**
   * w dominates v if N(v) is a subset of N[w]: the union of {@link #adjacent} and {@link
   * #structural}, in the time of the latter.
   */
  public static Dominance vicinal(Graph graph) {
    return new Dominance(
        graph, v -> aroundRarestNeighbor(graph, v), (v, w) -> covers(graph, v, w, true));
  }

  /**
   * w dominates v if each neighbour of v can be matched with its own neighbour of w that weighs at
   * least as much and is joined by an edge that weighs at least as much. An edge of weight 0 counts
   * as absent. A pair takes time nearly linear in the degree of w.
   *
   * @param vertexWeights a number for each vertex
   * @param arcWeights a number of at least 0 for each {@linkplain Graph arc}
   * @throws IllegalArgumentException if a weight is missing or out of range
   */
  public static Dominance positional(Graph graph, double[] vertexWeights, double[] arcWeights) {
    int[] all = Renumbering.identity(graph.vertexCount());
    return new Dominance(
        graph, v -> all, new PositionalSweep(graph, vertexWeights, arcWeights)::canMatch);
  }

  /** Returns whether {@code dominator} dominates {@code vertex}, as each vertex does itself. */
  public boolean dominates(int dominator, int vertex) {
    return Objects.checkIndex(vertex, vertexCount) == Objects.checkIndex(dominator, vertexCount)
        || relation.holds(vertex, dominator);
  }

  /** Returns the other vertices that dominate this one, ascending. */
  public int[] dominators(int vertex) {
    return Arrays.stream(candidates.apply(Objects.checkIndex(vertex, vertexCount)))
        .filter(other -> other != vertex && relation.holds(vertex, other))
        .toArray();
  }

  /** Visits each vertex with each of its {@link #dominators}, the dominated one first. */
  public void forEach(PairConsumer action) {
    for (int vertex = 0; vertex < vertexCount; vertex++) {
      for (int dominator : dominators(vertex)) {
        action.accept(vertex, dominator);
      }
    }
  }

  /** A dominator lies in N[u] for every neighbour u, so the smallest such set will do. */
  private static int[] aroundRarestNeighbor(Graph graph, int vertex) {
    if (graph.degree(vertex) == 0) {
      return Renumbering.identity(graph.vertexCount());
    }
    int rarest = graph.target(graph.firstArc(vertex));
    for (int neighbor : graph.neighbors(vertex)) {
      rarest = graph.degree(neighbor) < graph.degree(rarest) ? neighbor : rarest;
    }
    int[] around = Arrays.copyOf(graph.neighbors(rarest), graph.degree(rarest) + 1);
    around[around.length - 1] = rarest;
    Arrays.sort(around);
    return around;
  }

  private static boolean covers(Graph graph, int vertex, int dominator, boolean closed) {
    if (graph.degree(vertex) > graph.degree(dominator)) {
      return false;
    }
    for (int arc = graph.firstArc(vertex); arc < graph.endArc(vertex); arc++) {
      int neighbor = graph.target(arc);
      if (neighbor == dominator ? !closed : !graph.hasEdge(neighbor, dominator)) {
        return false;
      }
    }
    return true;
  }
}
