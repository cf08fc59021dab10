package io.fedit.spark.internal;

import java.util.Arrays;

/**
 * A vertex with the pairs that it owns. Each pair is stored once, at the end with the smaller id.
 * Ids ascend with the degree, so a hub owns few pairs: of m in all, no vertex owns more than about
 * the root of 2m.
 *
 * @param component the least id in its component
 * @param targets the other ends of its listed pairs, ascending
 * @param weights for each target, an edge's cost or the complement {@code ~cost} of a non-edge's;
 *     empty if all are edges at the usual cost
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed or compared.
public record Vertex(long id, long component, long[] targets, long[] weights, Solved solved) {
  public static final long NONE = -1;

  private static final int NUMBER_BITS = 40;
  private static final long MAX_DEGREE = Long.MAX_VALUE >>> NUMBER_BITS;

  /**
   * The vertex's part of a solution. Costs are in the units of {@link CostModel}.
   *
   * @param community the largest id in its community
   * @param parent its parent in the skeleton, or {@link #NONE}
   * @param degree its degree in the edited graph
   * @param edits the other ends of the edited pairs that it owns
   * @param cost what those edits cost
   * @param bound its share of a lower bound, which holds only for the sum over a component
   */
  public record Solved(
      long community, long parent, int depth, int degree, long[] edits, long cost, long bound) {}

  /** Returns a vertex before any editing, as a community of its own. */
  public static Vertex unedited(long id, long component, long[] targets, long[] weights) {
    return new Vertex(
        id, component, targets, weights, new Solved(id, NONE, 0, 0, new long[0], 0, 0));
  }

  /** Returns the id of the vertex that has this number among all, and this many pairs. */
  public static long idOf(long number, long degree) {
    return Math.min(degree, MAX_DEGREE) << NUMBER_BITS | number;
  }

  public static long numberOf(long id) {
    return id & ((1L << NUMBER_BITS) - 1);
  }

  public static long degreeOf(long id) {
    return id >>> NUMBER_BITS;
  }

  /** Returns whether the pair at this place among the targets is an edge. */
  public boolean isEdge(int place) {
    return weights.length == 0 || weights[place] >= 0;
  }

  public boolean hasEdgeTo(long target) {
    int place = Arrays.binarySearch(targets, target);
    return place >= 0 && isEdge(place);
  }

  public Vertex with(Solved part) {
    return new Vertex(id, component, targets, weights, part);
  }

  public Vertex withBound(long bound) {
    Solved s = solved;
    return with(new Solved(s.community, s.parent, s.depth, s.degree, s.edits, s.cost, bound));
  }
}
